#include "support.hpp"

#include <stubble/resolve/page.hpp>

#include <type_traits>

namespace test {

/// The program of the first template that `Template` includes.
template <class Template, class Data,
          class Opened = stubble::detail::opened<std::remove_const_t<Template>>>
using first_included = boost::mp11::mp_front<
    boost::mp11::mp_front<boost::mp11::mp_front<typename stubble::detail::resolve::resolved_page<
        typename Opened::source, typename Opened::options, Data>::program::notes>>>;

constexpr auto loud = helper<"loud">([](std::string_view text) { return std::string(text) + "!"; });
constexpr auto city_card = partial<"card">(STUBBLE("{{$loud city}}"));

TEST(KeptOptions, PagesShareAPartialWhateverElseTheyHave) {
    constexpr auto one = STUBBLE("{{> card home}}").with(city_card, loud, stubble::escape::html);
    constexpr auto other =
        STUBBLE("<p>{{> card v}}{{> more}}")
            .with(stubble::escape::html, loud, partial<"more">(STUBBLE("{{@root.v.zip}}")),
                  city_card, helper<"unused">([] { return 1; }));
    static_assert(std::is_same_v<first_included<decltype(one), Person>,
                                 first_included<decltype(other), with_v<Address>>>);
    EXPECT_EQ(one(Person{}), "Oslo!");
    EXPECT_EQ(other(v(Address{"Rome", 1})), "<p>Rome!1");
}

TEST(KeptOptions, AnOuterHelperWinsOverAPartialsOwn) {
    constexpr auto quiet = helper<"loud">([](std::string_view) { return "..."; });
    constexpr auto inner = STUBBLE("{{$loud name}}").with(quiet);
    constexpr auto middle = STUBBLE("{{> inner}}").with(partial<"inner">(inner));
    constexpr auto page = STUBBLE("{{> middle}}");
    EXPECT_EQ(page.with(partial<"middle">(middle))(Person{}), "...");
    EXPECT_EQ(page.with(partial<"middle">(middle.with(loud)))(Person{}), "Ann!");
    EXPECT_EQ(page.with(partial<"middle">(middle.with(loud)), quiet)(Person{}), "...");
}

TEST(KeptOptions, AHelperWithStateIsFoundFromAnyDepth) {
    const std::string mark = "?";
    const auto inner = STUBBLE("{{$ask name}}").with(helper<"ask">([mark](const std::string& text) {
        return text + mark;
    }));
    const auto middle = STUBBLE("{{> inner}}").with(partial<"inner">(inner));
    EXPECT_EQ(STUBBLE("{{> middle}}").with(partial<"middle">(middle))(Person{}), "Ann?");
    EXPECT_EQ(STUBBLE("{{v}}")(fields(field<"v">(middle), field<"name">("Bo"))), "Bo?");
}

} // namespace test
