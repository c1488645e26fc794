#pragma once

#include <stubble/stubble.hpp>

#include <memory>
#include <string>

// The lambdas of Mustache's test suite, each named after its case.
namespace lambdas {

template <stubble::fixed_string Text>
constexpr auto mustache = stubble::compile<Text, stubble::dialect::mustache>();

inline auto interpolation() {
    return [] { return "world"; };
}

inline auto interpolation_expansion() {
    return [] { return mustache<"{{planet}}">; };
}

inline auto interpolation_alternate_delimiters() {
    return [] { return mustache<"|planet| => {{planet}}">; };
}

inline auto interpolation_multiple_calls() {
    return [calls = std::make_shared<int>(0)] { return ++*calls; };
}

inline auto escaping() {
    return [] { return ">"; };
}

inline auto section() {
    return [](auto body) { return body.source == "{{x}}" ? "yes" : "no"; };
}

inline auto section_expansion() {
    return [](auto body) { return mustache<body.source + "{{planet}}" + body.source>; };
}

/// Every template begins with the usual delimiters, so this one sets those of its section.
inline auto section_alternate_delimiters() {
    return [](auto body) {
        return mustache<"{{=| |=}}" + body.source + "{{planet}} => |planet|" + body.source>;
    };
}

inline auto section_multiple_calls() {
    return [](auto body) { return "__" + body() + "__"; };
}

inline auto inverted_section() {
    return [](auto) { return false; };
}

} // namespace lambdas
