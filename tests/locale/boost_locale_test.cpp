#include <stubble/boost_locale.hpp>

#include "support.hpp"

#include <boost/locale/generator.hpp>

#include <string>
#include <thread>

namespace test {

/// The build has compiled pl.po into STUBBLE_TEST_CATALOGUES.
static auto in_language(const char* name) {
    boost::locale::generator make;
    make.add_messages_path(STUBBLE_TEST_CATALOGUES);
    make.add_messages_domain("messages");
    return stubble::bundle(stubble::localized(make(name)), stubble::escape::contextual_html);
}

const auto polish = in_language("pl_PL.UTF-8");
const auto english = in_language("en_US.UTF-8");

TEST(Translations, AreDataAndAreEscaped) {
    constexpr auto page =
        STUBBLE("{{$t 'Hi {who}' who=this}} <a title=\"{{$t 'Hi {who}' who=this}}\">");
    EXPECT_EQ(page.with(polish)("<b>"),
              "Cześć &amp; &lt;b&gt; <a title=\"Cześć &amp; &lt;b&gt;\">");
    EXPECT_EQ(page.with(english)(stubble::trusted_html("<b>")),
              "Hi <b> <a title=\"Hi &lt;b&gt;\">");
}

TEST(Translations, HavePluralsAndContexts) {
    constexpr auto page = STUBBLE("{{#each this}}{{$tn '{n} file' '{n} files' this}};{{/each}}{{$t "
                                  "'Open' context='door'}} {{$t 'Open'}}");
    EXPECT_EQ(page.with(polish)(std::vector{1, 2, 5, 22}),
              "1 plik;2 pliki;5 plików;22 pliki;Otwarte Open");
    EXPECT_EQ(page.with(english)(std::vector{0, 1}), "0 files;1 file;Open Open");
}

TEST(Translations, WithAWrongPlaceholderFallBack) {
    EXPECT_EQ(STUBBLE("{{$t 'Bye {who}' who=this}}").with(polish)("Ada"), "Bye Ada");
    EXPECT_EQ(code_of(STUBBLE("{{$t 'Hi {who}'}}").with(polish)), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$t 'Hi' who=name}}").with(polish)),
              error_code::wrong_attribute_type);
}

TEST(Translations, DifferBetweenThreads) {
    const auto greets = [](const auto& language, std::string_view expected) {
        for (int round = 0; round != 1000; ++round)
            ASSERT_EQ(STUBBLE("{{$t 'Hi {who}' who=1}}").with(language)(), expected);
    };
    const std::jthread other([&] { greets(polish, "Cześć &amp; 1"); });
    greets(english, "Hi 1");
}

TEST(Localized, PrintsNumbersMoneyAndDates) {
    const auto german = in_language("de_DE.UTF-8");
    EXPECT_EQ(STUBBLE("{{$local_number this}} {{$local_number this 2}} {{$local_money this}}")
                  .with(german)(1234.5),
              "1.234,5 1.234,50 1.234,50\u00A0€");
    constexpr auto when = STUBBLE(
        "{{$local_date first 'long' zone=second}} {{$local_time first 'short' zone=second}}");
    EXPECT_EQ(when.with(german)(std::pair("2025-03-14T23:30:00Z", "Europe/Oslo")),
              "15. März 2025 00:30");
    EXPECT_RENDER_ERROR(when.with(german)(std::pair("2025-03-14T23:30:00Z", "Europe/Olso")));
}

} // namespace test
