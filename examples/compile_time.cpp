// Rendering works in constant expressions, so this banner is in the program as finished text.
#include <stubble/stubble.hpp>

#include <array>
#include <iostream>
#include <span>
#include <string_view>

struct Build {
    std::string_view name;
    std::array<int, 3> version;
    bool debug;
};
BOOST_DESCRIBE_STRUCT(Build, (), (name, version, debug))

constexpr Build build{"widget", {1, 4, 2}, true};
constexpr auto banner =
    STUBBLE("{{$capitalize name}} {{$join version '.'}}{{#if debug}} (debug){{/if}}");

// An empty span measures the output.
constexpr auto text = [] {
    std::array<char, banner.render_to(std::span<char>(), build).size> chars{};
    banner.render_to(chars, build);
    return chars;
}();
static_assert(std::string_view(text.data(), text.size()) == "Widget 1.4.2 (debug)");

int main() {
    std::cout << std::string_view(text.data(), text.size()) << '\n';
}
