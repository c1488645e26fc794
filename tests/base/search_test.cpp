#include "support.hpp"

#include <random>

namespace test {

TEST(Search, FindsLongTextsWhereTheStandardLibraryDoes) {
    std::mt19937 random(1);
    // Texts that nearly repeat are the hard case.
    const auto nearly_periodic = [&](const std::string& period, std::size_t size) {
        std::string text = repeated(period, size).substr(0, size);
        for (std::size_t changes = random() % 3; changes != 0; --changes)
            text[random() % size] = "ab\xFF"[random() % 3];
        return text;
    };
    std::size_t found = 0;
    for (int round = 0; round != 5000; ++round) {
        const std::string period = nearly_periodic("ab", 1 + random() % 7);
        const std::string wanted = nearly_periodic(period, 33 + random() % 20);
        const std::string text = nearly_periodic(period, 90) + (round % 2 == 0 ? wanted : "") +
                                 nearly_periodic(period, 9);
        ASSERT_EQ(stubble::detail::find_in(text, wanted), text.find(wanted))
            << wanted << " in " << text;
        found += text.find(wanted) != std::string::npos ? 1U : 0U;
    }
    EXPECT_GT(found, 2500U);
    EXPECT_LT(found, 5000U);
}

} // namespace test
