#pragma once

#include <stubble/escapes/escape_option.hpp>
#include <stubble/html/treatment.hpp>

// The outcome of choosing a treatment for a value. In this folder, `next` is the template's text
// after the tag; it is empty where another tag follows.
namespace stubble::detail::html {

/// Why text may not stand somewhere.
enum class unsafe_reason : unsigned char {
    none,
    tag_name,
    attribute_name,
    unquoted,
    unknown_attribute,
    srcdoc,
    encoding,
    declaration,
    end_tag,
    script_url,
    handler,
    script,
    style,
    joins_neighbours,
    in_reference,
    several_readings,
    lost,
};

struct choice {
    treatment how = {};
    unsafe_reason why{};
};

constexpr choice without_text(unsafe_reason why) {
    return {{place::textless}, why};
}

/// Refuses text, but keeps what numbers need.
constexpr choice refuse_text(choice chosen, unsafe_reason why) {
    if (chosen.how.at == place::url || chosen.how.at == place::script_string ||
        chosen.how.at == place::script_expression)
        chosen.how.is_textless = true;
    else
        chosen.how.at = place::textless;
    chosen.why = why;
    return chosen;
}

} // namespace stubble::detail::html
