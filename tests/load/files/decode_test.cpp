#include "support.hpp"

#include <stubble/load/files/decode.hpp>

namespace test {

using stubble::detail::loading::decode;

TEST(Decode, MarksAreDroppedAndUtf16IsConverted) {
    for (const std::string& bytes : {"a\xC3\xB1\xF0\x9F\x98\x80"s,
                                     "\xEF\xBB\xBF"
                                     "a\xC3\xB1\xF0\x9F\x98\x80"s,
                                     "\xFF\xFE"
                                     "a\0\xF1\0\x3D\xD8\0\xDE"s,
                                     "\xFE\xFF\0a\0\xF1\xD8\x3D\xDE\0"s}) {
        EXPECT_EQ(decode(bytes).text, "añ😀");
        EXPECT_EQ(decode(bytes).error, "");
    }
}

TEST(Decode, WhatTheBuildRefusesIsRefused) {
    const std::pair<std::string, const char*> cases[] = {
        {"caf\xE9", "the byte 0xE9 is not valid UTF-8"},
        {"\xED\xA0\x80", "the byte 0xED"},
        {"{\0{\0"s, "this looks like UTF-16"},
        {"\0p\0l\0a\0i\0n"s, "this looks like UTF-16"},
        {"\xFF\xFE\0\0a\0\0\0"s, "the byte-order mark says UTF-32"},
        {"\xFF\xFE\n\0\0\xD8"
         "a\0"s,
         "the UTF-16 has half of a surrogate pair"},
        {"\xFF\xFE"
         "a\0b"s,
         "the UTF-16 ends in the middle"}};
    for (const auto& [bytes, error] : cases)
        EXPECT_TRUE(decode(bytes).error.starts_with(error)) << error;
}

} // namespace test
