#include "support.hpp"
#include <stubble/helpers/text/code_points.hpp>

namespace test {

using namespace stubble::detail;

TEST(Utf8, EveryCodePointRoundTrips) {
    for (char32_t value = 0; value <= 0x10FFFF; value = value == 0xD7FF ? 0xE000 : value + 1) {
        char bytes[4];
        const std::string_view text(bytes, encode_utf8(bytes, value));
        const code_point decoded = decode_utf8(text, 0);
        ASSERT_TRUE(decoded.value == value && decoded.size == text.size());
    }
}

TEST(Utf8, EachInvalidByteIsOneStep) {
    for (const std::string_view text :
         {"\x80", "\xC0\x80", "\xE0\x80\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"})
        EXPECT_EQ(helpers::count_code_points(text), text.size());
}

} // namespace test
