#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>
#include <stubble/html/links/holders.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/scanning/byte_search.hpp>

#include <cstddef>
#include <string_view>

// Which URLs a value may bring.
namespace stubble::detail::html {

inline constexpr std::string_view blocked_url = "about:invalid";

constexpr bool is_bitmap(std::string_view data) {
    name_hash type = 0;
    std::size_t at = 0;
    for (; at != data.size() && data[at] != ';' && data[at] != ','; ++at)
        type = hash_with(type, data[at]);
    switch (at != data.size() ? type : 0) {
    case "image/png"_name:
    case "image/apng"_name:
    case "image/gif"_name:
    case "image/jpeg"_name:
    case "image/jpg"_name:
    case "image/webp"_name:
    case "image/avif"_name:
    case "image/bmp"_name:
    case "image/x-icon"_name:
    case "image/vnd.microsoft.icon"_name: return true;
    default: return false;
    }
}

/// Whether `url` is relative or has an allowed scheme.
constexpr bool is_allowed_url(std::string_view url, bool is_image) {
    // Browsers skip white space and controls within a scheme.
    using past_scheme = all_but<union_of<alphanumerics_and<'+', '-', '.'>, between<0, ' '>>>;
    const std::size_t colon = scanning::find_byte<past_scheme>(url);
    if (colon == url.size() || url[colon] != ':')
        return true;
    name_hash scheme = 0;
    for (const char c : url.substr(0, colon))
        scheme = is_scheme_character(c) ? hash_with(scheme, c) : scheme;
    return is_allowed_scheme(scheme) ||
           (is_image &&
            (scheme == "cid"_name || (scheme == "data"_name && is_bitmap(url.substr(colon + 1)))));
}

constexpr bool are_allowed_urls(std::string_view text, bool has_descriptors) {
    list_state list;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        if (at != text.size() &&
            list.read(text[at], has_descriptors, at == start) == holder_step::url)
            continue;
        if (!is_allowed_url(text.substr(start, at - start), has_descriptors))
            return false;
        start = at + 1;
    }
    return true;
}

/// The URL in the rest of a refresh that has come as far as `part`; empty if it has none.
constexpr std::string_view url_of_refresh(std::string_view text,
                                          refresh_part part = refresh_part::gap) {
    std::size_t start = 0;
    for (std::size_t at = 0; at != text.size() && part != refresh_part::begun; ++at)
        if (read_refresh(part, text[at]) != holder_step::url && part != refresh_part::url)
            start = at + 1;
    text.remove_prefix(start);
    // Its quote may have been escaped already.
    for (const std::string_view quote : {"&#39;", "&quot;"})
        if (text.starts_with(quote))
            return text.substr(quote.size());
    return text;
}

/// Whether `text`, from where a URL begins in its holder, brings only URLs that are allowed.
constexpr bool is_allowed_in(url_holder holder, std::string_view text, bool is_image) {
    if (holder == url_holder::srcset || holder == url_holder::list)
        return are_allowed_urls(text, holder == url_holder::srcset);
    return is_allowed_url(holder == url_holder::refresh ? url_of_refresh(text) : text, is_image);
}

/// The whole content of a meta refresh. Without a delay, browsers ignore it.
constexpr bool is_allowed_refresh(std::string_view content) {
    const std::string_view url = url_of_refresh(content, refresh_part::start);
    // A character reference in the template's text could hide a scheme.
    return is_allowed_url(url, false) &&
           !without_leading(url, is_scheme_character).starts_with('&');
}

} // namespace stubble::detail::html
