#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/known_names.hpp>

#include <string_view>

// What the name of an attribute says of its value, and what some values say of their element.
namespace stubble::detail::html {

inline constexpr std::string_view known_attributes =
    "action archive background xml:base cite classid codebase data- formaction href xlink:href "
    "longdesc "
    "manifest ping poster profile srcset usemap imagesrcset style srcdoc attributename by from to "
    "values type http-equiv content encoding on aria-";

/// A custom element gives its attributes meanings of its own. Only the commonest names are taken to
/// mean what they do in HTML.
constexpr attribute attribute_named(name_hash name, const tag_state& tag) {
    const element owner = tag.in;
    const auto unless_custom = [&](attribute kind) {
        return tag.is_custom ? attribute::plain : kind;
    };
    switch (name) {
    case "action"_name:
    case "formaction"_name:
    case "xml:base"_name: return attribute::url;
    case "cite"_name:
    case "longdesc"_name:
    case "manifest"_name:
    case "profile"_name:
    case "usemap"_name: return unless_custom(attribute::url);
    case "classid"_name:
    case "codebase"_name:
    case "data"_name: return owner == element::object ? attribute::url : attribute::plain;
    case "href"_name:
    case "xlink:href"_name:
    case "src"_name: return owner == element::image ? attribute::image : attribute::url;
    case "background"_name: return unless_custom(attribute::image);
    case "poster"_name: return attribute::image;
    case "srcset"_name:
    case "imagesrcset"_name: return attribute::srcset;
    case "archive"_name: return owner == element::object ? attribute::url_list : attribute::plain;
    case "ping"_name: return attribute::url_list;
    case "style"_name: return attribute::style;
    case "srcdoc"_name: return attribute::srcdoc;
    case "type"_name: return owner == element::script ? attribute::script_type : attribute::plain;
    case "http-equiv"_name:
        return owner == element::meta ? attribute::http_equiv : attribute::plain;
    case "content"_name: return owner == element::meta ? attribute::content : attribute::plain;
    case "encoding"_name:
        return owner == element::annotation ? attribute::encoding : attribute::plain;
    case "attributename"_name:
    case "by"_name:
    case "from"_name:
    case "to"_name:
    case "values"_name: return owner == element::animation ? attribute::unknown : attribute::plain;
    default: return attribute::plain;
    }
}

/// After `data-`, the name begins anew: frameworks take their attributes with it too.
constexpr void read_attribute_name(context& here, char c) {
    if (here.value_of > attribute::data)
        return;
    here.name = hash_with(here.name, c);
    here.is_framework_handler = here.is_framework_handler || here.name == "@"_name ||
                                here.name == "hx-on"_name || here.name == "x-on:"_name ||
                                here.name == "v-on:"_name;
    if (here.value_of == attribute::plain &&
        (here.name == "on"_name || here.name == "data-"_name || here.name == "aria-"_name)) {
        here.value_of = here.name == "on"_name ? attribute::handler : attribute::data;
        here.name = 0;
    }
}

constexpr language language_of(attribute kind) {
    switch (kind) {
    case attribute::url:
    case attribute::image:
    case attribute::srcset:
    case attribute::url_list: return language::url;
    case attribute::handler:
    case attribute::json: return language::script;
    case attribute::style: return language::style;
    case attribute::content: return language::refresh;
    default: return language::none;
    }
}

/// An attribute or a value that is not known may be any that matters. Code is the stricter reading.
constexpr void assume_the_worst(tag_state& tag) {
    if (tag.in == element::script && tag.type == script_type::unsaid)
        tag.type = script_type::code;
    tag.may_refresh = tag.in == element::meta;
}

/// The value of `type` or `http-equiv`. Only its last word, between other characters, is kept.
constexpr void read_keyword(context& here, char c) {
    constexpr std::string_view code = "javascript ecmascript jscript livescript vbscript "
                                      "typescript coffeescript babel jsx module ";
    if (is_letter(c)) {
        here.name = hash_with(here.name, c);
        here.opening = 1;
        return;
    }
    const bool is_type = here.value_of == attribute::script_type;
    here.tag.is_refresh = here.tag.is_refresh || (!is_type && here.name == "refresh"_name);
    if (c == '&' || here.tag.is_refresh || (is_type && here.name != 0 && is_among(here.name, code)))
        assume_the_worst(here.tag);
    else if (is_type && here.tag.type == script_type::unsaid && here.name != 0 &&
             is_among(here.name, "json importmap speculationrules "))
        here.tag.type = script_type::json;
    here.name = 0;
}

/// Only the first `type` counts, and an empty one means code.
constexpr void end_attribute(context& here) {
    if (here.value_of != attribute::script_type && here.value_of != attribute::http_equiv)
        return;
    read_keyword(here, ' ');
    if (here.value_of == attribute::script_type && here.tag.type == script_type::unsaid)
        here.tag.type = here.opening != 0 ? script_type::inert : script_type::code;
}

} // namespace stubble::detail::html
