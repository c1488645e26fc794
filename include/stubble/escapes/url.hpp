#pragma once

#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/replacing_escaper.hpp>

namespace stubble::detail::inline escapes {

/// Percent-encodes all but the unreserved characters and `Kept`.
template <char... Kept>
struct url_rules {
    using special = all_but<alphanumerics_and<'-', '.', '_', '~', Kept...>>;

    static constexpr replacement replace(char32_t c) { return {"%", c, 2, upper_case_digits}; }
};

struct url_escaper : replacing_escaper<url_rules<>> {
    static constexpr bool spares_floats = false; // 1e+21
    static constexpr value_form form = value_form::url_encoded;
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {
/// All but the unreserved characters are percent-encoded.
inline constexpr detail::escape_option<detail::url_escaper> url{};
} // namespace stubble::escape
