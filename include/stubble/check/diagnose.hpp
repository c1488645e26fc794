#pragma once

#include <stubble/base/diagnostic.hpp>
#include <stubble/check/call_messages.hpp>
#include <stubble/check/html_messages.hpp>
#include <stubble/check/name_messages.hpp>
#include <stubble/check/offence.hpp>
#include <stubble/check/site.hpp>
#include <stubble/check/tag_messages.hpp>
#include <stubble/check/type_words.hpp>
#include <stubble/check/verdict.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// Puts an error into words, at its place in the source.
namespace stubble::detail::check {

template <class Unit, unsigned First, class Expression, std::size_t... Offset>
constexpr syntax::term_id find_term(std::index_sequence<Offset...>) {
    const bool same[] = {std::is_same_v<ast::expression_at<Unit, First + Offset>, Expression>...,
                         true};
    unsigned found = 0;
    while (!same[found])
        ++found;
    return First + found;
}

/// The source of an expression, from its first term to its last.
constexpr syntax::slice extent_of(const char* text, const syntax::term* terms,
                                  const syntax::node& tag) {
    if (tag.kind == node_kind::value || tag.first_term == tag.terms_end)
        return tag.text;
    unsigned start = terms[tag.first_term].text.offset;
    unsigned end = start;
    for (syntax::term_id id = tag.first_term; id != tag.terms_end; ++id) {
        const syntax::slice part = terms[id].text;
        const bool is_quoted = terms[id].kind == syntax::term_kind::literal &&
                               (text[part.offset - 1] == '"' || text[part.offset - 1] == '\'');
        const unsigned part_end = part.offset + part.size + (is_quoted ? 1 : 0);
        start = part.offset < start ? part.offset : start;
        end = part_end > end ? part_end : end;
    }
    return {start, end - start};
}

template <class Expression, class Reason, class Unit, unsigned Index>
constexpr syntax::slice offending_text() {
    constexpr syntax::node tag = Unit::tree.nodes[Index];
    if constexpr (!std::is_void_v<Expression>)
        return Unit::tree
            .terms[check::find_term<Unit, tag.first_term, Expression>(
                std::make_index_sequence<tag.terms_end - tag.first_term>{})]
            .text;
    else if constexpr (tag.kind == node_kind::partial)
        return tag.text;
    else
        return check::extent_of(Unit::text, Unit::tree.terms, tag);
}

template <unsigned Index, class T, class Plan>
constexpr error_code explain_at(message_writer& message, offence at,
                                fault::unsafe_context<T, Plan>) {
    const refusal why = check::refusal_for(Plan::result.notes[Index].chosen);
    message.add("# (%) cannot stand in %; %",
                {at.text, check::name_of_type<T>(), why.where, why.cure});
    return error_code::unsafe_context;
}

template <unsigned Index, class Reason>
constexpr error_code explain_at(message_writer& message, offence at, Reason reason) {
    return check::explain(message, at, reason);
}

template <class Expression, class Reason, class Unit, unsigned Index, fixed_string Partial>
constexpr diagnostic diagnose(error<fault::at<Expression, Reason>, Unit, Index, Partial>) {
    const syntax::slice text = check::offending_text<Expression, Reason, Unit, Index>();
    message_writer message({Unit::text, text.offset, Unit::source::file, Partial});
    return message.finish(check::explain_at<Index>(
        message,
        {Unit::view(text), Unit::tree.nodes[Index].kind == node_kind::block_helper,
         Unit::rules::names_fall_outward, Unit::rules::value_is_piped_to_helper},
        Reason{}));
}

/// Shows the calling tag, unless it passes no names and the message has found a typo.
template <class Error, class Unit, unsigned Index>
constexpr diagnostic diagnose(error_in_call<Error, Unit, Index>) {
    constexpr syntax::node tag = Unit::tree.nodes[Index];
    const diagnostic inner = check::diagnose(Error{});
    const bool has_guess = inner.message().ends_with('?');
    if (has_guess && Unit::tree.terms[tag.expression].kind != syntax::term_kind::naming)
        return inner;
    constexpr std::string_view file = Unit::source::file;
    return message_writer(inner)
        .add(" (included by # at %%line %)",
             {Unit::view({tag.tag_offset, tag.body.offset - tag.tag_offset}), file,
              file.empty() ? "" : ", ",
              spelled_number(detail::locate(Unit::text, tag.tag_offset, !file.empty()).line)})
        .finish(inner.code);
}

template <class Unit, fixed_string Name, class Slots>
constexpr diagnostic diagnose(slot_not_found<Unit, Name, Slots>) {
    message_writer message(source_place{Unit::text, 0, Unit::source::file});
    check::suggest<Slots>(message.add("the page has no slot #", {Name}), Name, "the slots are", "");
    return message.finish(error_code::unknown_slot);
}

template <class Plan, class Unit, fixed_string Partial>
constexpr diagnostic diagnose(html_error<Plan, Unit, Partial>) {
    return message_writer(
               {Unit::text, Plan::result.state.problem_offset, Unit::source::file, Partial})
        .add("%", {check::sentence_for(Plan::result.state.found)})
        .finish(error_code::ambiguous_context);
}

template <class Unit>
constexpr diagnostic diagnose(syntax_error<Unit>) {
    return Unit::tree.state.error;
}

template <class Error>
inline constexpr diagnostic diagnostic_of = check::diagnose(Error{});

template <>
inline constexpr diagnostic diagnostic_of<void>{};

} // namespace stubble::detail::check
