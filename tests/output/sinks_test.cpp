#include "support.hpp"

#include <array>
#include <cstdio>
#include <iterator>
#include <sstream>

namespace test {

constexpr auto page = STUBBLE("<ul>{{#each trips}}<li>{{city}} {{zip}}</li>{{/each}}</ul>");
constexpr std::string_view expected = "<ul><li>Rome 1</li><li>Riga 2</li></ul>";

using file_handle = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

TEST(Sinks, ContainersAreAppendedTo) {
    std::string text = "x";
    std::vector<char> chars{'x'};
    page.render_to(text, Person{});
    page.render_to(chars, Person{});
    EXPECT_EQ(text, "x" + std::string(expected));
    EXPECT_EQ(std::string(chars.begin(), chars.end()), text);
}

TEST(Sinks, StreamsAndFiles) {
    std::ostringstream stream;
    page.render_to(stream, Person{});
    EXPECT_EQ(stream.str(), expected);

    const file_handle file(std::tmpfile(), std::fclose);
    page.render_to(file.get(), Person{});
    ASSERT_EQ(std::fseek(file.get(), 0, SEEK_SET), 0);
    char read[64];
    EXPECT_EQ(std::string_view(read, std::fread(read, 1, sizeof read, file.get())), expected);
}

TEST(Sinks, IteratorsAndFunctions) {
    std::string text;
    page.render_to(std::back_inserter(text), Person{});
    page.render_to([&](std::string_view piece) { text += piece; }, Person{});
    EXPECT_EQ(text, repeated(expected, 2));

    std::array<char, 64> chars{};
    EXPECT_EQ(std::string_view(chars.data(), page.render_to(chars.data(), Person{})), expected);
}

template <class Sink>
concept is_sink = requires(Sink sink, Person data) { page.render_to(sink, data); };

TEST(Sinks, OnlyIteratorsOverCharactersBytesOrIntegers) {
    static_assert(!is_sink<std::string*> && !is_sink<double*> && !is_sink<bool*>);
    static_assert(!is_sink<std::vector<std::string>::iterator>);
    static_assert(!is_sink<std::back_insert_iterator<std::vector<double>>>);
    static_assert(is_sink<unsigned char*> && is_sink<int*> && is_sink<std::ostream_iterator<char>>);
    std::vector<std::byte> bytes;
    STUBBLE("a").render_to(std::back_inserter(bytes));
    EXPECT_EQ(bytes, std::vector{std::byte{'a'}});
}

TEST(Sinks, ASpanOfEverySize) {
    for (std::size_t size = 0; size <= expected.size() + 1; ++size) {
        std::string memory(expected.size() + 8, '#');
        const auto [whole, truncated] = page.render_to(std::span(memory.data(), size), Person{});
        EXPECT_EQ(whole, expected.size());
        EXPECT_EQ(truncated, size < expected.size());
        std::string wanted(expected.substr(0, size));
        wanted.resize(memory.size(), '#');
        EXPECT_EQ(memory, wanted);
    }
}

TEST(Sinks, ArraysAreSpans) {
    char plain[4];
    std::array<char, 4> standard{};
    EXPECT_TRUE(page.render_to(plain, Person{}).truncated);
    EXPECT_TRUE(page.render_to(standard, Person{}).truncated);
    EXPECT_EQ(STUBBLE("ab").render_to(plain).size, 2U);
}

TEST(Sinks, AFailedWriteIsReported) {
    std::ostream broken(nullptr);
    EXPECT_RENDER_ERROR(page.render_to(broken, Person{}));
    EXPECT_RENDER_ERROR(page.render_to(std::ostreambuf_iterator<char>(broken), Person{}));
    const file_handle full(std::fopen("/dev/full", "w"), std::fclose);
    ASSERT_EQ(std::setvbuf(full.get(), nullptr, _IOLBF, 64), 0);
    EXPECT_RENDER_ERROR(STUBBLE("a\n").render_to(full.get()));
    const file_handle read_only(std::fopen("/dev/null", "r"), std::fclose);
    EXPECT_RENDER_ERROR(page.render_to(read_only.get(), Person{}));
}

#ifdef __cpp_exceptions
TEST(Sinks, AHelpersExceptionLeavesAStringAsItWas) {
    const auto failing = STUBBLE("{{v}}{{$fail}}").with(helper<"fail">([]() -> int {
        throw std::out_of_range("no");
    }));
    for (const std::size_t size : {1U, 100'000U}) {
        std::string text = "before";
        EXPECT_THROW(failing.render_to(text, v(repeated("x", size))), std::out_of_range);
        EXPECT_EQ(text, "before");
    }
}
#else
TEST(Sinks, WithoutExceptionsTheHandlerIsCalled) {
    const auto fail = [] {
        stubble::set_error_handler([](const char* message) {
            std::_Exit(std::string_view(message).ends_with("zero") ? 7 : 1);
        });
        STUBBLE("{{$div 1 v}}")(v(0));
    };
    EXPECT_EXIT(fail(), testing::ExitedWithCode(7), "");
}
#endif

TEST(SmallBuffer, GivesTheSameOutput) {
    constexpr auto links = STUBBLE("{{#each this}}<a href='{{this}}{{this}}/x' style='color: "
                                   "{{this}}'>{{$uppercase this}}{{$json this}}</a>{{/each}}")
                               .with(stubble::escape::contextual_html);
    std::vector<std::string> texts;
    for (std::size_t size = 0; size < 3000; size += 1 + size / 4)
        texts.push_back(repeated(size % 2 == 0 ? "/a" : "<é", size));
    std::vector<char> inserted;
    links.with(stubble::small_buffer).render_to(std::back_inserter(inserted), texts);
    EXPECT_EQ(std::string(inserted.begin(), inserted.end()), links(texts));
}

} // namespace test
