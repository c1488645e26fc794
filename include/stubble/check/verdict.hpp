#pragma once

#include <stubble/base/diagnostic.hpp>
#include <stubble/check/findings.hpp>
#include <stubble/check/html_messages.hpp>
#include <stubble/check/messages.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::check {

/// The HTML around a tag, as opposed to a value in it, is at fault.
template <class Plan, class Unit, fixed_string Partial>
struct html_error {};

template <class Unit>
struct syntax_error {};

template <class Unit, fixed_string Name, class Slots>
struct slot_not_found {};

template <class Unit, unsigned First, unsigned End, class Mode, class Scope>
auto look_into(pending<ast::sequence<Unit, First, End>, Mode, Scope>) {
    using escape = typename Mode::escape;
    if constexpr (!Unit::tree.state.error.ok())
        return types<syntax_error<Unit>>{};
    else if constexpr (!html::is_plan<escape>)
        return findings<ast::sequence<Unit, First, End>, Mode, Scope>{};
    else if constexpr (escape::result.state.found != html::problem::none)
        return types<html_error<escape, Unit, Mode::partial>>{};
    else
        return findings<ast::sequence<Unit, First, End>, Mode, Scope>{};
}

template <class Finding>
using is_noted = std::bool_constant<is_instance<Finding, noted>>;

/// Follows the pending templates depth first, each once. `type` is the first error, or `void`.
template <class Findings, class Seen = types<>, class Facts = types<>>
struct first_error {
    using type = void;
    using facts = Facts;
};

/// `Error` lies in the partial that the tag at `Index` includes.
template <class Error, class Unit, unsigned Index>
struct error_in_call {};

template <class Error, class Fact>
struct caller_of {
    using type = void;
};

template <class Expression, fixed_string Name, class Owners, class Outer, class At,
          unsigned AtIndex, fixed_string Partial, class Pending, class Unit, unsigned Index>
struct caller_of<
    error<fault::at<Expression, fault::missing_name<Name, Owners, Outer>>, At, AtIndex, Partial>,
    noted<called<Pending, Unit, Index>>> {
    using own = error<fault::at<Expression, fault::missing_name<Name, Owners, Outer>>, At, AtIndex,
                      Partial>;
    using type =
        std::conditional_t<mp::mp_contains<decltype(check::look_into(Pending{})), own>::value,
                           error_in_call<own, Unit, Index>, void>;
};

template <class Error, class... Rest, class Seen, class... Facts>
struct first_error<types<Error, Rest...>, Seen, types<Facts...>> {
    using type = first_non_void<typename caller_of<Error, Facts>::type..., Error>;
    using facts = types<>;
};

template <class Next, class Rest, class Seen, class Facts>
struct after_looking_into {
    using found = decltype(check::look_into(Next{}));
    using seen = mp::mp_push_front<Seen, Next>;

    template <class Finding>
    using is_done =
        std::bool_constant<is_instance<Finding, noted> || mp::mp_contains<seen, Finding>::value>;

    using type = first_error<mp::mp_remove_if<merged<found, Rest>, is_done>, seen,
                             merged<Facts, mp::mp_copy_if<found, is_noted>>>;
};

template <class Sequence, class Mode, class Scope, class... Rest, class Seen, class... Facts>
struct first_error<types<pending<Sequence, Mode, Scope>, Rest...>, Seen, types<Facts...>>
    : after_looking_into<pending<Sequence, Mode, Scope>, types<Rest...>, Seen,
                         types<Facts...>>::type {};

template <class... Facts>
auto weigh(types<Facts...>)
    -> std::type_identity<first_non_void<typename weighed<Facts, Facts...>::type...>>;

template <class Sequence, class Mode, class Scope,
          class Walk = first_error<types<pending<Sequence, Mode, Scope>>>>
using error_in = first_non_void<typename Walk::type,
                                typename decltype(check::weigh(typename Walk::facts{}))::type>;

/// For a part of a page, whose facts cannot be weighed by themselves.
template <class Sequence, class Mode, class Scope>
using error_in_part = typename first_error<types<pending<Sequence, Mode, Scope>>>::type;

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
