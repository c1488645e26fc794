#pragma once

#include <stubble/html/choosing/choice.hpp>
#include <stubble/html/choosing/unsafe_reason.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/context_set.hpp>
#include <stubble/html/reading/known_names.hpp>
#include <stubble/html/reading/script_reader.hpp>
#include <stubble/html/reading/tokenizer.hpp>
#include <stubble/html/transitions.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/neighbour.hpp>
#include <stubble/model/values/own_variants.hpp>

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
    context_set empty{1, false, {here}};
    context_set filled = empty;
    pass_value(filled.each[0]);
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
    if (left.at == place::url_component || right.at == place::url_component) {
        left = left.at == place::url_component ? right : left;
        left.is_in_path = false;
        return left;
    }
    if (left.holder != right.holder || left.quote != right.quote)
        return {place::textless};
    left.decodes = left.decodes || right.decodes;
    left.is_textless = left.is_textless || right.is_textless;
    left.is_image = left.is_image && right.is_image;
    left.is_in_path = left.is_in_path && right.is_in_path;
    left.may_be_prose = left.may_be_prose && right.may_be_prose;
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
        left.why = unsafe_reason::several_readings;
        return left;
    }
    // After an operand, JSON is refused only as a likely mistake, so another way may allow it.
    how.is_textless = how.at == place::script_expression ? how.is_textless && other.is_textless
                                                         : how.is_textless || other.is_textless;
    left.why = left.why != unsafe_reason::none ? left.why : right.why;
    if (how.at != other.at || how.decodes != other.decodes)
        left = refuse_text(left, how.at == place::textless     ? left.why
                                 : other.at == place::textless ? right.why
                                                               : unsafe_reason::several_readings);
    how.is_strict = how.is_strict || other.is_strict;
    how.is_code = how.is_code || other.is_code;
    how.is_json = how.is_json || other.is_json;
    how.attributes_of = how.attributes_of == other.attributes_of ? how.attributes_of : 0;
    how.null = how.null != null_form::nothing ? how.null : other.null;
    return left;
}

constexpr choice choose(const context_set& all, std::string_view next) {
    choice chosen;
    bool in_attribute = false;
    bool in_comment = false;
    bool is_element_text = true;
    for (const context& here : all) {
        choice own = choose(here, next);
        if (own.how.at < place::script_expression && joins_if_empty(here, next))
            own = refuse_text(own, unsafe_reason::joins_neighbours);
        chosen = unite(chosen, own);
        if (here.content.reference.radix != 0 &&
            !(here.content.in == language::url && here.content.url.part == url_part::query))
            return {{.at = place::textless, .is_in_reference = true}, unsafe_reason::in_reference};
        in_attribute = in_attribute || here.at == state::value;
        in_comment = in_comment || here.at == state::comment;
        is_element_text =
            is_element_text && (here.at == state::text || here.tag.in == element::noscript);
    }
    treatment& how = chosen.how;
    // JSON keeps its quotes in these two.
    if (in_attribute && how.at == place::inert_script)
        how.at = place::text;
    if (in_attribute && how.at == place::script_expression && !how.decodes)
        chosen = refuse_text(chosen, unsafe_reason::several_readings);
    how.is_strict = how.is_strict || (in_comment && how.at == place::script_string);
    how.is_in_comment = in_comment && how.at < place::script_string;
    how.holds_no_markup = how.at == place::text && !is_element_text;
    how.next = neighbour_of(how, next, false);
    return chosen;
}

} // namespace stubble::detail::html
