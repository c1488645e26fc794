#pragma once

// What contextual HTML decides about a tag at compile time.

#include <stubble/escapes/escape_option.hpp>
#include <stubble/model/shapes/scalars.hpp>
#include <stubble/printing/escaper.hpp>

namespace stubble::detail::html {

enum class place : unsigned char {
    text,
    inert_script, // as text, but JSON stays as it is
    attribute_name,
    // URLs
    url,           // the whole URL decides, at run time
    url_component, // in a query or a fragment
    // CSS
    style_value,
    style_name,
    style_string,
    // JavaScript
    script_string,
    script_expression, // only numbers and JSON
    // Only numbers
    textless,
};

constexpr bool is_url_place(place at) {
    return at == place::url || at == place::url_component;
}

enum class url_holder : unsigned char { none, attribute, srcset, list, style, refresh };

/// Where a URL stands in the page.
struct url_site {
    url_holder holder{};
    /// Of the attribute; 0 if there is none, or it is unquoted.
    char quote = 0;
    /// The character just before the URL.
    char opener = 0;
    /// Whether the browser decodes character references here.
    bool decodes = false;

    constexpr bool operator==(const url_site&) const = default;
};

/// It has no braces so that the constructor is defined here. g++ 12 cannot define one that it first
/// needs within a constraint.
inline constexpr url_site no_url_site;

/// What null prints, where to print nothing would change the meaning of what follows.
enum class null_form : unsigned char { nothing, quotes, keyword, empty_pattern };

/// What the text after a value could do to it.
struct neighbour {
    /// Whether the rest is known. It is not where a tag follows, or the template ends.
    bool is_known = false;
    /// The next character, if it ends a URL's host or segment.
    char delimiter = 0;
    bool may_end_comment = false;
    /// As in `{{n}}.toFixed()` and `{{n}}in`. But `{{n}}.5` and `{{n}}e3` are meant as one number.
    bool is_member_access = false;
    bool is_word = false;
    /// It would make the value the name of a CSS function.
    bool is_call = false;
    /// That function is `url`, so even an empty value would change what follows.
    bool is_url = false;

    constexpr bool operator==(const neighbour&) const = default;
};

/// Each member takes one byte, so that held_output.hpp can store it as it is.
struct treatment {
    place at{};
    /// Of the attribute, if the value stands in one.
    char quote = 0;
    /// Whether the browser decodes character references here.
    bool decodes = false;
    /// Whether text is refused even so. Numbers still need to know their place.
    bool is_textless = false;
    /// After `&#` in a URL, a script or a style, a number would choose any character.
    bool is_in_reference = false;
    /// In a comment, whose end the value must not help to make.
    bool is_in_comment = false;
    /// Whether `trusted_html` is ordinary text, as in an attribute or a title.
    bool holds_no_markup = false;
    /// The element, plus one, if the value stands where its attributes do.
    unsigned char attributes_of = 0;
    null_form null{};
    neighbour next = {};

    // In a URL
    url_holder holder{};
    bool is_image = false;
    /// Past the host, where a number cannot do harm.
    bool is_in_path = false;
    /// In the content of a `meta` that may not be a refresh at all.
    bool may_be_prose = false;

    // In a script
    /// In a string: the characters around it make more of them special.
    bool is_strict = false;
    /// Outside strings: the tokens before and after must stay apart from it.
    bool is_code = false;
    bool is_json = false;

    constexpr bool operator==(const treatment&) const = default;
};

/// Whether the escape of `html` is all that a value needs.
constexpr bool is_ordinary_text(const treatment& how) {
    return how.at == place::text && !how.is_in_comment;
}

constexpr bool spares_integers_in(const treatment& how) {
    return !how.is_code && (how.at != place::url || how.is_in_path);
}

constexpr bool spares_floats_in(const treatment& how) {
    return spares_integers_in(how) && !is_url_place(how.at);
}

constexpr bool minds_null_in(const treatment& how) {
    return how.null != null_form::nothing || how.at == place::url ||
           ((how.at == place::style_value || how.at == place::style_name) && !how.next.is_known);
}

/// Whether the treatment does all that the helper `html` would.
constexpr bool covers_html(const treatment& how) {
    return how.at <= place::inert_script || is_url_place(how.at);
}

/// The same for the helper `escape_json`.
constexpr bool covers_json(const treatment& how) {
    return how.at == place::script_string;
}

constexpr bool admits_form(const treatment& how, value_form form) {
    const place at = how.is_textless ? place::textless : how.at;
    if (form == value_form::null || form == value_form::number)
        return !how.is_in_reference;
    // Within a string, JSON is nearly always a mistake for the value itself.
    if (at == place::script_expression || at == place::script_string)
        return (form == value_form::json) == (at == place::script_expression);
    return at != place::textless;
}

} // namespace stubble::detail::html
