#include "support.hpp"

namespace test {

using attribute_map = std::map<std::string, std::string>;
constexpr auto anchor = STUBBLE("<a {{$attributes this}}>")
                            .with(stubble::escape::contextual_html, stubble::markup::htmx);

TEST(Attributes, ComeFromAMapOrARecord) {
    EXPECT_EQ(anchor(attribute_map{{"href", "/a?b&c"}, {"title", "\""}}),
              R"(<a href="/a?b&amp;c" title="&quot;">)");
    EXPECT_EQ(anchor(fields(field<"hidden">(true), field<"inert">(false), field<"id">(std::nullopt),
                            field<"tabindex">(2))),
              R"(<a hidden tabindex="2">)");
}

TEST(Attributes, ValuesAreCheckedByName) {
    EXPECT_EQ(anchor(attribute_map{
                  {"HREF", "javascript:x"}, {"hx-get", "data:,"}, {"style", "a:url(x)"}}),
              R"(<a HREF="about:invalid" hx-get="about:invalid" style="invalid">)");
    EXPECT_EQ(anchor(attribute_map{{"style", "color: red; top: 0"}}),
              R"(<a style="color: red; top: 0">)");
}

TEST(Attributes, CodeAndBadNamesAreErrors) {
    for (const char* name : {"onclick", "srcdoc", "hx-on:click", "a b", "a>", ""})
        EXPECT_RENDER_ERROR(anchor(attribute_map{{name, "x"}}));
}

template <stubble::fixed_string Text, class... Options>
static std::string tag_with(const attribute_map& extra, Options... options) {
    return stubble::compile<Text>().with(stubble::escape::contextual_html, options...)(extra);
}

TEST(Attributes, DoNotRepeatThoseOfTheTemplate) {
    const attribute_map extra{{"HREF", "//other.test"}, {"class", "b"}, {"id", "c"}};
    EXPECT_EQ(tag_with<"<p id=x><a class='>' {{$attributes this}} href='/{{id}}'><p id=y>">(extra),
              "<p id=x><a class='>' id=\"c\" href='/c'><p id=y>");
    EXPECT_EQ(tag_with<"<a {{> own}} {{> more}} {{#if !id}}id=x{{/if}} href=/>">(
                  extra, partial<"own">(STUBBLE("class=a")),
                  partial<"more">(STUBBLE("{{$attributes this}}"))),
              "<a class=a id=\"c\"  href=/>");
}

TEST(Attributes, DoNotMergeWithTheTextAfterThem) {
    const std::map<std::string, bool> flags{{"o", true}};
    EXPECT_EQ(STUBBLE("<a {{$attributes this}}nclick=f><a {{$attributes this}} =x>")
                  .with(stubble::escape::contextual_html)(flags),
              "<a o nclick=f><a o=\"\" =x>");
}

} // namespace test
