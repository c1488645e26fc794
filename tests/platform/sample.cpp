// A program without a test framework, for other platforms and toolchains. It tries what depends on
// the sizes of `long`, `wchar_t` and `long double`, and returns how many results were wrong.
#include <stubble/stubble.hpp>

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <limits>
#include <map>
#include <string>
#include <string_view>
#include <vector>

struct Node {
    std::string name;
    std::vector<Node> children;
};
#if defined(__clang__) && __clang_major__ < 16 // which does not tell the names of members
BOOST_DESCRIBE_STRUCT(Node, (), (name, children))
#endif

struct Sizes {
    long least;
    long long wide;
    unsigned long long most;
    double third;
    long double precise;
};
BOOST_DESCRIBE_STRUCT(Sizes, (), (least, wide, most, third, precise))

static int differs(const std::string& found, std::string_view wanted) {
    if (found == wanted)
        return 0;
    return std::printf("wrong: %s\n", found.c_str()) != 0 ? 1 : 2;
}

static int count_wrong_values() {
    const Sizes sizes{-2147483647L - 1, 5'000'000'000, std::numeric_limits<std::uint64_t>::max(),
                      1.0 / 3, 0.5L};
    const std::chrono::sys_time<std::chrono::milliseconds> time(
        std::chrono::milliseconds(4'102'444'800'250));
    return differs(
               STUBBLE("{{least}} {{$mul wide 3}} {{$thousands most}} {{third}} {{precise}} "
                       "{{$fixed third 2}}")(sizes),
               "-2147483648 15000000000 18,446,744,073,709,551,615 0.3333333333333333 0.5 0.33") +
           differs(STUBBLE("{{this}}")(time), "2100-01-01T00:00:00.250Z") +
           differs(STUBBLE("{{this}}")(std::wstring(L"\u00E9\U0001F600")),
                   "\xC3\xA9\xF0\x9F\x98\x80") +
           differs(STUBBLE("{{this}}")(std::filesystem::path(u8"caf\u00E9")), "caf\xC3\xA9");
}

static int count_wrong_pages() {
    constexpr auto node =
        STUBBLE_MUSTACHE("<a href=\"/{{name}}\">{{name}}</a>{{#children}}{{>node}}{{/children}}");
    constexpr auto twice = stubble::helper<"twice">([](auto body) { return body(1) + body("2"); });
    const std::string tail(100, 'x');
    const std::map<std::string, std::vector<std::map<std::string, int>>> nested{
        {"rows", {{{"n", 1}}, {{"n", 2}}}}};
    return differs(node.with(stubble::partial<"node">(node),
                             stubble::escape::contextual_html)(Node{"a b", {{"<" + tail, {}}}}),
                   R"(<a href="/a%20b">a b</a><a href="/%3C)" + tail + "\">&lt;" + tail + "</a>") +
           differs(STUBBLE_BEARDY("{% rows %}{{ *.n }}{%.%}")(nested), "12") +
           differs(STUBBLE("{{$json this}}")(nested), R"({"rows":[{"n":1},{"n":2}]})") +
           differs(STUBBLE("{{#twice}}{{this}}{{/twice}}").with(twice)(0), "12");
}

static int count_wrong_documents() {
    constexpr auto same = stubble::helper<"same">([](auto body) { return body(); });
    const std::string text = "a, b";
    return differs(STUBBLE("{{% escape yaml}}[{{#same}}{{this}}{{/same}}!]").with(same)(text),
                   R"(["a, b!"])") +
           differs(STUBBLE("{{% escape toml}}k = {{this}}")(text), R"(k = "a, b")") +
           differs(STUBBLE("{{% escape shell}}ls {{this}}")(text), "ls 'a, b'");
}

#ifdef STUBBLE_PORTABLE // which does not know where the stack ends
static int count_unguarded() {
    return 0;
}
#else
static std::string render_again(int depth) {
    return STUBBLE("{{$again this}}").with(stubble::helper<"again">(render_again))(depth + 1);
}

static int count_unguarded() {
    try {
        return differs(render_again(0), "an error");
    } catch (const stubble::render_error& error) {
        return differs(error.what(), "stubble: the stack is nearly used up; is the data cyclic? "
                                     "(at line 1, column 1, in `{{$again this}}`)");
    }
}
#endif

int main() {
    return count_wrong_values() + count_wrong_pages() + count_wrong_documents() + count_unguarded();
}
