#pragma once

#include <stubble/base/dialect.hpp>
#include <stubble/base/settings.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail {

inline constexpr std::size_t dialect_count = 3;
/// They are the extensions of template files too.
inline constexpr std::string_view dialect_names[dialect_count] = {"stubble", "mustache", "beardy"};

/// One row of the table below.
struct rule {
    bool in_stubble;
    bool in_mustache;
    bool in_beardy;

    constexpr bool operator[](dialect language) const {
        return language == dialect::stubble    ? in_stubble
               : language == dialect::mustache ? in_mustache
                                               : in_beardy;
    }
};

/// All that differs between the languages once a template is parsed. Nothing past the parsers asks
/// which language it has; it asks one of these.
template <dialect Language, class... Settings>
struct rules {
    static constexpr bool yes = true;
    static constexpr bool no = false;
    template <setting Which>
    static constexpr std::size_t value_of = value_among<Which, Settings...>;

    static constexpr bool lenient = value_of<setting::lenient> != 0;
    static constexpr bool empty_is_false = value_of<setting::empty_is_false> != 0;
    static constexpr std::size_t max_size =
        value_of<setting::max_size> != 0 ? value_of<setting::max_size> : default_max_size;

    // clang-format off
    static constexpr bool
        //                                   Stubble  Mustache        Beardy
        // Truth
        zero_and_empty_text_are_false = rule{yes,     empty_is_false, yes}[Language],
        empty_list_is_false           = rule{yes,     yes,            no }[Language],
        empty_record_map_is_false     = rule{yes,     no,             no }[Language],
        // Printing
        escapes_html_by_default       = rule{no,      yes,            no }[Language],
        prints_lists                  = rule{no,      no,             yes}[Language],
        heeds_trim_blocks             = rule{yes,     no,             yes}[Language],
        heeds_indent_partials         = rule{yes,     no,             no }[Language],
        // Scopes and loops
        names_fall_outward            = rule{no,      yes,            yes}[Language],
        loop_enters_values_of_map     = rule{yes,     no,             no }[Language],
        scalar_is_list_of_one         = rule{no,      no,             yes}[Language],
        // Helpers
        value_is_piped_to_helper      = rule{no,      no,             yes}[Language],
        commas_may_be_text            = rule{no,      no,             yes}[Language],
        // Partials
        partial_has_own_root          = rule{no,      no,             yes}[Language],
        partial_takes_null_scope      = rule{no,      no,             yes}[Language],
        override_needs_slot           = rule{yes,     no,             no }[Language],
        inner_layout_keeps_overrides  = rule{yes,     no,             no }[Language],
        // Messages
        errors_show_including_tag     = rule{yes,     no,             no }[Language],
        errors_show_spelling          = rule{yes,     no,             no }[Language];
    // clang-format on
};

/// For a value that is read outside any template's language.
using default_rules = rules<dialect{}>;

} // namespace stubble::detail
