#pragma once

#include <stubble/escapes/url_reader.hpp>
#include <stubble/printing/escaper.hpp>

// What contextual HTML decides about a tag at compile time.
namespace stubble::detail::inline escapes {

enum class place : unsigned char {
    text,
    inert_script, // as text, but JSON stays as it is
    attribute_name,
    // URLs
    whole_url,
    url_segment,
    url_component,
    url_continued, // what stands before it decides
    refresh,       // the content of a meta refresh, before its URL is known to begin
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
    return at >= place::whole_url && at <= place::refresh;
}

/// What holds a URL.
enum class url_holder : unsigned char { attribute, srcset, list, style, refresh };

/// What null prints, where to print nothing would change the meaning of what follows.
enum class null_form : unsigned char { nothing, quotes, keyword, empty_pattern };

struct treatment {
    place at{};
    /// Of the attribute, if the value stands in one.
    char quote = 0;
    /// Whether the browser decodes character references here.
    bool decodes = false;
    /// Whether text is refused even so. Numbers still need to know their place in a URL.
    bool is_textless = false;
    /// After `&#` in a URL, a script or a style, a number would choose any character.
    bool is_in_reference = false;
    /// The end of the value must not help to end a comment.
    bool guards_comment = false;
    null_form null{};

    url_holder holder{};
    bool is_image = false;
    /// `unknown` if only the output so far can tell.
    url_part url{};
    /// The host so far has no dot, as in `node{{n}}`, so a number goes on with it.
    bool numbers_host = false;
    /// The template's own `/` may stand before it.
    bool may_follow_slash = false;
    /// `.` and `..` could be a whole segment.
    bool guards_dots = false;
    /// What follows could make, or go on with, a host if the value is empty.
    bool guards_host = false;
    /// The template's next character, or 0 if that is not known.
    char next = 0;

    /// In a string: the characters around it make more of them special.
    bool is_strict = false;
    /// In code: the tokens before and after must stay apart from it.
    bool is_code = false;
    bool after_token = false;
    bool before_dot = false;
    bool before_word = false;

    constexpr bool operator==(const treatment&) const = default;
};

constexpr bool admits_form(const treatment& how, value_form form) {
    const place at = how.is_textless ? place::textless : how.at;
    if (form == value_form::null || form == value_form::number)
        return !how.is_in_reference;
    // Within a string, JSON is nearly always a mistake for the value itself.
    if (at == place::script_expression || at == place::script_string)
        return (form == value_form::json) == (at == place::script_expression);
    return at != place::textless;
}

} // namespace stubble::detail::inline escapes
