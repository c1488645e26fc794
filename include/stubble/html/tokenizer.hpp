#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/script.hpp>
#include <stubble/html/url.hpp>

#include <string_view>

// The states of the HTML tokenizer, a character at a time.
namespace stubble::detail::html {

constexpr bool is_html_space(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
}

constexpr element element_named(packed_name name, bool in_foreign) {
    switch (name) {
    case "svg"_name:
    case "math"_name: return element::foreign;
    case "set"_name:
    case "animate"_name: return element::animation;
    case "script"_name: return element::script;
    case "style"_name: return element::style;
    case "title"_name: return in_foreign ? element::ordinary : element::title;
    case "textarea"_name: return in_foreign ? element::ordinary : element::textarea;
    case "iframe"_name: return in_foreign ? element::ordinary : element::iframe;
    case "xmp"_name: return in_foreign ? element::ordinary : element::xmp;
    case "noembed"_name: return in_foreign ? element::ordinary : element::noembed;
    case "noframes"_name: return in_foreign ? element::ordinary : element::noframes;
    default: return element::ordinary;
    }
}

constexpr std::string_view end_tag_of(element open) {
    switch (open) {
    case element::script: return "</script";
    case element::style: return "</style";
    case element::title: return "</title";
    case element::textarea: return "</textarea";
    case element::iframe: return "</iframe";
    case element::xmp: return "</xmp";
    case element::noembed: return "</noembed";
    default: return "</noframes";
    }
}

constexpr attribute attribute_named(packed_name name, element owner) {
    switch (name) {
    case "action"_name:
    case "archive"_name:
    case "background"_name:
    case "base"_name:
    case "cite"_name:
    case "classid"_name:
    case "codebase"_name:
    case "data"_name:
    case "formaction"_name:
    case "href"_name:
    case "icon"_name:
    case "longdesc"_name:
    case "manifest"_name:
    case "ping"_name:
    case "poster"_name:
    case "profile"_name:
    case "src"_name:
    case "usemap"_name: return attribute::url;
    case "srcset"_name:
    case "imagesrcset"_name: return attribute::url_list;
    case "style"_name: return attribute::style;
    case "srcdoc"_name: return attribute::srcdoc;
    case "attributename"_name:
    case "by"_name:
    case "from"_name:
    case "to"_name:
    case "values"_name: return owner == element::animation ? attribute::unknown : attribute::plain;
    default: return has_prefix(name, "on"_name) ? attribute::handler : attribute::plain;
    }
}

/// Settles the name of the tag or attribute that is being read.
constexpr void end_name(context& here) {
    if (here.at == state::tag_name)
        here.in = element_named(here.name, here.foreign_depth != 0);
    else if (here.at == state::name && here.value_of != attribute::unknown)
        here.value_of = attribute_named(here.name, here.in);
    here.name = 0;
}

constexpr void end_tag(context& here) {
    if (here.in == element::foreign && here.is_end_tag && here.foreign_depth != 0)
        --here.foreign_depth;
    else if (here.in == element::foreign && !here.is_end_tag && !here.after_slash)
        here.foreign_depth = here.foreign_depth < 64 ? here.foreign_depth + 1 : 64;
    const bool has_content = here.in >= element::script && !here.is_end_tag &&
                             !(here.after_slash && here.foreign_depth != 0);
    here = here.moved_to(has_content ? state::element_content : state::text);
    // In SVG, character references and markup work inside a script.
    if (here.foreign_depth != 0 && here.is_script())
        here.script = lost_script;
}

constexpr void read_in_tag(context& here, char c) {
    const bool space = is_html_space(c);
    const bool has_name = here.at == state::name || here.at == state::after_name;
    if (c == '<') {
        here = here.moved_to(state::lost);
    } else if (c == '>') {
        end_name(here);
        end_tag(here);
    } else if (has_name && (space || c == '=')) {
        end_name(here);
        here.at = space ? state::after_name : state::before_value;
    } else if (space || c == '/') {
        end_name(here);
        here = here.moved_to(state::before_name);
        here.after_slash = c == '/' && here.in >= element::foreign;
    } else {
        if (here.at == state::before_name || here.at == state::after_name)
            here = here.moved_to(state::name);
        // Of `xlink:href`, only `href` counts.
        const bool drops_prefix = c == ':' && !has_prefix(here.name, "on"_name);
        if (here.value_of != attribute::unknown)
            here.name = drops_prefix ? 0 : append(here.name, c);
    }
}

constexpr void read_tag_open(context& here, char c) {
    if (is_letter(c)) {
        here.at = state::tag_name;
        here.name = append(0, c);
    } else if (here.is_end_tag) {
        here = here.moved_to(state::text);
        here.at = c == '>' ? state::text : state::bogus_comment;
    } else if (c == '/') {
        here.is_end_tag = true;
    } else if (c != '<') {
        here.at = c == '!' ? state::declaration : c == '?' ? state::bogus_comment : state::text;
    }
}

/// `closing` counts dashes, up to two; 3 stands for `--!`, and 4 and 5 for `<!--` and `<!---`.
constexpr void read_comment(context& here, char c) {
    const unsigned seen = here.closing;
    if (c == '>' && seen >= 2)
        here = here.moved_to(state::text);
    else if (c == '-')
        here.closing = seen == 4 ? 5 : seen == 0 || seen == 3 ? 1 : 2;
    else
        here.closing = c == '!' && seen == 2 ? 3 : 0;
}

constexpr void read_declaration(context& here, char c) {
    if (c == '-') {
        here.at = here.closing == 1 ? state::comment : here.at;
        here.closing = here.closing == 1 ? 4 : 1;
    } else {
        // A CDATA section ends at `]]>` in SVG, and at `>` elsewhere.
        here = here.moved_to(c == '[' && here.foreign_depth != 0 ? state::lost
                             : c == '>'                          ? state::text
                                                                 : state::bogus_comment);
    }
}

/// After `<!--`, a `<script` changes where the element ends.
constexpr void read_script_hiding(context& here, char c) {
    constexpr std::string_view sequence = "<!--<script";
    constexpr unsigned char in_comment = 4;
    const unsigned char restart = here.hiding >= in_comment ? in_comment : 0;
    here.hiding = static_cast<unsigned char>(to_lower(c) == sequence[here.hiding] ? here.hiding + 1
                                             : c == '<'                           ? restart + 1
                                                                                  : restart);
    if (here.hiding == sequence.size())
        here = here.moved_to(state::lost);
    else if (here.hiding >= in_comment)
        here.script = lost_script;
}

constexpr void read_element_content(context& here, char c) {
    if (here.closing != 0 || c == '<') {
        const std::string_view end = end_tag_of(here.in);
        if (here.closing == end.size() && (is_html_space(c) || c == '/' || c == '>')) {
            here = here.moved_to(state::before_name);
            here.is_end_tag = true;
            return read_in_tag(here, c);
        }
        const bool goes_on = here.closing != end.size() && to_lower(c) == end[here.closing];
        here.closing = static_cast<unsigned char>(goes_on ? here.closing + 1 : c == '<' ? 1 : 0);
    }
    if (here.in != element::script)
        return;
    read_script(here.script, c);
    if (here.hiding != 0 || c == '<')
        read_script_hiding(here, c);
}

constexpr bool read_value(context& here, char c) {
    if (here.quote != 0 ? c == here.quote : is_html_space(c)) {
        here = here.moved_to(state::before_name);
    } else if (here.quote == 0 && c == '>') {
        end_tag(here);
    } else if (here.is_url()) {
        return read_url(here, c);
    } else if (here.is_script()) {
        // A character reference could stand for a quote.
        if (here.closing != 0 && (is_letter(c) || c == '#'))
            here.script = lost_script;
        here.closing = c == '&' ? 1 : 0;
        read_script(here.script, c);
    }
    return true;
}

/// Moves past one character of static text. Returns false if it completes a URL's scheme that a
/// value had a part in.
constexpr bool read(context& here, char c) {
    switch (here.at) {
    case state::text: here.at = c == '<' ? state::tag_open : here.at; break;
    case state::tag_open: read_tag_open(here, c); break;
    case state::before_value:
        if (is_html_space(c))
            break;
        here.at = state::value;
        if (c != '"' && c != '\'')
            return read_value(here, c);
        here.quote = c;
        break;
    case state::value: return read_value(here, c);
    case state::declaration: read_declaration(here, c); break;
    case state::comment: read_comment(here, c); break;
    case state::bogus_comment: here.at = c == '>' ? state::text : here.at; break;
    case state::element_content: read_element_content(here, c); break;
    case state::lost: break;
    default: read_in_tag(here, c);
    }
    return true;
}

/// The one character that can change `here`, or 0 if there are several.
constexpr char only_stop(const context& here) {
    if (here.at == state::text ||
        (here.at == state::element_content && here.closing == 0 && here.in != element::script))
        return '<';
    if (here.at == state::comment && here.closing == 0)
        return '-';
    const bool is_settled_url = here.value_of == attribute::url && here.url == url_part::rest;
    if (here.at == state::value && (is_settled_url || (!here.is_url() && !here.is_script())))
        return here.quote;
    return '\0';
}

} // namespace stubble::detail::html
