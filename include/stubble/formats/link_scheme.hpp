#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::formats {

/// Reads the start of a link in XML or Markdown, to find whether it runs script. Unlike contextual
/// HTML, these formats let a value bring any other scheme.
struct link_scheme {
    enum class part : unsigned char { settled, scheme, media_type, script };

    part in{};
    /// The scheme so far; or the last letter of the media type.
    name_hash name = 0;

    static constexpr std::string_view stand_in = "about:invalid";

    constexpr bool operator==(const link_scheme&) const = default;

    constexpr bool runs_script() const { return in == part::script; }

    /// Browsers skip white space and controls in a scheme.
    constexpr void read(char c) {
        if (in == part::settled || in == part::script || static_cast<unsigned char>(c) <= ' ')
            return;
        if (in == part::media_type) { // HTML and all kinds of XML can hold script
            const bool is_markup = name == "m"_name && to_lower(c) == 'l';
            *this = is_markup  ? link_scheme{part::script}
                    : c == ',' ? link_scheme{}
                               : link_scheme{in, to_lower(c) == 'm' ? "m"_name : 0};
        } else if (c == ':') {
            *this = {name == "javascript"_name || name == "vbscript"_name ? part::script
                     : name == "data"_name                                ? part::media_type
                                                                          : part::settled};
        } else if (name = hash_with(name, c);
                   start_of_any(name, "javascript vbscript data") == other_name) {
            *this = {};
        }
    }

    /// A character reference of the template's could stand for anything.
    constexpr void read_reference() { *this = {in != part::settled ? part::script : in}; }

    /// Whether the value would make the link run script, or leave that to the text after it.
    constexpr bool refuses(std::string_view value) const {
        link_scheme after = *this;
        for (std::size_t at = 0; at != value.size() && after.in != part::settled; ++at)
            after.read(value[at]);
        return after.runs_script() || (after.in == part::media_type && in != part::media_type);
    }
};

} // namespace stubble::detail::formats
