#include "documents.hpp"

namespace test {

constexpr auto as_shell = stubble::escape::shell;

TEST(ShellFormat, FollowsQuotesAndSubstitutions) {
    EXPECT_EQ(document<R"(echo {{a}} "Hi {{a}}" '{{a}}')">({"$(a)'\""}, as_shell),
              R"x(echo '$(a)'\''"' "Hi \$(a)'\"" '$(a)'\''"')x");
    EXPECT_EQ(document<R"x("$(case x in x) echo {{a}};; esac)$x{{a}}")x">({"y"}, as_shell),
              R"x("$(case x in x) echo 'y';; esac)$x""y")x");
    EXPECT_EQ(document<R"x(x=`echo {{a}}` y="${y:-{{b}}\}")x">({"`\\", "}"}, as_shell),
              R"x(x=`echo '\`\\'` y="${y:-\}}")x");
}

TEST(ShellFormat, TheTemplatesDollarAndBackslashStayText) {
    EXPECT_EQ(document<R"(${{a}} "${{a}}" "C:\\{{a}}")">({"x"}, as_shell),
              R"($``'x' "$""x" "C:\\x")");
}

TEST(ShellFormat, FollowsHereDocuments) {
    const auto script = [](const two_texts& data) {
        return document<"cat <<A; cat <<'B'\n{{a}} $(echo {{a}})\nA\n{{b}}\nB\n{{a}}">(data,
                                                                                       as_shell);
    };
    EXPECT_EQ(script({"$a", "$b"}), "cat <<A; cat <<'B'\n\\$a $(echo '$a')\nA\n$b\nB\n'$a'");
    EXPECT_RENDER_ERROR(script({"", "a\nB\ncat <<'B'"}));
}

TEST(ShellFormat, NeighboursCannotEndAHereDocument) {
    const auto script = [](const two_texts& data) {
        return document<"cat <<EOF\n{{a}}{{b}}\nEOF\n">(data, as_shell);
    };
    EXPECT_EQ(script({"EOF", "x"}), "cat <<EOF\nEOFx\nEOF\n");
    EXPECT_RENDER_ERROR(script({"EO", "F"}));
}

TEST(ShellFormat, ReadsAPartialAsItIsWritten) {
    EXPECT_EQ(document<"{{> p}}\n# Don't\necho {{a}}">({";"}, as_shell, stubble::indent_partials,
                                                       partial<"p">(STUBBLE("#!/bin/sh\n"))),
              "#!/bin/sh\n# Don't\necho ';'");
    // Indented, the delimiter ends nothing.
    EXPECT_PRED2(has_part,
                 warning_of<two_texts>(STUBBLE("  {{> p}}\n")
                                           .with(as_shell, stubble::indent_partials,
                                                 partial<"p">(STUBBLE("cat <<E\nE\n")))),
                 "ends in another place");
}

TEST(ShellFormat, ArithmeticTakesOnlyDigits) {
    constexpr auto sum = STUBBLE("$(({{a}} + {{n}}))").with(as_shell);
    EXPECT_NE(warning_of<two_texts>(sum), "");
    EXPECT_EQ(despite_warning(sum, {"12"}), "$((12 + 7))");
    EXPECT_RENDER_ERROR(despite_warning(sum, {"x"}));
    EXPECT_FALSE(is_warned_of<"$(({{n}}))">(as_shell));
}

TEST(ShellFormat, AQuotedDefaultDoesNotRelyOnNestedQuotes) {
    EXPECT_EQ(document<R"("${x:-{{a}} }" "${x:-"{{a}}"}")">({">(}'"}, stubble::escape::shell),
              R"sh("${x:->""(\}$(printf \') }" "${x:-"">""(\}$(printf \')""}")sh");
}

TEST(ShellFormat, APatternHasNoComment) {
    EXPECT_EQ(document<R"([[ x =~ (a| #)|# ]] && ls @(#|{{a}}) "{{a}}" # {{a}})">({"$x"}, as_shell),
              R"([[ x =~ (a| #)|# ]] && ls @(#|'$x') "\$x" # '$x')");
}

TEST(ShellFormat, BashComputesTheKeysOfAnArray) {
    EXPECT_RENDER_ERROR(document<"a=(1 [{{a}}]=2)">({"$(ls)"}, as_shell));
    EXPECT_EQ(document<"([ {{a}} ] && [[ {{a}} ]])">({"$x"}, as_shell), "([ '$x' ] && [[ '$x' ]])");
}

TEST(ShellFormat, AValueCannotEndTheFirstOfTwoDocuments) {
    EXPECT_RENDER_ERROR(document<"cat <<A <<B\n{{a}}\nA\nB\n">({"A"}, as_shell));
}

TEST(ShellFormat, TheInterpreterGetsNoQuotes) {
    EXPECT_EQ(document<"#!/usr/bin/env {{a}}\n# {{a}}\n">({"bash\n-e"}, stubble::escape::shell),
              "#!/usr/bin/env bash -e\n# 'bash -e'\n");
}

} // namespace test
