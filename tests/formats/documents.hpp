#pragma once

#include "support.hpp"

// tests/judge/formats lets real shells and parsers judge many more templates.
namespace test {

struct two_texts {
    std::string a;
    std::string b = {};
    int n = 7;
    bool yes = true;
    std::vector<int> l = {1, 2};
};

inline constexpr auto returns_body = helper<"box">([](auto body) { return body(); });

/// What `Text` renders under `strict`.
template <stubble::fixed_string Text, class... Options>
std::string document(const two_texts& data, Options... options) {
    return stubble::compile<Text>().with(stubble::strict, options...)(data);
}

/// Renders a template that is warned of, without the compiler's warning.
template <class Template>
std::string despite_warning(const Template& given, const two_texts& data) {
    using namespace stubble::detail;
    using parts = opened<Template>;
    return collect<page_buffer_size>(
        page<typename parts::source, typename parts::options, two_texts>{parts::options_of(given),
                                                                         data});
}

template <stubble::fixed_string Text, class Escape>
bool is_warned_of(Escape escape) {
    return !warning_of<two_texts>(stubble::compile<Text>().with(escape)).empty();
}

} // namespace test
