#pragma once

#include <stubble/escapes/treatment.hpp>
#include <stubble/html/choice.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/hindrance.hpp>
#include <stubble/html/readings.hpp>
#include <stubble/html/transitions.hpp>

#include <cstddef>
#include <string_view>

// The treatment of a value must be safe in every reading.
namespace stubble::detail::html {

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
