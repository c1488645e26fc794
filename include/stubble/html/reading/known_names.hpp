#pragma once

#include <stubble/base/name_hash.hpp>

#include <string_view>

// The elements whose names change how a page is read.
namespace stubble::detail::html {

enum class element : unsigned char {
    ordinary,
    image,
    object,
    meta,
    animation,
    annotation,
    svg,
    math,
    select,
    template_,
    column,
    frameset,
    // In HTML, only the end tag ends these.
    noscript,
    script,
    style,
    textarea,
    title,
    iframe,
    xmp,
    noembed,
    noframes,
    plaintext,
};

/// The names below, to ask whether an unfinished one may yet become one of them.
inline constexpr std::string_view known_elements =
    "img image object applet meta set animate annotation-xml svg math select template col frameset "
    "noscript "
    "script style textarea title iframe xmp noembed noframes plaintext";

constexpr element element_named(name_hash name) {
    switch (name) {
    case "img"_name:
    case "image"_name: return element::image;
    case "object"_name:
    case "applet"_name: return element::object;
    case "meta"_name: return element::meta;
    case "set"_name:
    case "animate"_name: return element::animation;
    case "annotation-xml"_name: return element::annotation;
    case "svg"_name: return element::svg;
    case "math"_name: return element::math;
    case "select"_name: return element::select;
    case "template"_name: return element::template_;
    case "col"_name: return element::column;
    case "frameset"_name: return element::frameset;
    case "noscript"_name: return element::noscript;
    case "script"_name: return element::script;
    case "style"_name: return element::style;
    case "textarea"_name: return element::textarea;
    case "title"_name: return element::title;
    case "iframe"_name: return element::iframe;
    case "xmp"_name: return element::xmp;
    case "noembed"_name: return element::noembed;
    case "noframes"_name: return element::noframes;
    case "plaintext"_name: return element::plaintext;
    default: return element::ordinary;
    }
}

constexpr std::string_view end_tag_of(element open) {
    constexpr std::string_view tags[] = {"</noscript", "</script", "</style", "</textarea",
                                         "</title",    "</iframe", "</xmp",   "</noembed",
                                         "</noframes", ""};
    return tags[static_cast<int>(open) - static_cast<int>(element::noscript)];
}

/// `words` has a space after each.
constexpr bool is_among(name_hash name, std::string_view words) {
    name_hash word = 0;
    for (std::size_t at = 0; at != words.size() && (words[at] != ' ' || word != name); ++at)
        word = words[at] == ' ' ? 0 : hash_with(word, words[at]);
    return word == name;
}

/// These start tags end SVG and MathML (13.2.6.5).
constexpr bool leaves_foreign_content(name_hash name) {
    switch (name) {
    case "path"_name: // the commonest, for speed
    case "g"_name: return false;
    default:
        return is_among(
            name, "b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 "
                  "head hr i img li listing menu meta nobr ol p pre ruby s small span strong "
                  "strike sub sup table tt u ul var ");
    }
}

constexpr bool is_void(name_hash name) {
    return is_among(name, "area base basefont bgsound br embed hr image img input keygen link meta "
                          "param source track wbr ");
}

/// Inside SVG's `foreignObject` and its like, these may close elements further out.
constexpr bool may_close_outer_elements(name_hash name) {
    return is_among(
        name,
        "table caption col colgroup tbody td tfoot th thead tr select template frame frameset "
        "html head body form mglyph malignmark ");
}

} // namespace stubble::detail::html
