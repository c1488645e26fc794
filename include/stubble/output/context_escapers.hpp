#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/escapers.hpp>

#include <cstddef>
#include <string_view>

// The escapers that contextual HTML chooses among, besides the plain one for HTML.
namespace stubble::detail {

inline constexpr std::string_view blocked_url = "about:invalid";

constexpr bool is_scheme_character(char c) {
    return is_alphanumeric(c) || c == '+' || c == '-' || c == '.';
}

constexpr bool is_allowed_scheme(std::string_view lower_case) {
    return lower_case == "http" || lower_case == "https" || lower_case == "mailto" ||
           lower_case == "tel";
}

/// Whether `url` is relative or has an allowed scheme. Browsers skip white space and control
/// characters in some places; this skips them everywhere, which blocks more and never less.
constexpr bool is_allowed_url(std::string_view url) {
    char scheme[8] = {};
    std::size_t size = 0;
    for (const char c : url) {
        if (c == ':')
            return size < sizeof scheme && is_allowed_scheme({scheme, size});
        if (static_cast<unsigned char>(c) <= ' ')
            continue;
        if (!is_scheme_character(c))
            return true;
        if (size != sizeof scheme)
            scheme[size++] = to_lower(c);
    }
    return true;
}

struct url_start_escaper : escaper_base {
    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        html_escaper::escape(is_allowed_url(text) ? text : blocked_url, put);
    }
};

struct url_part_escaper : url_escaper {};

/// For a place that blocks may or may not leave at the start of the URL. No escaped value ends in
/// a quote, so the quote that opened the attribute tells.
struct url_maybe_start_escaper : escaper_base {
    static constexpr bool spares_floats = false;

    static constexpr bool is_at_start(const writer& out) {
        const char before = out.out.byte_before(out.at);
        return before == '"' || before == '\'';
    }

    static constexpr void escape(std::string_view text, writer& out) {
        if (is_at_start(out))
            url_start_escaper::escape(text, out);
        else
            url_escaper::escape(text, out);
    }
};

/// For places where no escaping makes text safe. The checker lets no text reach it.
struct textless_escaper : html_escaper {};

/// Without a value, the attribute would take the next one for its value.
struct unquoted_escaper : textless_escaper {
    static constexpr std::string_view null_text = "\"\"";
};

/// Where a script expects an expression: JSON is let in, as it is.
struct script_escaper : textless_escaper {};

/// The same in an event handler, where JSON is escaped for the attribute.
struct handler_escaper : textless_escaper {};

} // namespace stubble::detail
