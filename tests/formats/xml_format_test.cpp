#include "documents.hpp"

namespace test {

constexpr auto as_xml = stubble::escape::xml;

TEST(XmlFormat, KnowsSectionsCommentsAndLinks) {
    EXPECT_EQ(document<"<a><![CDATA[{{a}}]]>{{a}}</a>">({"&]]>"}, as_xml),
              "<a><![CDATA[&]]]]><![CDATA[>]]>&amp;]]&gt;</a>");
    EXPECT_EQ(document<"<a xlink:href='{{a}}' id='{{a}}'/><!-- {{b}} -->">({"javascript:x", "a--b"},
                                                                           as_xml),
              "<a xlink:href='about:invalid' id='javascript:x'/><!-- a-&#45;b -->");
}

TEST(XmlFormat, JudgesAValueWithItsNeighbours) {
    const auto link = [](const two_texts& data) {
        return document<"<a href='{{a}}{{b}}:x'/>">(data, as_xml);
    };
    EXPECT_EQ(link({"ht", "tp"}), "<a href='http:x'/>");
    EXPECT_RENDER_ERROR(link({"java", "script"}));
    EXPECT_RENDER_ERROR(document<"<![CDATA[]]{{a}}><b/>]]>">({""}, as_xml));
}

TEST(XmlFormat, AValueInATagMustBeAName) {
    const auto element = [](const two_texts& data) {
        return document<"<{{a}} {{b}}='1'></{{a}}>">(data, as_xml);
    };
    EXPECT_EQ(element({"größe", "x-1"}), "<größe x-1='1'></größe>");
    for (const two_texts& data :
         {two_texts{"a b", "c"}, {"script", "c"}, {"a", "onclick"}, {"a", ""}})
        EXPECT_RENDER_ERROR(element(data));
}

TEST(XmlFormat, ScriptsAreUnknownPlaces) {
    EXPECT_TRUE(is_warned_of<"<svg onfocusin='{{a}}'>">(as_xml));
    EXPECT_TRUE(is_warned_of<"<script><![CDATA[{{a}}]]></script>">(as_xml));
    EXPECT_FALSE(is_warned_of<"<script/><user online='{{a}}'/>">(as_xml));
}

} // namespace test
