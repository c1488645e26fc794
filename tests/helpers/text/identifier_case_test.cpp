#include "support.hpp"

namespace test {

TEST(IdentifierCase, CutsANameIntoWords) {
    constexpr auto all = STUBBLE(
        "{{$snake_case this}} {{$kebab_case this}} {{$camel_case this}} {{$pascal_case this}}");
    EXPECT_EQ(all("parseHTTPReply2"),
              "parse_http_reply2 parse-http-reply2 parseHttpReply2 ParseHttpReply2");
    EXPECT_EQ(all("__UTF8Decode  état-ID"),
              "utf8_decode_état_id utf8-decode-état-id utf8DecodeÉtatId Utf8DecodeÉtatId");
    EXPECT_EQ(STUBBLE("{{$snake_case this}}")(repeated("aB", 100)),
              "a" + repeated("_ba", 99) + "_b");
}

} // namespace test
