#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/markup.hpp>
#include <stubble/html/reading/attributes.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/elements.hpp>
#include <stubble/html/reading/known_names.hpp>
#include <stubble/html/reading/script_reader.hpp>
#include <stubble/html/reading/tokenizer.hpp>

// Keeps the set of readings small, and joins those of two ways through a block.
namespace stubble::detail::html {

constexpr bool holds_embedded_html(const context& here) {
    return !here.is_embedded && (here.at == state::comment || here.is_inert_script());
}

/// A script with a syntax error does not run, so the other readings of it decide.
constexpr bool is_dead_script(const context& here, const context_set& all) {
    if (here.content.script.part != script_part::broken)
        return false;
    bool has_valid_reading = false;
    for (const context& other : all)
        has_valid_reading =
            has_valid_reading ||
            (other.at == here.at && other.content.in == language::script &&
             other.closing == here.closing && other.hiding == here.hiding &&
             other.quote == here.quote && other.is_embedded == here.is_embedded &&
             other.tree == here.tree && other.content.script.part != script_part::broken);
    return has_valid_reading;
}

/// Merges contexts that have become equal, so that their number stays small. Also drops those that
/// follow HTML inside a comment or an inert script, once that has ended.
constexpr void merge_states(context_set& all) {
    bool has_container = false;
    for (const context& here : all)
        has_container = has_container || holds_embedded_html(here);
    bool drops[context_set::most] = {};
    for (unsigned index = 0; index != all.count; ++index)
        drops[index] =
            (all.each[index].is_embedded && !has_container) || is_dead_script(all.each[index], all);
    const unsigned count = all.count;
    all.count = 0;
    for (unsigned index = 0; index != count; ++index)
        if (!drops[index])
            all.add(all.each[index]);
    if (all.overflowed) {
        all.assign({});
        lose(all.each[0]);
    }
}

constexpr bool is_lost(const context& here) {
    return here.at == state::lost || here.content.in == language::lost;
}

/// A reading that has lost track still notices `//` and a host, which a number could go on with.
constexpr void look_for_host(url_state& url, char c) {
    if (c == '/')
        url = {url.part == url_part::slash ? url_part::host_start : url_part::slash};
    else if (url.part >= url_part::host_start && (is_scheme_character(c) || c == '@'))
        read_host(url, c);
    else
        url = {};
}

constexpr bool read(context_set& all, char c) {
    bool is_safe = true;
    for (unsigned index = 0, count = all.count; index != count; ++index) {
        is_safe = read(all.each[index], c, all) && is_safe;
        if (is_lost(all.each[index]))
            look_for_host(all.each[index].content.url, c);
    }
    if (all.count != 1 && !is_alphanumeric(c))
        merge_states(all);
    return is_safe;
}

/// Forgets which name is being read if it cannot become one that matters. So a loop that writes
/// names comes to an end of readings.
constexpr void forget_names(context& here, const markup_rules& markup) {
    if (here.at == state::tag_name && here.tree.depth == 0)
        here.name = start_of_any(here.name, known_elements);
    else if (here.at == state::name && !markup.may_match(here.name))
        here.name = start_of_any(here.name, known_attributes);
    content_state& content = here.content;
    content.url.name = start_of_any(
        content.url.name, content.url.part == url_part::media_type ? "image/" : known_schemes);

    content.script.word = start_of_any(content.script.word, known_keywords);
    content.style.word = start_of_any(content.style.word, "url expression");
}

/// Knows less, so that more readings are equal. An open host is kept, to be warned of.
constexpr void widen(context& here) {
    if (here.content.in == language::script || here.content.in == language::style) {
        const url_state url = here.content.url;
        here.content = {language::lost};
        here.content.url = url.part == url_part::host ? url : url_state{};
    }
    if (here.tree.depth != 0 && !here.tree.forget())
        lose(here);
    here.tag.name = 0;
}

/// Inside a tag, and outside any quoted value.
constexpr bool is_between_attributes(const context& here) {
    return (here.at >= state::tag_name && here.at <= state::after_name) ||
           (here.at == state::value && here.quote == 0);
}

/// The element whose tag is being read, if only its end tag ends it.
constexpr element raw_element_of(const context& here) {
    const element in = here.at == state::tag_name ? element_named(here.name) : here.tag.in;
    return in >= element::script ? in : element::ordinary;
}

/// Ways that end further apart than this are a mistake in the template.
constexpr bool are_alike(const context& left, const context& right) {
    if (left.at == state::lost || right.at == state::lost || left.tag.in == element::noscript ||
        right.tag.in == element::noscript)
        return true;
    if (is_between_attributes(left) && is_between_attributes(right))
        return raw_element_of(left) == raw_element_of(right);
    return left.at == right.at && left.quote == right.quote && left.value_of == right.value_of &&
           raw_element_of(left) == raw_element_of(right);
}

constexpr bool are_alike(const context_set& left, const context_set& right) {
    for (const context& one : left)
        for (const context& other : right)
            if (!one.is_embedded && !other.is_embedded && are_alike(one, other))
                return true;
    return false;
}

constexpr void add_all(context_set& to, const context_set& from, const markup_rules& markup,
                       bool widened) {
    for (context here : from) {
        forget_names(here, markup);
        if (widened)
            widen(here);
        to.add(here);
    }
}

/// Adds the readings of `other`. `all.overflowed` tells that there are too many.
constexpr void join(context_set& all, const context_set& other, const markup_rules& markup) {
    if (all.has_all(other))
        return;
    context_set both{0};
    for (const bool widened : {false, true}) {
        both.count = 0;
        both.overflowed = false;
        add_all(both, all, markup, widened);
        add_all(both, other, markup, widened);
        if (!both.overflowed)
            break;
    }
    all.assign(both);
}

} // namespace stubble::detail::html
