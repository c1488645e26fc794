// Seeded through RC_PARAMS, which CMake sets.
#include "readers.hpp"
#include "support.hpp"

#include <rapidcheck/gtest.h>

#include <iterator>
#include <sstream>

namespace test {

/// Text that is rich in what the escapes look for.
static rc::Gen<std::string> tricky_text() {
    const auto piece =
        rc::gen::oneOf(rc::gen::arbitrary<std::string>(),
                       rc::gen::element<std::string>("&", "&amp;", "<", "\"", "'", "\\", "%41", ",",
                                                     "=", "\r\n", "\u2028", "é", "\0"s));
    return rc::gen::map(rc::gen::container<std::vector<std::string>>(piece),
                        [](const std::vector<std::string>& pieces) {
                            std::string text;
                            for (const std::string& one : pieces)
                                text += one;
                            return text;
                        });
}

static Person any_person() {
    Person person;
    person.name = *tricky_text();
    person.age = *rc::gen::arbitrary<int>();
    person.trips = *rc::gen::container<std::vector<Address>>(
        rc::gen::construct<Address>(tricky_text(), rc::gen::arbitrary<int>()));
    if (*rc::gen::arbitrary<bool>())
        person.work = Address{*tricky_text(), 1};
    return person;
}

constexpr auto in_stubble =
    STUBBLE("<h1>{{$uppercase name}} {{age}}</h1>{{#with work}}{{city}}{{else}}-{{/with}}"
            "{{#each trips}}{{#if !@first}},{{/if}}{{@index}}:{{city}}{{{city}}}{{$add zip "
            "1}}{{@root.role}}{{/each}}")
        .with(stubble::escape::html);

RC_GTEST_PROP(Properties, EverySinkGivesTheSameBytes, ()) {
    const Person person = any_person();
    const std::string expected = in_stubble(person);

    std::string appended;
    std::vector<char> chars;
    std::ostringstream stream;
    std::string inserted;
    std::string called;
    std::string room(*rc::gen::inRange<std::size_t>(0, expected.size() + 2), '\0');
    in_stubble.render_to(appended, person);
    in_stubble.render_to(chars, person);
    in_stubble.render_to(stream, person);
    in_stubble.render_to(std::back_inserter(inserted), person);
    in_stubble.render_to([&](std::string_view piece) { called += piece; }, person);
    RC_ASSERT(in_stubble.render_to(std::span(room), person).size == expected.size());
    RC_ASSERT(expected.starts_with(room.substr(0, expected.size())));

    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
    in_stubble.render_to(file.get(), person);
    RC_ASSERT(std::fseek(file.get(), 0, SEEK_SET) == 0);
    std::string filed(expected.size() + 1, '\0');
    filed.resize(std::fread(filed.data(), 1, filed.size(), file.get()));

    for (const std::string& output :
         {appended, std::string(chars.begin(), chars.end()), stream.str(), inserted, called, filed})
        RC_ASSERT(output == expected);
}

RC_GTEST_PROP(Properties, EachEscapeRoundTrips, ()) {
    RC_ASSERT(std::string(first_broken_escape(*tricky_text())) == ""s);
}

RC_GTEST_PROP(Properties, ThreeLanguagesGiveOnePage, ()) {
    constexpr auto in_mustache = STUBBLE_MUSTACHE(
        "<h1>{{uppercased(name)}} {{age}}</h1>{{#work}}{{city}}{{/work}}{{^work}}-{{/work}}"
        "{{#trips}}{{^first()}},{{/"
        "first()}}{{index()}}:{{city}}{{&city}}{{plusone(zip)}}{{role}}{{/trips}}");
    constexpr auto in_beardy =
        STUBBLE_BEARDY("<h1>{{ name:uppercase:escape }} {{ age }}</h1>{% work %}{{ city:escape "
                       "}}{% . %}{% work:not %}-{% . %}"
                       "{% trips %}{% #first:not %},{% . %}{{ # }}:{{ city:escape }}{{ city }}{{ "
                       "zip:add(1) }}{{ role }}{% . %}");
    const Person person = any_person();
    RC_ASSERT(in_mustache(person) == in_stubble(person));
    RC_ASSERT(in_beardy(person) == in_stubble(person));
}

} // namespace test
