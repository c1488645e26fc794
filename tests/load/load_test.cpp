#include "support.hpp"

#include <stubble/load.hpp>

#include <array>
#include <iterator>
#include <sstream>

namespace test {

using stubble::load;
using stubble::try_load;

TEST(Load, SpeaksThreeLanguagesWithTheirOwnEscapes) {
    const Person ann{.name = "<Ann>"};
    EXPECT_EQ(load<Person>("{{name}}{{#each trips}} {{city}}{{/each}}")(ann), "<Ann> Rome Riga");
    EXPECT_EQ((load<Person, dialect::mustache>("{{#trips}}{{name}}{{zip}}{{/trips}}")(ann)),
              "&lt;Ann&gt;1&lt;Ann&gt;2");
    EXPECT_EQ((load<Person, dialect::beardy>("{% scores %}{{ * }}{% . %}")(ann)), "123");
}

TEST(Load, OwnsItsTextAndItsOptions) {
    std::optional<stubble::loaded<Person>> copy;
    {
        const std::string text = "{{$greet name}} and a text that is too long for a short string";
        const auto page =
            load<Person>(text, helper<"greet">([word = repeated("Hi ", 9)](std::string_view name) {
                             return word.substr(24) + std::string(name);
                         }));
        copy = page;
    }
    EXPECT_EQ(copy->render({}), "Hi Ann and a text that is too long for a short string");
}

TEST(Load, WritesToEverySink) {
    const auto page = load<Person>("{{name}} {{age}}");
    std::string text = ">";
    page.render_to(text, {});
    page.render_to(std::back_inserter(text), {});
    page.render_to([&](std::string_view piece) { text += piece; }, {});
    std::ostringstream stream;
    page.render_to(stream, {});
    EXPECT_EQ(text + stream.str(), ">" + repeated("Ann 30", 4));

    std::array<char, 4> room{};
    const stubble::span_result result = page.render_to(room, {});
    EXPECT_EQ(std::string_view(room.data(), room.size()), "Ann ");
    EXPECT_EQ(result.size, 6U);
}

TEST(Load, FindsAllMistakesWithTheCompilersSentences) {
    constexpr auto compiled =
        STUBBLE("{{nmae}}{{#if false}}\n{{#each age}}{{/each}}{{$fixd 1}}{{/if}}");
    const auto result =
        try_load<Person>("{{nmae}}{{#if false}}\n{{#each age}}{{/each}}{{$fixd 1}}{{/if}}");
    ASSERT_FALSE(result);
    ASSERT_EQ(result.errors().size(), 3U);
    for (std::size_t index = 0; index != 3; ++index) {
        EXPECT_EQ(result.errors()[index].message(), compiled.check_all<Person>()[index].message());
        EXPECT_EQ(result.errors()[index].code, compiled.check_all<Person>()[index].code);
    }
}

#ifdef __cpp_exceptions
TEST(Load, ThrowsAnErrorThatHoldsTheMistakes) {
    try {
        static_cast<void>(load<Person>("{{a}}\n{{#if}}"));
        FAIL();
    } catch (const stubble::load_error& error) {
        ASSERT_FALSE(error.diagnostics().empty());
        EXPECT_EQ(error.diagnostics()[0].line, 2U);
        EXPECT_TRUE(has_part(error.what(), error.diagnostics().back().message()));
    }
    EXPECT_THROW(static_cast<void>(load<Person>("a").slot("b")), stubble::load_error);
    EXPECT_THROW(static_cast<void>(load<Person>("a").slot("")), stubble::load_error);
}
#else
TEST(Load, AMistakeEndsAProgramWithoutExceptions) {
    EXPECT_DEATH(static_cast<void>(load<Person>("{{a}}")), "no member `a`");
}
#endif

TEST(Load, TakesCompiledLayoutsAndRendersASlotAlone) {
    const auto page = load<Person>("{{< frame}}{{+link}}{{name}}{{/link}}{{/frame}}",
                                   stubble::escape::contextual_html,
                                   partial<"frame">(STUBBLE("<a href='/?q={{+link}}{{/link}}'>")));
    EXPECT_EQ(page({.name = "a b"}), "<a href='/?q=a%20b'>");
    EXPECT_EQ(page.slot<"link">()({.name = "a b"}), "a%20b");
    EXPECT_EQ(page.slot("link")({.name = "&"}), "%26");
}

TEST(Load, TakesOtherGlobalsForEachRender) {
    const auto user = [](std::string name) { return stubble::global<"user">(std::move(name)); };
    const auto page = load<Person>("{{+a}}{{@global.user}}{{/a}}!", user("nobody"));
    EXPECT_EQ(page.with(user("Bo"))({}), "Bo!");
    EXPECT_EQ(page.with(user("Cy")).slot("a")({}), "Cy");
    EXPECT_EQ(page.slot("a").with(user("<")).with(stubble::escape::html)({}), "&lt;");
    EXPECT_EQ(page.with(stubble::global<"user">(7))({}), "7!");
    EXPECT_EQ(page({}), "nobody!");
}

TEST(Load, GivesHelpersTheUsersOwnObjects) {
    const Person ann;
    const auto page = load<Person>(
        "{{$is_home home}} {{#at work}}{{city}}{{else}}none{{/at}} {{#at trips.1}}{{city}}{{/at}}",
        helper<"is_home">([&](const Address& address) { return &address == &ann.home; }),
        helper<"at">([](const Address* address, auto body) {
            return address != nullptr ? body(*address) : body.otherwise();
        }));
    EXPECT_EQ(page(ann), "true none Riga");
}

TEST(Load, RefusesWhatOnlyTheCompilerCanCall) {
    const auto options =
        stubble::bundle(helper<"size">([](const auto& list) { return list.size(); }),
                        helper<"quote">([](auto body) { return std::string(body.source.view()); }));
    const auto result = try_load<Person>("{{$size scores}}{{#quote}}a{{/quote}}", options);
    ASSERT_EQ(result.errors().size(), 2U);
    EXPECT_EQ(result.errors()[0].code, error_code::not_loadable);
    EXPECT_TRUE(has_part(result.errors()[0].message(), "give each parameter a type"));
    EXPECT_TRUE(has_part(result.errors()[1].message(), "reads `body.source`"));
    EXPECT_TRUE(try_load<Person>("{{name}}", options));
}

TEST(Load, KeepsWarnings) {
    const auto page =
        load<Person>("{{> row}}", partial<"row">(STUBBLE("{{name}}").with(stubble::escape::html)));
    ASSERT_EQ(page.warnings().size(), 1U);
    EXPECT_EQ(page.warnings()[0].line, 1U);
}

} // namespace test
