#pragma once

#include <stubble/html/context.hpp>
#include <stubble/output/context_escapers.hpp>

// Follows the static text of a URL until its scheme is settled.
namespace stubble::detail::html {

constexpr void settle_url(context& here, url_part part) {
    here.url = part;
    here.url_may_be_empty = here.url_has_value = false;
    here.name = 0;
}

constexpr bool is_script_scheme(packed_name scheme) {
    return scheme == "javascript"_name || scheme == "vbscript"_name;
}

constexpr bool ends_with_allowed_scheme(packed_name scheme) {
    return scheme == "http"_name || scheme == "https"_name || scheme == "mailto"_name ||
           scheme == "tel"_name;
}

/// Of `data:` URLs, only those of images other than SVG are known to hold no script.
constexpr void read_data_url(context& here, char c) {
    if (here.name == "image/"_name)
        return settle_url(here, to_lower(c) == 's' ? url_part::script : url_part::rest);
    here.name = append(here.name, c);
    if (!has_prefix("image/"_name, here.name))
        settle_url(here, url_part::script);
}

/// In a list of URLs, white space after a comma begins the next.
constexpr void read_rest_of_listed_url(context& here, char c) {
    if (here.name != 0 && is_space(c))
        settle_url(here, url_part::start);
    else
        here.name = c == ',' ? 1 : 0;
}

constexpr url_part part_after_scheme(packed_name scheme) {
    if (is_script_scheme(scheme))
        return url_part::script;
    return scheme == "data"_name ? url_part::data : url_part::rest;
}

/// Returns false if `c` completes a scheme that a value had a part in.
constexpr bool read_url(context& here, char c) {
    if (here.value_of == attribute::url_list && here.url == url_part::rest) {
        read_rest_of_listed_url(here, c);
        return true;
    }
    if (here.url == url_part::rest || here.url == url_part::script ||
        static_cast<unsigned char>(c) <= ' ')
        return true;
    const bool has_value = here.url_has_value;
    const packed_name name = here.name;
    here.url_may_be_empty = false;
    if (here.url == url_part::data) {
        read_data_url(here, c);
    } else if (is_scheme_character(c)) {
        here.url = here.url == url_part::start ? url_part::scheme : here.url;
        here.name = append(name, c);
    } else if (here.url == url_part::reference && (c == '#' || (c == ';' && name != "amp"_name))) {
        settle_url(here, url_part::script); // it may stand for a letter or a colon
        return !has_value;
    } else if (c == '&') {
        here.url = url_part::reference;
        here.name = 0;
    } else if (c == ':' && here.url != url_part::reference) {
        settle_url(here, part_after_scheme(name));
        return !has_value || ends_with_allowed_scheme(name);
    } else {
        settle_url(here, url_part::rest);
        here.name = here.value_of == attribute::url_list && c == ',' ? 1 : 0;
    }
    return true;
}

constexpr void pass_url_value(context& here) {
    if (here.url == url_part::data)
        return settle_url(here, url_part::script);
    if (here.url == url_part::rest || here.url == url_part::script)
        return settle_url(here, here.url);
    here.url_may_be_empty = here.url_may_be_empty || here.url == url_part::start;
    here.url = here.url == url_part::reference ? here.url : url_part::scheme;
    here.url_has_value = true;
    here.name = 0;
}

/// Whether more text could make a scheme that runs script of this beginning.
constexpr bool may_become_script(packed_name start) {
    return start != 0 && (has_prefix("javascript"_name, start) ||
                          has_prefix("vbscript"_name, start) || has_prefix("data"_name, start));
}

constexpr context join_urls(context left, const context& right) {
    const auto is_risky = [](const context& side) {
        return side.url == url_part::script || side.url == url_part::data;
    };
    if (is_risky(left) || is_risky(right) ||
        (left.url == url_part::rest && right.url == left.url)) {
        settle_url(left, is_risky(left) || is_risky(right) ? url_part::script : url_part::rest);
        return left;
    }
    // Where a branch may have begun a dangerous scheme, the text so far is as unknown as a value.
    left.url_has_value = left.url_has_value || right.url_has_value ||
                         may_become_script(left.name) || may_become_script(right.name);
    left.url_may_be_empty = left.url_may_be_empty || right.url_may_be_empty ||
                            left.url == url_part::start || right.url == url_part::start;
    left.url = left.url == url_part::reference || right.url == url_part::reference
                   ? url_part::reference
                   : url_part::scheme;
    left.name = 0;
    return left;
}

} // namespace stubble::detail::html
