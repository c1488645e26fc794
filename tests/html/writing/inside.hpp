#pragma once

#include "support.hpp"

namespace test {

/// What contextual HTML makes of `Text` between `Before` and `After`, with the values `a` and `b`.
template <stubble::fixed_string Before, stubble::fixed_string Text, stubble::fixed_string After,
          class A = std::string>
std::string inside(const std::type_identity_t<A>& a, const std::string& b = "") {
    const std::string page = stubble::compile<Before + Text + After>().with(
        stubble::escape::contextual_html)(fields(field<"a">(a), field<"b">(b)));
    return page.substr(Before.size(), page.size() - Before.size() - After.size());
}

} // namespace test
