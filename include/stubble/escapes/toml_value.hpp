#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/yaml.hpp>
#include <stubble/printing/escaper.hpp>

#include <string_view>

namespace stubble::detail::inline escapes {

/// For a value that is a whole key or value.
struct toml_escaper : escaper_base {
    static constexpr bool spares_floats = false;
    static constexpr bool minds_null = true;
    static constexpr bool minds_form = true;
    static constexpr bool meets_braces = true;

    static constexpr bool admits(value_form) { return true; }

    template <class Put>
    static constexpr void escape_as(value_form given, std::string_view text, Put& put) {
        if (given == value_form::null)
            raise_error(
                "stubble: TOML has no null; put the line in an #if, or use the helper `default`");
        if (given != value_form::number || !escapes::put_if_literal(text, put, "inf", "nan"))
            escapes::put_double_quoted(text, put);
    }
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {

/// One key or value of TOML; or a part of a string, inside the template's quotes.
inline constexpr detail::escape_option<detail::toml_escaper> toml{};

} // namespace stubble::escape
