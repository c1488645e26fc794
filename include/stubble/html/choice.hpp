#pragma once


#include <stubble/escapes/treatment.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/readings.hpp>
#include <stubble/html/transitions.hpp>

#include <cstddef>
#include <string_view>

// Chooses the treatment of a value. It must be safe in every reading. `next` is the template's text
// after the tag; it is empty where another tag follows.
namespace stubble::detail::html {

/// Why text may not stand somewhere.
enum class hindrance : unsigned char {
    none,
    tag_name,
    attribute_name,
    unquoted,
    unknown_attribute,
    srcdoc,
    declaration,
    end_tag,
    script_url,
    handler,
    script,
    style,
    joins_neighbours,
    in_reference,
    several_readings,
    lost,
};

struct choice {
    treatment how = {};
    hindrance why{};
};

constexpr choice refusal(hindrance why) {
    return {{place::textless}, why};
}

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

constexpr choice choose_in_style(const context& here, std::string_view next) {
    const style_state& css = here.content.style;
    if (here.content.reference != 0 || css.last == '\\' || css.last == '@')
        return refusal(hindrance::style);
    if (css.part == style_part::before_url || css.part == style_part::url)
        return choose_in_url(here, next);
    if (css.part == style_part::string && css.in_value && css.depth == 0)
        return {{place::style_string}};
    // The value must not choose the function.
    if (css.part != style_part::code ||
        without_leading(next, is_style_name_character).starts_with('('))
        return refusal(hindrance::style);
    if (css.in_value)
        return {{place::style_value}};
    return css.last == '.' ? choice{{place::style_name}} : refusal(hindrance::style);
}

constexpr void keep_token_apart(treatment& how, script_state js, std::string_view next) {
    const bool in_name =
        js.last == trail::word && expected_after(js.after_dot ? 0 : js.word) == expects::operator_;
    const std::string_view rest = without_leading(next, is_space);
    how.is_code = true;
    how.after_token = !in_name;
    how.before_dot = !in_name && next.size() > 1 && next[0] == '.' && !is_digit(next[1]);
    // `{{n}}000`, `{{n}}e3` and `{{n}}n` are meant to be one number.
    how.before_word = !in_name && next.size() > 1 && is_letter(next[0]) && is_letter(next[1]);
    if (js.part == script_part::slash && js.next != expects::operator_)
        how.null = next.empty() || next[0] == '/' || next[0] == '*' ? null_form::empty_pattern
                                                                    : null_form::nothing;
    else if (!in_name &&
             (js.part == script_part::slash || (!rest.empty() && !contains(";,)]}", rest[0]) &&
                                                rest[0] != how.quote && !rest.starts_with("</"))))
        how.null = null_form::keyword;
}

constexpr choice choose_in_script(const context& here, std::string_view next) {
    script_state js = here.content.script;
    choice chosen = refusal(here.at == state::value ? hindrance::handler : hindrance::script);
    treatment& how = chosen.how;
    how.quote = here.quote;
    how.decodes = here.at == state::value;
    if (js.part == script_part::string) {
        if (js.last == trail::backslash || here.content.reference != 0)
            return chosen;
        how = {place::script_string};
        how.is_strict =
            js.quote == '`' || here.closing != 0 || here.hiding != 0 || here.at == state::cdata;
    } else if (js.part <= script_part::slash) {
        keep_token_apart(how, js, next);
        end_word(js);
        const bool is_code = js.part == script_part::code || js.next == expects::operator_;
        if (is_code && (here.content.reference == 0 || here.content.reference == "&"_name))
            how.at = place::script_expression;
        // After an operand, JSON is harmless but a mistake; unless another way leads here too.
        how.is_textless = js.part == script_part::code && js.next == expects::operator_ &&
                          here.content.reference == 0;
    } else if (js.part == script_part::lost) {
        how.is_code = true;
    }
    return chosen;
}

constexpr choice choose_in_content(const context& here, std::string_view next) {
    switch (here.content.in) {
    case language::url: return choose_in_url(here, next);
    case language::script: return choose_in_script(here, next);
    case language::style: return choose_in_style(here, next);
    case language::refresh:
        if (here.content.refresh >= refresh_part::equals)
            return choose_in_url(here, next);
        return {here.tag.may_refresh ? in_url(place::refresh, here.quote, url_holder::refresh)
                                     : treatment{}};
    case language::lost: {
        choice chosen = refusal(hindrance::lost);
        chosen.how.is_code = here.value_of == attribute::handler ||
                             here.tag.in == element::script || here.tree.has(open_kind::script);
        return chosen;
    }
    default: return {{here.is_inert_script() ? place::inert_script : place::text}};
    }
}

/// Refuses text, but keeps what numbers need.
constexpr choice hindered(choice chosen, hindrance why) {
    if (chosen.how.at == place::url_continued && chosen.how.url == url_part::host &&
        !chosen.how.numbers_host) {
        chosen.how.is_textless = true;
    } else {
        chosen.how.guards_host = false;
        chosen.how.at = place::textless;
    }
    chosen.why = why;
    return chosen;
}

constexpr choice choose_in_value(context here, std::string_view next) {
    const bool is_first = here.at == state::before_value;
    if (is_first)
        begin_value(here, '\0');
    choice chosen = choose_in_content(here, next);
    if (is_first)
        chosen.how.null = null_form::quotes;
    if (here.quote == 0)
        return hindered(chosen, hindrance::unquoted);
    if (here.value_of == attribute::srcdoc || here.value_of == attribute::unknown)
        return refusal(here.value_of == attribute::srcdoc ? hindrance::srcdoc
                                                          : hindrance::unknown_attribute);
    return chosen;
}

constexpr choice choose(const context& here, std::string_view next) {
    switch (here.at) {
    case state::text:
    case state::comment: return choose_in_content(here, next);
    case state::tag_open:
    case state::tag_name: return refusal(hindrance::tag_name);
    case state::before_value:
    case state::value: return choose_in_value(here, next);
    case state::declaration:
    case state::bogus_comment: return refusal(hindrance::declaration);
    case state::cdata:
        return here.content.in == language::script ? choose_in_content(here, next)
                                                   : refusal(hindrance::declaration);
    case state::element_content: {
        // After a lone `<`, no script's value can go on with a tag.
        const unsigned harmless = here.content.in == language::script ? 1 : 0;
        const choice chosen = choose_in_content(here, next);
        return here.closing > harmless || here.opening > harmless
                   ? hindered(chosen, hindrance::end_tag)
                   : chosen;
    }
    case state::lost: {
        choice chosen = refusal(hindrance::lost);
        chosen.how.is_code = true;
        return chosen;
    }
    default:
        return here.at == state::name && here.value_of == attribute::data
                   ? choice{{place::attribute_name}}
                   : refusal(hindrance::attribute_name);
    }
}

/// Whether the text on both sides, as `-` and `->` in a comment, means something else if the value
/// between them is empty.
constexpr bool joins_if_empty(const context& here, std::string_view next) {
    const content_state& content = here.content;
    const bool is_open = here.closing != 0 || here.dashes != 0 ||
                         content.script.last == trail::dollar || content.style.last == '/';
    if (!is_open)
        return false;
    readings empty{1, false, {here}};
    readings filled = empty;
    pass_value(filled.each[0], next);
    for (std::size_t at = 0; at != next.size() && at != 4; ++at) {
        read(empty, next[at]);
        read(filled, next[at]);
        const context& one = empty.each[0];
        const context& other = filled.each[0];
        if (one.at != other.at || one.content.style.part != other.content.style.part ||
            one.content.script.part != other.content.script.part || one.hiding != other.hiding)
            return true;
        if (one.closing == other.closing && one.opening == other.opening &&
            one.dashes == other.dashes)
            return false;
    }
    return true;
}

constexpr treatment unite_urls(treatment left, const treatment& right) {
    const auto follows_slash = [](const treatment& how) {
        return how.at == place::url_segment || how.may_follow_slash;
    };
    const bool may_follow_slash = follows_slash(left) || follows_slash(right);
    if (left.at == place::url_component || right.at == place::url_component) {
        // The URL so far will show a query, but not every other place of a component.
        left = left.at == place::url_component ? right : left;
        if (left.at == place::url_segment)
            return left;
        left.may_follow_slash = true;
    } else if (left.holder != right.holder || left.quote != right.quote ||
               left.at == place::refresh || right.at == place::refresh) {
        return {place::textless};
    }
    left.may_follow_slash = left.may_follow_slash || may_follow_slash;
    left.decodes = left.decodes || right.decodes;
    left.is_textless = left.is_textless || right.is_textless;
    left.is_image = left.is_image && right.is_image;
    left.guards_dots = left.guards_dots || right.guards_dots;
    left.guards_host = left.guards_host || right.guards_host;
    left.next = left.next != '\0' ? left.next : right.next;
    if (left.at != place::url_segment || right.at != place::url_segment) {
        left.at = place::url_continued;
        left.url = url_part::unknown;
    }
    return left;
}

/// A treatment that is safe in both places. Every one is safe as text.
constexpr choice unite(choice left, const choice& right) {
    treatment& how = left.how;
    const treatment& other = right.how;
    if (how == other || (other.at <= place::inert_script && other.at <= how.at))
        return left;
    if (how.at <= place::inert_script)
        return right;
    if (is_url_place(how.at) && is_url_place(other.at)) {
        how = unite_urls(how, other);
        left.why = hindrance::several_readings;
        return left;
    }
    if (how.at != other.at || how.decodes != other.decodes)
        left = hindered(left, how.at == place::textless     ? left.why
                              : other.at == place::textless ? right.why
                                                            : hindrance::several_readings);
    how.is_textless = how.is_textless && (other.is_textless || how.at != place::script_expression);
    how.is_strict = how.is_strict || other.is_strict;
    how.is_code = how.is_code || other.is_code;
    how.after_token = how.after_token || other.after_token;
    how.before_dot = how.before_dot || other.before_dot;
    how.before_word = how.before_word || other.before_word;
    how.null = how.null != null_form::nothing ? how.null : other.null;
    return left;
}

constexpr choice choose(const readings& all, std::string_view next) {
    choice chosen;
    bool in_attribute = false;
    bool in_comment = false;
    for (const context& here : all) {
        choice own = choose(here, next);
        if (own.how.at < place::script_expression && joins_if_empty(here, next))
            own = hindered(own, hindrance::joins_neighbours);
        chosen = unite(chosen, own);
        if (here.content.radix != 0 &&
            !(here.content.in == language::url && here.content.url.part == url_part::query))
            return {{.at = place::textless, .is_in_reference = true}, hindrance::in_reference};
        in_attribute = in_attribute || here.at == state::value;
        in_comment = in_comment || here.at == state::comment;
    }
    treatment& how = chosen.how;
    // JSON keeps its quotes in these two.
    if (in_attribute && how.at == place::inert_script)
        how.at = place::text;
    if (in_attribute && how.at == place::script_expression && !how.decodes)
        chosen = hindered(chosen, hindrance::several_readings);
    if (in_comment && (next.empty() || contains("-!>", next[0]))) {
        how.is_strict = how.at == place::script_string;
        how.guards_comment = how.at < place::script_string;
    }
    return chosen;
}

} // namespace stubble::detail::html
