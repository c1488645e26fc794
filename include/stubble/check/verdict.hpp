#pragma once

#include <stubble/check/findings.hpp>
#include <stubble/check/site.hpp>
#include <stubble/html/plan.hpp>

#include <type_traits>

// Finds the first error of a template and all that it includes.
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

} // namespace stubble::detail::check
