#include "support.hpp"

#include <forward_list>

namespace test {

TEST(Parts, LookupIsNullWhenAbsent) {
    EXPECT_EQ(
        STUBBLE("{{$lookup scores 1}}|{{$lookup scores 3}}|{{$lookup scores (sub 0 1)}}|{{$lookup "
                "stock 'b'}}|{{$lookup stock name}}")(Person{}),
        "2|||2|");
    EXPECT_EQ(
        STUBBLE("{{$lookup this 1}}|{{$lookup this 257}}")(std::map<unsigned char, char>{{1, 'a'}}),
        "a|");
    EXPECT_EQ(STUBBLE("{{$lookup this 'guest'}}")(std::map<Role, int>{{Role::guest, 5}}), "5");
    EXPECT_EQ(code_of(STUBBLE("{{$lookup stock 1}}")), error_code::wrong_attribute_type);
}

TEST(Parts, SliceIsClamped) {
    EXPECT_EQ(
        STUBBLE("{{$json (slice scores 1 2)}}{{$json (slice scores (sub 0 4) 9)}}{{$json (slice "
                "scores 2 1)}}{{$json (slice scores 2)}}{{$slice 'åäö' 1 2}}")(Person{}),
        "[2][1,2,3][][3]ä");
    EXPECT_EQ(
        STUBBLE("{{$json (slice this 1 9)}}{{$json (batch this 2)}}")(std::forward_list{1, 2, 3}),
        "[2,3][[1,2],[3]]");
    EXPECT_RENDER_ERROR(STUBBLE("{{$json (batch scores (count none))}}")(Person{}));
}

TEST(Parts, Lines) {
    constexpr auto lines = STUBBLE("{{$json (lines this)}}");
    EXPECT_EQ(lines("a\r\n\nb\rc\n"), R"(["a","","b\rc"])");
    EXPECT_EQ(lines(""), "[]");
    EXPECT_EQ(STUBBLE("{{$indent this 2}}")("a\nb\n\nc\n"), "a\n  b\n\n  c\n");
}

TEST(Parts, Searches) {
    EXPECT_EQ(STUBBLE("{{$contains scores 2}} {{$contains stock 'z'}} {{$contains name 'nn'}} "
                      "{{$starts_with name 'A'}} {{$ends_with name 'A'}}")(Person{}),
              "true false true true false");
}

TEST(Parts, CoalesceKeepsZeroAndEmptyText) {
    const auto data = fields(field<"no">(std::optional<int>()), field<"zero">(std::optional(0)));
    EXPECT_EQ(STUBBLE("{{$coalesce no zero 5}}|{{$coalesce no '' 5}}|{{$coalesce no "
                      "no}}|{{$coalesce no no (uppercase 'x')}}")(data),
              "0|||X");
    EXPECT_EQ(STUBBLE_BEARDY("{{ no:coalesce(7) }}")(data), "7");
}

TEST(Coalesce, ServesAnotherHelperWhenAnAttributeMayBeMissing) {
    constexpr auto page = STUBBLE("{{$contains 'Rome' (coalesce work.city trips.0.city)}}");
    EXPECT_EQ(page(Person{}), "true");
    EXPECT_EQ(STUBBLE("{{$concat (coalesce work.zip scores.1) name}}")(Person{}), "2Ann");
}

TEST(NegativeIndex, IsWarnedOfWithItsSpelling) {
    EXPECT_PRED2(has_part, warning_of(STUBBLE("{{$lookup scores -1}}")), "write `(last scores)`");
    EXPECT_PRED2(has_part, warning_of(STUBBLE("{{$lookup scores -3}}")),
                 "write `(lookup (reversed scores) 2)`");
    EXPECT_PRED2(has_part, warning_of(STUBBLE("{{$slice home.city 0 -1}}")),
                 "write `(sub (count home.city) 1)` in its place");
    EXPECT_PRED2(has_part, warning_of(STUBBLE_BEARDY("{{ name:slice(-2) }}")), "the helper `sub`");
    EXPECT_EQ(code_of(STUBBLE_MUSTACHE("{{lookup(scores, -1)}}").with(stubble::strict)),
              error_code::negative_index);

    EXPECT_EQ(STUBBLE("{{$lookup (reversed scores) 2}} {{$slice name 0 (sub (count name) 1)}} "
                      "{{$slice name (sub (count name) 9)}}")(Person{}),
              "1 An Ann");
    EXPECT_EQ(STUBBLE("{{$lookup this -1}}").with(stubble::strict)(std::map<int, int>{{-1, 7}}),
              "7");
}

} // namespace test
