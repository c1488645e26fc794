#include "documents.hpp"

namespace test {

constexpr auto as_csv = stubble::escape::csv;

TEST(CsvFormat, FollowsTheTemplatesQuotes) {
    constexpr auto row = STUBBLE(R"({{v}};"x {{v}}")").with(stubble::escape::csv_with<';'>);
    EXPECT_EQ(row(v("a;\"")), R"("a;""";"x a;""")");
    EXPECT_EQ(row(v("a,b")), R"(a,b;"x a,b")");
}

TEST(CsvFormat, AFieldOfSeveralPartsIsQuotedAsAWhole) {
    const auto row = [](const two_texts& data) {
        return document<"{{a}} {{b}},z\n">(data, as_csv);
    };
    EXPECT_EQ(row({"José", "Díaz"}), "José Díaz,z\n");
    EXPECT_EQ(row({"Ada", "x\n=1+1,\"2"}), "\"Ada x\n=1+1,\"\"2\",z\n");
}

TEST(CsvFormat, TheGuardStandsOnlyAtTheStartOfAField) {
    const auto row = [](const two_texts& data) {
        return document<R"({{a}}{{b}},"{{a}}{{b}}",-{{n}},+{{b}})">(data, as_csv);
    };
    EXPECT_EQ(row({"x", "=1"}), R"(x=1,"x=1",-7,'+=1)");
    EXPECT_EQ(row({"", "-1"}), R"('-1,"'-1",-7,+-1)");
}

TEST(CsvFormat, OneEmptyFieldIsStillARow) {
    EXPECT_EQ(document<"{{a}}\n{{b}}\n">({"", "x"}, as_csv), "\"\"\nx\n");
}

TEST(CsvFormat, TheTemplatesOwnFormulaTakesOnlyHarmlessValues) {
    constexpr auto sum = STUBBLE("=SUM(B{{a}})").with(as_csv);
    EXPECT_NE(warning_of<two_texts>(sum), "");
    EXPECT_EQ(despite_warning(sum, {"12"}), "=SUM(B12)");
    EXPECT_RENDER_ERROR(despite_warning(sum, {"1)+WEBSERVICE(A1"}));
}

} // namespace test
