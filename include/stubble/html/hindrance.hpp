#pragma once

#include <stubble/escapes/treatment.hpp>

// What the choice of a treatment comes to. `next` is always the template's text after the tag; it
// is empty where another tag follows.
namespace stubble::detail::html {

/// Why text may not stand somewhere.
enum class hindrance : unsigned char {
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
    hindrance why{};
};

constexpr choice refusal(hindrance why) {
    return {{place::textless}, why};
}

} // namespace stubble::detail::html
