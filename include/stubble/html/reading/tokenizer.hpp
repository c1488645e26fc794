#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/html/reading/attributes.hpp>
#include <stubble/html/reading/content.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/elements.hpp>

#include <string_view>

// The states of the HTML tokenizer (html.spec.whatwg.org, 13.2.5), a character at a time.
namespace stubble::detail::html {

constexpr bool ends_tag_name(char c) {
    return c == '>' || c == '/' || is_html_space(c);
}

/// Whether `/>` could matter, as it does in SVG and MathML.
constexpr bool may_close_itself(const context& here) {
    return here.tag.in >= element::svg || here.tree.depth != 0;
}

/// Settles the name of the tag or attribute that is being read.
constexpr void end_name(context& here) {
    if (here.at == state::tag_name) {
        here.tag.in = element_named(here.name);
        here.tag.name = here.tree.depth != 0 ? here.name : 0;
    } else if (here.at == state::name && here.value_of <= attribute::data) {
        here.value_of = here.value_of == attribute::data ? attribute::plain
                                                         : attribute_named(here.name, here.tag);
    }
    here.name = 0;
}

constexpr void read_in_tag(context& here, char c, context_set& all) {
    const bool has_name = here.at == state::name || here.at == state::after_name;
    if (has_name && (c == '=' || is_html_space(c))) {
        end_name(here);
        here.at = c == '=' ? state::before_value : state::after_name;
    } else if (ends_tag_name(c)) {
        end_name(here);
        end_attribute(here);
        if (c == '>')
            return finish_tag(here, all);
        here.move_to(state::before_name);
        here.tag.after_slash = c == '/' && may_close_itself(here);
    } else if (here.at == state::tag_name) {
        here.name = hash_with(here.name, c);
        here.tag.is_custom = here.tag.is_custom || c == '-';
    } else {
        if (here.at != state::name) {
            end_attribute(here);
            here.move_to(state::name);
            here.tag.after_slash = false;
        }
        read_attribute_name(here, c);
    }
}

constexpr bool read_value(context& here, char c, context_set& all) {
    if (here.quote != 0 ? c == here.quote : c == '>' || is_html_space(c)) {
        end_attribute(here);
        here.move_to(state::before_name);
        if (c == '>')
            finish_tag(here, all);
    } else if (here.content.in != language::none) {
        return read_with_references(here, c, all);
    } else if (here.value_of == attribute::script_type || here.value_of == attribute::http_equiv) {
        read_keyword(here, c);
    }
    return true;
}

constexpr void begin_value(context& here, char quote) {
    here.at = state::value;
    here.quote = quote;
    here.content.in = language_of(here.value_of);
}

constexpr bool read_before_value(context& here, char c, context_set& all) {
    if (is_html_space(c))
        return true;
    const bool is_quote = c == '"' || c == '\'';
    begin_value(here, is_quote ? c : '\0');
    return is_quote || read_value(here, c, all);
}

constexpr bool read_text(context& here, char c, context_set& all) {
    if (c == '<' && here.content.reference.is_open())
        here.content = {language::lost};
    if (c == '<')
        here.at = state::tag_open;
    return c == '<' || here.content.in == language::none || read_with_references(here, c, all);
}

constexpr bool read_tag_open(context& here, char c, context_set& all) {
    if (is_letter(c)) {
        here.move_to(state::tag_name);
        here.name = hash_with(0, c);
    } else if (here.tag.is_end && c == '>') {
        resume_text(here);
    } else if (here.tag.is_end || c == '?') {
        here.move_to(state::bogus_comment);
        here.tag = {};
    } else if (c == '/') {
        here.tag.is_end = true;
    } else if (c == '!') {
        here.at = state::declaration;
    } else {
        here.at = state::text;
        read_decoded(here, '<', all);
        return read_text(here, c, all);
    }
    return true;
}

/// Outlook reads what follows `<!--[if ...]>` as HTML.
constexpr void read_condition(context& here, char c, context_set& all) {
    if (c == '>' && here.opening == 2 && !here.is_embedded) {
        context embedded;
        embedded.is_embedded = true;
        all.add(embedded);
    }
    here.opening = c == '>' ? 0 : c == ']' ? 2 : 1;
}

/// `closing` counts dashes, up to two; 3 stands for `--!`, and 4 and 5 for `<!--` and `<!---`.
constexpr void read_comment(context& here, char c, context_set& all) {
    const unsigned seen = here.closing;
    if (c == '>' && seen >= 2)
        return resume_text(here);
    if (here.opening != 0 || (seen == 4 && c == '['))
        read_condition(here, c, all);
    if (c == '-')
        here.closing = seen == 4 ? 5 : seen == 0 || seen == 3 ? 1 : 2;
    else
        here.closing = c == '!' && (seen == 2) ? 3 : 0;
}

/// A CDATA section exists only in SVG and MathML. Parsers differ on it in integration points.
constexpr void begin_cdata(context& here, context_set& all) {
    context section = here;
    section.at = state::cdata;
    section.opening = 0;
    const bool is_certain = here.tree.is_foreign();
    const bool is_possible = here.tree.is_vague || here.tree.depth != 0;
    here.move_to(state::bogus_comment);
    if (is_certain)
        here = section;
    else if (is_possible)
        all.add(section);
}

constexpr void read_declaration(context& here, char c, context_set& all) {
    constexpr std::string_view cdata = "[CDATA[";
    if (c == '-' && here.opening == 0) {
        const bool opens = here.closing == 1;
        here.move_to(opens ? state::comment : state::declaration);
        here.closing = opens ? 4 : 1;
    } else if (here.closing == 0 && c == cdata[here.opening]) {
        if (++here.opening == cdata.size())
            begin_cdata(here, all);
    } else if (c == '>') {
        resume_text(here);
    } else {
        here.move_to(state::bogus_comment);
    }
}

/// Brackets are held back until it is known that they do not end the section.
constexpr void read_cdata(context& here, char c, context_set& all) {
    if (c == '>' && here.closing == 2) {
        here.at = state::text;
        here.closing = 0;
        return;
    }
    if (c == ']' && here.closing != 2) {
        ++here.closing;
        return;
    }
    for (; c != ']' && here.closing != 0;
         here.closing = static_cast<unsigned char>(here.closing - 1)) {
        const unsigned char held = here.closing;
        here.closing = 0;
        read_decoded(here, ']', all);
        here.closing = held;
    }
    read_decoded(here, c, all);
}

/// The "script data escaped" states: after `<!--`, a `<script` hides the next end tag.
constexpr void read_script_hiding(context& here, char c) {
    const std::string_view wanted = here.hiding == 0 ? "<!--" : "<script";
    const bool is_whole = here.opening == wanted.size();
    here.opening = static_cast<unsigned char>(
        !is_whole && here.hiding != 2 && to_lower(c) == wanted[here.opening] ? here.opening + 1
        : c == '<'                                                           ? 1
                                                                             : 0);
    if (here.hiding == 0 && here.opening == wanted.size()) {
        here.hiding = 1;
        here.dashes = 2;
        here.opening = 0;
    } else if (here.hiding != 0) {
        here.hiding = c == '>' && here.dashes == 2   ? 0
                      : is_whole && ends_tag_name(c) ? 2
                                                     : here.hiding;
        here.dashes = c != '-' ? 0 : here.dashes == 0 ? 1 : 2;
    }
}

constexpr void read_element_content(context& here, char c, context_set& all) {
    if ((here.closing != 0 || c == '<') && here.tag.in != element::plaintext) {
        const std::string_view end = end_tag_of(here.tag.in);
        const bool is_whole = here.closing == end.size();
        if (is_whole && ends_tag_name(c) && here.hiding != 2) {
            here.move_to(state::before_name);
            here.tag = {here.tag.in, true};
            read_in_tag(here, c, all);
            return;
        }
        here.hiding = is_whole && ends_tag_name(c) ? 1 : here.hiding;
        here.closing = static_cast<unsigned char>(!is_whole && to_lower(c) == end[here.closing]
                                                      ? here.closing + 1
                                                  : c == '<' ? 1
                                                             : 0);
    }
    if (here.tag.in == element::script && (here.hiding != 0 || here.opening != 0 || c == '<'))
        read_script_hiding(here, c);
    read_decoded(here, c, all);
}

/// Moves one reading past one character of the template's text. Returns false if that could end a
/// URL's scheme unseen.
constexpr bool read(context& here, char c, context_set& all) {
    switch (here.at) {
    case state::text: return read_text(here, c, all);
    case state::tag_open: return read_tag_open(here, c, all);
    case state::before_value: return read_before_value(here, c, all);
    case state::value: return read_value(here, c, all);
    case state::element_content: read_element_content(here, c, all); break;
    case state::cdata: read_cdata(here, c, all); break;
    case state::declaration: read_declaration(here, c, all); break;
    case state::comment: read_comment(here, c, all); break;
    case state::bogus_comment:
        if (c == '>')
            resume_text(here);
        break;
    case state::lost: break;
    default: read_in_tag(here, c, all);
    }
    return true;
}

/// The one character that can change `here`, or 0 if there are several.
constexpr char only_stop(const context& here) {
    if (here.content.in != language::none)
        return here.value_of == attribute::url && here.content.url.part == url_part::query &&
                       !here.content.reference.is_open()
                   ? here.quote
                   : '\0';
    if (here.at == state::value)
        return here.value_of == attribute::script_type || here.value_of == attribute::http_equiv
                   ? '\0'
                   : here.quote;
    if (here.closing != 0 || here.opening != 0 || here.hiding != 0)
        return '\0';
    return here.at == state::text || here.at == state::element_content ? '<'
           : here.at == state::comment                                 ? '-'
                                                                       : '\0';
}

} // namespace stubble::detail::html
