#pragma once

#include <stubble/base/search.hpp>
#include <stubble/escapes/treatment.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/hindrance.hpp>
#include <stubble/html/transitions.hpp>

#include <string_view>

namespace stubble::detail::html {

constexpr treatment in_url(place at, char quote, url_holder holder) {
    treatment how{at, quote, true};
    how.holder = holder;
    return how;
}

constexpr url_holder holder_of(const context& here) {
    return here.content.in == language::style     ? url_holder::style
           : here.content.in == language::refresh ? url_holder::refresh
           : here.value_of == attribute::srcset   ? url_holder::srcset
           : here.value_of == attribute::url_list ? url_holder::list
                                                  : url_holder::attribute;
}

/// Whether `next` makes a name of a segment that is only dots so far.
constexpr bool names_segment(std::string_view next) {
    next = without_leading(next, [](char c) { return c == '.'; });
    return !next.empty() && (is_alphanumeric(next[0]) || next[0] == '-' || next[0] == '_');
}

constexpr treatment in_segment(treatment how, const url_state& url, std::string_view next) {
    using enum url_part;
    const char first = next.empty() ? '\0' : next[0];
    how.at = place::url_segment;
    how.guards_dots = (url.part == slash || url.part == dots) && !names_segment(next);
    how.guards_host = (url.part == slash || (url.part == dots && !url.is_named)) &&
                      (first == '/' || first == '\\' || first == '\0');
    how.next = how.guards_host ? first : '\0';
    return how;
}

/// In the host, or after a value that may have left the URL anywhere.
constexpr treatment in_open_url(treatment how, const url_state& url, std::string_view next,
                                char quote) {
    using enum url_part;
    const char first = next.empty() ? '\0' : next[0];
    how.url = (url.part == host || url.part == host_start) && continues_host(url, next) ? host_open
                                                                                        : url.part;
    how.numbers_host = how.url == host && !url.is_named && !url.is_checked;
    how.url = how.url == host && url.is_checked ? unknown : how.url;
    how.next = first;
    how.guards_dots = url.part == unknown && !names_segment(next);
    how.guards_host = first == '\0' || (first != quote && !contains("/?#)> ", first));
    return how;
}

constexpr choice choose_in_url(const context& here, std::string_view next) {
    using enum url_part;
    url_state url = here.content.url;
    // After a lone `&`, an encoded value can name a character only if a semicolon follows.
    const std::string_view after_name = without_leading(next, is_alphanumeric);
    if (here.content.reference == "&"_name && !after_name.empty() && after_name[0] != ';')
        read_url(url, '&');
    else if (here.content.reference != 0 && !is_settled(url))
        return refusal(hindrance::script_url);
    if (url.part == script || url.part == media_type)
        return refusal(hindrance::script_url);
    treatment how = in_url(place::url_continued, here.quote, holder_of(here));
    how.decodes = here.at != state::element_content && here.at != state::cdata;
    how.is_image = here.value_of == attribute::image || how.holder == url_holder::srcset ||
                   how.holder == url_holder::style;
    if (here.content.in_descriptor || url.part == query || url.part == opaque ||
        url.part == colon || url.part == colon_slash)
        return {{place::url_component}};
    if (url.part == scheme || url.part == slash || url.part == dots || url.part == segment)
        return {in_segment(how, url, next)};
    if (url.part != start)
        return {in_open_url(how, url, next, here.quote)};
    how.at = place::whole_url;
    return {how};
}

} // namespace stubble::detail::html
