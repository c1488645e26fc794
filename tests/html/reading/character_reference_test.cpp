#include "support.hpp"

namespace test {

TEST(CharacterReference, IsDecodedWhereItsMeaningIsKnown) {
    const std::pair<std::string_view, char> cases[] = {
        {"#58", ':'},  {"#x3A", ':'},   {"#0000058", ':'},    {"amp", '&'},
        {"quot", '"'}, {"colon", '\0'}, {"#4294967354", '\0'}};
    for (const auto& [name, meaning] : cases) {
        stubble::detail::html::character_reference reference{stubble::detail::hash_of_name("&")};
        for (const char c : name)
            EXPECT_TRUE(reference.extend(c)) << name;
        EXPECT_FALSE(reference.extend(';'));
        EXPECT_EQ(reference.meaning(), meaning) << name;
    }
}

} // namespace test
