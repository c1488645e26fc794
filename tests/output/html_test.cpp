// Also built for AArch64, so it includes no more than it needs.
#include "html_paths.hpp"

#include <stubble/output/escapers.hpp>
#include <stubble/output/sinks.hpp>

#include <gtest/gtest.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstring>
#include <random>
#include <string>
#include <string_view>

namespace test {

using namespace stubble::detail;

static std::string escaped_bytewise(std::string_view text) {
    std::string result;
    const auto put = [&](std::string_view piece) { result += piece; };
    html_escaper::escape_bytewise(text, put);
    return result;
}

static std::string escaped_by(const html_path& path, std::string_view text) {
    return collect<nested_buffer_size>(
        [&](char* at, buffer& out) { return path.escape(at, out, text.data(), text.size()); });
}

static std::string random_text(std::mt19937& random, std::size_t size, unsigned one_in) {
    std::string text(size, ' ');
    for (char& c : text) {
        c = static_cast<char>(random());
        if (random() % one_in == 0)
            c = "&<>\"'"[random() % 5];
        else if (!html_entity_for(c).empty())
            c = ' ';
    }
    return text;
}

class HtmlPath : public testing::TestWithParam<html_path> {
protected:
    void SetUp() override {
        if (!GetParam().is_supported())
            GTEST_SKIP() << "this processor lacks the instructions";
    }

    static bool agrees(std::string_view text) {
        return escaped_by(GetParam(), text) == escaped_bytewise(text);
    }

    std::mt19937 random{1};
};

TEST(Html, TheScalarPathIsRight) {
    EXPECT_EQ(escaped_bytewise("a&<>\"'\xA6"), "a&amp;&lt;&gt;&quot;&#39;\xA6");
}

TEST_P(HtmlPath, EachLengthAndAlignment) {
    alignas(64) char memory[64 + 200];
    for (std::size_t size = 0; size <= 200; ++size)
        for (const unsigned one_in : {1U, 3U, 40U, ~0U}) {
            const std::string text = random_text(random, size, one_in);
            for (std::size_t offset = 0; offset != 64; ++offset) {
                text.copy(memory + offset, size);
                ASSERT_TRUE(agrees({memory + offset, size})) << size << " at " << offset;
            }
        }
}

TEST_P(HtmlPath, EachByteAtEachPlace) {
    for (const std::size_t size : {1U, 3U, 7U, 16U, 33U, 70U, 131U})
        for (std::size_t at = 0; at != size; ++at)
            for (int byte = 0; byte != 256; ++byte) {
                std::string text(size, 'a');
                text[at] = static_cast<char>(byte);
                ASSERT_TRUE(agrees(text)) << byte << " at " << at << " of " << size;
            }
}

TEST_P(HtmlPath, TextBetweenGuardPages) {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    void* const mapping = mmap(nullptr, 3 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ASSERT_NE(mapping, MAP_FAILED);
    char* const open = static_cast<char*>(mapping) + page;
    ASSERT_EQ(mprotect(open, page, PROT_READ | PROT_WRITE), 0);
    for (const unsigned one_in : {1U, 20U, ~0U}) {
        random_text(random, page, one_in).copy(open, page);
        for (std::size_t size = 0; size <= 200; ++size)
            EXPECT_TRUE(agrees({open, size}) && agrees({open + page - size, size})) << size;
    }
    munmap(mapping, 3 * page);
}

TEST_P(HtmlPath, TextLongerThanTheBuffer) {
    for (const unsigned one_in : {1U, 200U})
        EXPECT_TRUE(agrees(random_text(random, 100'003, one_in)));
}

INSTANTIATE_TEST_SUITE_P(All, HtmlPath, testing::ValuesIn(html_paths),
                         [](const auto& each) { return each.param.name; });

} // namespace test
