#pragma once

#include <stubble/base/types.hpp>
#include <stubble/bind/calls/generic_callee.hpp>
#include <stubble/bind/calls/invocation.hpp>
#include <stubble/bind/reads.hpp>
#include <stubble/helpers/table.hpp>
#include <stubble/printing/guesses.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// Finds the helper that a call names, and checks the attributes against it.
namespace stubble::detail::inline bind {

template <class Combination>
using has_no_null = mp::mp_not<mp::mp_contains<Combination, null_t>>;

template <class... Attributes, class... Arguments>
auto shown_types(types<Attributes...>, types<Arguments...>)
    -> types<typename Attributes::template shown<Arguments>...>;

template <class Expression, fixed_string Name, class Callee, class Entry, class Notes,
          class... Operands, std::size_t... Index>
auto match_attributes(types<Operands...>, std::index_sequence<Index...>) {
    using attributes = types<
        attribute<Operands, typename Callee::template parameter<Index, types<Operands...>>>...>;
    using outcomes = mp::mp_apply<call_types, mp::mp_push_front<attributes, Callee>>;
    // With a dynamic attribute, it is enough that some of its types suit.
    if constexpr (!outcomes::may_mismatch ||
                  ((depends_on_dynamic<Operands> || ...) &&
                   mp::mp_any_of<typename outcomes::accepted, has_no_null>::value)) {
        using spelled = std::conditional_t<outcomes::may_mismatch, Expression, void>;
        return bound_as<
            mp::mp_apply<call_binding, mp::mp_push_front<attributes, Callee, Entry, spelled>>,
            Notes>{};
    } else {
        using tried = mp::mp_front<
            mp::mp_push_back<typename outcomes::rejected, mp::mp_fill<attributes, void>>>;
        return bound_to_error<
            errors::attribute_types<Name, typename Callee::wanted,
                                    decltype(bind::shown_types(attributes{}, tried{}))>,
            Expression>{};
    }
}

/// `Operands` are bound already.
template <class Expression, fixed_string Name, class Callee, class Entry, class... Operands>
auto bind_callee() {
    using notes = joined<typename Operands::notes...>;
    if constexpr (!std::is_void_v<typename Callee::count_error>)
        return bound_as<
            failed_binding,
            mp::mp_push_front<notes, error<typename Callee::count_error, Expression>>>{};
    else if constexpr ((has_failed<Operands> || ...))
        return bound_as<failed_binding, notes>{};
    else
        return bind::match_attributes<Expression, Name, Callee, Entry, notes>(
            types<typename Operands::type...>{}, std::index_sequence_for<Operands...>{});
}

template <class Entry, class Environment, class Scope, class... Body, dialect Language,
          fixed_string Name, class... Operands>
auto bind_user_call(ast::call<Language, Name, Operands...> self) {
    return bind::bind_callee<
        decltype(self), Name,
        user_callee<Name, typename Entry::function, sizeof...(Operands), Body...>, Entry,
        read_as<Operands, reading::walk, Environment, Scope, false>...>();
}

/// Puts Beardy's arguments together again, for `join(, )` and its like.
template <class Subject, fixed_string First, fixed_string... Rest>
auto rejoin(types<Subject, ast::literal<ast::literal_form::bare, First>,
                  ast::literal<ast::literal_form::bare, Rest>...>)
    -> types<Subject, ast::literal<ast::literal_form::bare, (First + ... + ("," + Rest))>>;

/// A call's result is read in the place of the `Returned` operands, which it may be.
template <class Bound, class Returned>
struct bound_call : Bound {
    using returned_operands = Returned;
};

template <class Expression, fixed_string Name, class Helper, class Rules, class Environment,
          class Scope, class... Operands, std::size_t... Index>
auto bind_builtin_call(types<Operands...>, std::index_sequence<Index...>) {
    using callee = builtin_callee<Name, Helper, Rules, sizeof...(Operands)>;
    using result = decltype(bind::bind_callee<
                            Expression, Name, callee, callee,
                            read_as<Operands, Helper::reading_of(Index), Environment, Scope>...>());
    using guessed =
        guessed_in<joined<typename bound<Operands, Environment, Scope>::type::yields...>,
                   Helper::reads_parts>;
    return bound_call<
        bound_as<typename result::type,
                 merged<typename result::notes,
                        std::conditional_t<Helper::reads_parts, guess_notes<guessed>, types<>>>>,
        std::conditional_t<Helper::returns_operand, types<Operands...>, types<>>>{};
}

template <class Environment, class Scope, dialect Language, fixed_string Name, class... Operands>
auto bind_call(ast::call<Language, Name, Operands...> self) {
    using own = named<typename Environment::helpers, Name>;
    using rules = typename Environment::template rules_for<Language>;
    if constexpr (!std::is_void_v<own>) {
        return bound_call<decltype(bind::bind_user_call<own, Environment, Scope>(self)), types<>>{};
    } else if constexpr (std::is_void_v<named<helpers::table, Name>>) {
        return bound_to_missing<Environment, errors::unknown_helper<Name>, decltype(self)>{};
    } else {
        using helper = typename named<helpers::table, Name>::helper;
        if constexpr (rules::commas_may_be_text && helper::last_takes_commas &&
                      sizeof...(Operands) > 2)
            return bind::bind_builtin_call<decltype(self), Name, helper, rules, Environment, Scope>(
                decltype(bind::rejoin(types<Operands...>{})){}, std::make_index_sequence<2>{});
        else
            return bind::bind_builtin_call<decltype(self), Name, helper, rules, Environment, Scope>(
                types<Operands...>{}, std::index_sequence_for<Operands...>{});
    }
}

template <dialect Language, fixed_string Name, class... Operands, class Environment, class Scope>
struct bound<ast::call<Language, Name, Operands...>, Environment, Scope>
    : decltype(bind::bind_call<Environment, Scope>(ast::call<Language, Name, Operands...>{})) {};

} // namespace stubble::detail::inline bind
