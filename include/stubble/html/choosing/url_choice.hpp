#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/html/choosing/unsafe_reason.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/reading/attributes.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/style_reader.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/model/values/own_variants.hpp>

#include <string_view>

namespace stubble::detail::html {

/// Where the URL stands that `here` is in, or is just before. Its holder is `none` if there is
/// none.
constexpr url_site site_of(const context& here) {
    const content_state& content = here.content;
    const language in = here.at == state::before_value ? language_of(here.value_of) : content.in;
    const bool decodes = here.at != state::element_content && here.at != state::cdata;
    if (in == language::style &&
        (content.style.part == style_part::before_url || content.style.part == style_part::url))
        // A quote that is written as a character reference cannot be searched for.
        return {url_holder::style, here.quote,
                content.style.quote != 0 && content.style.quote != here.quote ? content.style.quote
                                                                              : '(',
                decodes};
    if (in != language::url && in != language::refresh)
        return {};
    const url_holder holder = in == language::refresh                ? url_holder::refresh
                              : here.value_of == attribute::srcset   ? url_holder::srcset
                              : here.value_of == attribute::url_list ? url_holder::list
                                                                     : url_holder::attribute;
    return {holder, here.quote, here.quote != 0 ? here.quote : '=', decodes};
}

/// Whether values here can only be parts of a query or a fragment. A list may begin a new URL, and
/// the content of a `meta` may turn out to be none.
constexpr bool is_in_query(const context& here) {
    return here.content.url.part == url_part::query && here.content.in != language::refresh &&
           here.value_of != attribute::srcset && here.value_of != attribute::url_list;
}

constexpr choice choose_in_url(const context& here, std::string_view next) {
    using enum url_part;
    url_state url = here.content.url;
    // After a lone `&`, an encoded value can name a character only if a semicolon follows.
    const std::string_view after_name = without_leading(next, is_alphanumeric);
    const bool is_ampersand =
        here.content.reference.is_lone_ampersand() && !after_name.empty() && after_name[0] != ';';
    if (is_ampersand)
        read_url(url, '&');
    const url_site site = site_of(here);
    const bool is_script = url.part == script || url.part == media_type;
    // In `srcset` a partial may have ended the URL, which only the watcher knows.
    if (is_script && site.holder != url_holder::srcset)
        return without_text(unsafe_reason::script_url);
    if (is_in_query(here))
        return {{place::url_component}};
    treatment how{place::url, site.quote, site.decodes};
    how.holder = site.holder;
    how.is_textless =
        is_script || (!is_ampersand && here.content.reference.is_open() && !is_settled(url));
    how.is_image = here.value_of == attribute::image || site.holder == url_holder::srcset ||
                   site.holder == url_holder::style;
    how.is_in_path = site.holder == url_holder::attribute &&
                     (url.part == slash || url.part == dots || url.part == segment) &&
                     !here.content.reference.is_open();
    how.may_be_prose = site.holder == url_holder::refresh && !here.tag.is_refresh;
    return {how, how.is_textless ? unsafe_reason::script_url : unsafe_reason::none};
}

} // namespace stubble::detail::html
