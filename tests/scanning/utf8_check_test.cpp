#include "support.hpp"

#include <random>
#include <string>

namespace test {

TEST(PlainUtf8, TheVectorChecksAgreeWithDecoding) {
    using namespace stubble::detail;
    const char* const plain[] = {"a", "é", "ก", "“", "茶", "한", "！", "😀"};
    const char* const odd[] = {"\x80",
                               "\xC0\x80",
                               "\xC2\x85",
                               "\xC3",
                               "\xE0\x9F\xBF",
                               "\xE2\x80",
                               "\u2028",
                               "\xED\xA0\x80",
                               "\uFEFF",
                               "\xEF\xBF\xBE",
                               "\xF0\x8F\xBF\xBF",
                               "\xF0\x9F\x98",
                               "\xF4\x90\x80\x80",
                               "\xF5\x80\x80\x80"};
    std::mt19937 random(1);
    for (unsigned round = 0; round != 50'000; ++round) {
        std::string text;
        for (auto left = random() % 40; left != 0; --left)
            text += random() % 40 == 0 ? odd[random() % std::size(odd)]
                                       : plain[random() % std::size(plain)];
        const bool expected = is_plain_utf8_by_code_points(text);
        ASSERT_EQ(is_plain_utf8<baseline_block>(text.data(), text.size()), expected) << text;
#ifdef STUBBLE_HAS_AVX2_PATH
        ASSERT_TRUE(!has_avx2() || text.size() < 16 ||
                    is_plain_utf8_with_avx2<avx2_block>(text.data(), text.size()) == expected)
            << text;
#endif
    }
}

} // namespace test
