// Also built for AArch64, so it includes no more than it needs.

#include "scanner_paths.hpp"

#include <stubble/escapes/csv.hpp>
#include <stubble/escapes/shell.hpp>
#include <stubble/escapes/xml.hpp>
#include <stubble/helpers/text/code_points.hpp>
#include <stubble/html/writing/place_escaper.hpp>
#include <stubble/output/sinks.hpp>

#include <gtest/gtest.h>
#include <sys/mman.h>
#include <unistd.h>

#include <random>
#include <string>
#include <string_view>

namespace test {

using namespace stubble::detail;

/// Letters, with one in `one_in` a special, any byte, or UTF-8 of any kind.
static std::string random_text(std::mt19937& random, std::size_t size, unsigned one_in) {
    const bool is_tidy = random() % 2 == 0;
    constexpr std::string_view others[] = {
        "é",       "я",      "語", "\u1234",       "&",
        "<",       "\"",     "'",  "\n",           "\\",
        "\u2028",  "\uFFFE", "😀", "\xE0\x80\x80", "\xED\xA0\x80",
        "\xE3\x81"};
    std::string text;
    while (text.size() < size) {
        if (random() % one_in != 0)
            text += 'a';
        else if (!is_tidy && random() % 4 == 0)
            text += static_cast<char>(random());
        else
            text += others[random() % (is_tidy ? 5 : std::size(others))];
    }
    text.resize(size);
    return text;
}

template <class Rules>
class Scanner : public testing::Test {
protected:
    static std::string one_by_one(std::string_view text) {
        std::string result;
        for (std::size_t at = 0; at != text.size();) {
            const code_point found = checks_utf8<Rules>
                                         ? decode_utf8(text, at)
                                         : code_point{static_cast<unsigned char>(text[at]), 1};
            const replacement other =
                Rules::special::has(text[at]) ? Rules::replace(found.value) : replacement();
            result += other.size != 0 ? other.view() : text.substr(at, found.size);
            at += found.size;
        }
        return result;
    }

    static bool agrees(std::string_view text) {
        const std::string expected = one_by_one(text);
        text_buffer in_pieces;
        put_replaced<Rules>(text, in_pieces);
        for (const scanner_path& path : scanner_paths<Rules>)
            if (collect<nested_buffer_size>([&](char* at, buffer& out) {
                    return path.escape(at, out, text.data(), text.size());
                }) != expected)
                return false;
        return in_pieces.view() == expected;
    }

    std::mt19937 random{1};
};

using all_rules =
    testing::Types<html_rules, xml_rules, json_rules, url_rules<>, csv_rules, shell_rules,
                   html::script_string_rules<>, html::strict_string_rules, html::style_string_rules,
                   html::attribute_name_rules, html::path_rules>;
TYPED_TEST_SUITE(Scanner, all_rules, testing::internal::DefaultNameGenerator);

TYPED_TEST(Scanner, EachLengthAndAlignment) {
    alignas(64) char memory[64 + 200];
    for (std::size_t size = 0; size <= 200; ++size)
        for (std::size_t offset = 0; offset != 64; ++offset) {
            constexpr unsigned densities[] = {1, 3, 40, ~0U};
            random_text(this->random, size, densities[(size + offset) % 4])
                .copy(memory + offset, size);
            ASSERT_TRUE(this->agrees({memory + offset, size})) << size << " at " << offset;
        }
}

TYPED_TEST(Scanner, EachByteAtEachPlace) {
    for (const std::size_t size : {1U, 3U, 7U, 16U, 33U, 70U, 131U})
        for (std::size_t at = 0; at != size; ++at)
            for (int byte = 0; byte != 256; ++byte) {
                std::string text(size, 'a');
                text[at] = static_cast<char>(byte);
                ASSERT_TRUE(this->agrees(text)) << byte << " at " << at << " of " << size;
            }
}

TYPED_TEST(Scanner, TextBetweenGuardPages) {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    void* const mapping = mmap(nullptr, 3 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ASSERT_NE(mapping, MAP_FAILED);
    char* const open = static_cast<char*>(mapping) + page;
    ASSERT_EQ(mprotect(open, page, PROT_READ | PROT_WRITE), 0);
    for (const unsigned one_in : {1U, 1U, 20U, ~0U}) {
        random_text(this->random, page, one_in).copy(open, page);
        for (std::size_t size = 0; size <= 200; ++size)
            EXPECT_TRUE(this->agrees({open, size}) && this->agrees({open + page - size, size}))
                << size;
    }
    munmap(mapping, 3 * page);
}

TYPED_TEST(Scanner, TextLongerThanTheBuffer) {
    for (const unsigned one_in : {1U, 200U})
        EXPECT_TRUE(this->agrees(random_text(this->random, 100'003, one_in)));
}

TEST(CodePoints, AreCountedAsIfOneByOne) {
    std::mt19937 random(2);
    for (unsigned round = 0; round != 20'000; ++round) {
        const std::string text = random_text(random, random() % 100, 1 + round % 9);
        const std::size_t most = random() % 120;
        const helpers::measured_text counted = helpers::count_up_to(text, most);
        ASSERT_EQ(counted.size, first_code_points(text, most).size());
        ASSERT_EQ(counted.size, first_code_points(text, counted.width).size());
        ASSERT_TRUE(counted.size == 0 ||
                    first_code_points(text, counted.width - 1).size() < counted.size);
    }
}

} // namespace test
