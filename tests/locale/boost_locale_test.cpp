#include <stubble/boost_locale.hpp>

#include "support.hpp"

#include <boost/locale/generator.hpp>
#include <boost/locale/localization_backend.hpp>

#include <locale>
#include <sstream>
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

static std::locale made_by(const char* back_end, const char* name) {
    auto back_ends = boost::locale::localization_backend_manager::global();
    back_ends.select(back_end);
    return boost::locale::generator(back_ends)(name);
}

struct Timed {
    std::string at;
    std::string style;
    std::string zone = {};
};

/// The text, or the sentence of the `render_error`.
static std::string local_time(const std::locale& locale, const Timed& given) {
    constexpr auto page = STUBBLE("{{#if zone}}{{$local_time at style zone=zone}}{{else}}"
                                  "{{$local_time at style}}{{/if}}");
    return outcome(page.with(stubble::localized(locale)), given);
}

TEST(Localized, ATimeHasTheLabelOfItsOwnZone) {
    const std::locale icu = made_by("icu", "en_GB.UTF-8");
    EXPECT_EQ(local_time(icu, {"2025-03-14T10:26:53+01:00", "long"}), "10:26:53 GMT+1");
    EXPECT_EQ(local_time(icu, {"2025-03-14T10:26:53-03:30", "long"}), "10:26:53 GMT-3:30");
    EXPECT_EQ(local_time(icu, {"2025-07-14T10:26:53", "long", "Europe/Oslo"}), "10:26:53 CEST");
    EXPECT_EQ(local_time(icu, {"2025-03-14T23:30Z", "%F %R %z", "Asia/Kathmandu"}),
              "2025-03-15 05:15 +0545");
    EXPECT_EQ(local_time(icu, {"2025-03-16T01:00Z", "%F %R %z", "America/St_Johns"}),
              "2025-03-15 22:30 -0230");
    EXPECT_EQ(local_time(icu, {"2025-03-14", "%F", "America/Lima"}), "2025-03-14");
    EXPECT_EQ(local_time(icu, {"2025-03-14T10:26:53", "medium"}), "10:26:53");
    EXPECT_PRED2(has_part, local_time(icu, {"2025-03-14T10:26:53", "long"}), "has none");
    // The clocks skipped that hour.
    EXPECT_PRED2(has_part, local_time(icu, {"2025-03-30T02:30", "long", "Europe/Oslo"}),
                 "cannot write that time");
}

TEST(Localized, WithoutIcuOnlyFixedZonesAreKnown) {
    const std::locale plain = made_by("std", "C.UTF-8");
    EXPECT_EQ(local_time(plain, {"2025-03-14T09:26Z", "%R", "GMT+1"}), "10:26");
    EXPECT_EQ(local_time(plain, {"2025-03-14T09:26Z", "%R", "GMT-3:30"}), "05:56");
    for (const char* const zone : {"Europe/Oslo", "Nope/Nowhere", "GMT+x", "UTC+1:6"})
        EXPECT_PRED2(has_part, local_time(plain, {"2025-03-14T09:26Z", "%R", zone}), "without ICU");
}

TEST(Localized, EachFieldIsAsDateWritesItOrIsRefused) {
    constexpr auto by_date = STUBBLE(
        "{{$date this '%a|%A|%b|%B|%C|%d|%D|%e|%f|%3f|%F|%G|%h|%H|%I|%j|%m|%M|%p|%R|%s|%S|%T|%u|%V|"
        "%w|%y|%Y|%z|%%|%-d|%-e|%-H|%-j|%-m|%b%B|%y%Y|a%tb'}}");
    const std::string_view source =
        stubble::detail::opened<std::remove_const_t<decltype(by_date)>>::source::text();
    const std::string at = "2025-03-04T07:05:09.25-01:00";
    for (const std::locale& locale : {made_by("icu", "en_US.UTF-8"), made_by("std", "C.UTF-8")}) {
        std::istringstream fields(std::string(source.substr(14, source.size() - 17)));
        std::istringstream expected(by_date(at));
        for (std::string field, wanted;
             std::getline(fields, field, '|') && std::getline(expected, wanted, '|');) {
            const std::string text = local_time(locale, {at, field});
            const bool may_lack = has_part("%C %G %u %V %w", field);
            EXPECT_TRUE(text == wanted || (may_lack && has_part(text, "cannot write the field")))
                << field << " gave " << text;
        }
        for (const char* const unknown : {"%Q", "%", "%-", "%3d"})
            EXPECT_PRED2(has_part, local_time(locale, {at, unknown}), "cannot write the field");
    }
}

TEST(Localized, NoDayIsJulianOrMadeUp) {
    const std::locale icu = made_by("icu", "en_GB.UTF-8");
    EXPECT_PRED2(has_part, local_time(icu, {"1582-10-14", "%d %B"}), "before 15 October 1582");
    EXPECT_EQ(local_time(icu, {"1582-10-15", "%d %B"}), "15 October");
    EXPECT_EQ(local_time(icu, {"1500-03-14T10:26", "short"}), "10:26");
    EXPECT_EQ(local_time(icu, {"07:32:00", "short"}), "07:32");
    EXPECT_PRED2(has_part, local_time(icu, {"07:32:00", "%A"}), "only a time of day");
    EXPECT_PRED2(has_part, local_time(icu, {"07:32Z", "short", "Europe/Oslo"}),
                 "depends on the day");
}

TEST(Localized, AnotherEncodingLosesNoCharacter) {
    EXPECT_EQ(local_time(made_by("icu", "fr_FR"), {"2025-03-14", "%B"}), "mars");
    for (const char* const name : {"fr_FR", "fr_FR.ISO-8859-1"})
        EXPECT_PRED2(has_part, local_time(made_by("icu", name), {"2025-12-14", "%B"}), ".UTF-8");
    const auto latin = in_language("pl_PL.ISO-8859-2");
    EXPECT_EQ(STUBBLE("{{$t 'Open' context='door'}} {{$local_number 1.5}}").with(latin)(),
              "Otwarte 1,5");
    EXPECT_RENDER_ERROR(STUBBLE("{{$t 'Hi {who}' who=1}}").with(latin)());
    EXPECT_RENDER_ERROR(STUBBLE("{{$local_money 1234567}}").with(latin)());
}

} // namespace test
