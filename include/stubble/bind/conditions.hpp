#pragma once

#include <stubble/bind/reads.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/truth.hpp>
#include <stubble/output/sinks.hpp>

#include <type_traits>

// Literals, and Stubble's operators. A *test* is a type with `holds(scope)`.
namespace stubble::detail::inline bind {

template <ast::literal_form Form, fixed_string Text, class Environment, class Scope>
struct bound<ast::literal<Form, Text>, Environment, Scope>
    : bound_as<constant_binding<
          std::conditional_t<Form == ast::literal_form::number, number_constant<Text>,
                             text_constant<Text, Form == ast::literal_form::bare>>>> {};

template <bool Value, class Environment, class Scope>
struct bound<ast::boolean<Value>, Environment, Scope> : bound_as<constant_binding<bool, Value>> {};

/// The parser has reported its error.
template <class Environment, class Scope>
struct bound<ast::invalid, Environment, Scope> : bound_as<failed_binding> {};

/// The binding of an operator.
template <class Test>
struct test_result {
    using yields = types<bool>;

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& scope, Use&& use) {
        use(Test::holds(scope));
    }
};

template <class Rules>
struct store_truth {
    bool& truth;

    template <class T>
    STUBBLE_INLINE constexpr void operator()(const T& value) const {
        truth = model::is_true<Rules>(value);
    }
};

template <class Binding, class Rules>
struct truth_test {
    template <class Scope>
    STUBBLE_INLINE static constexpr bool holds(const Scope& scope) {
        if constexpr (is_direct<Binding>) {
            return model::is_true<Rules>(Binding::get(scope));
        } else {
            bool truth = false;
            Binding::visit(scope, store_truth<Rules>{truth});
            return truth;
        }
    }
};

template <class Test, class Rules>
struct truth_test<test_result<Test>, Rules> : Test {};

/// `Expression` as a condition.
template <class Expression, dialect Language, class Environment, class Scope>
struct tested : read_as<Expression, list_use::test, typename Environment::asking, Scope> {
    using test =
        truth_test<typename tested::type, typename Environment::template rules_for<Language>>;
};

template <class Test, class... Operands>
using bound_to_test =
    bound_as<std::conditional_t<(has_failed<Operands> || ...), failed_binding, test_result<Test>>,
             joined<typename Operands::notes...>>;

template <class Test>
struct negation_test {
    template <class Scope>
    STUBBLE_INLINE static constexpr bool holds(const Scope& scope) {
        return !Test::holds(scope);
    }
};

template <dialect Language, class Operand, class Environment, class Scope>
struct bound<ast::negation<Language, Operand>, Environment, Scope>
    : bound_to_test<negation_test<typename tested<Operand, Language, Environment, Scope>::test>,
                    tested<Operand, Language, Environment, Scope>> {};

template <bool All, class... Tests>
struct junction_test {
    template <class Scope>
    STUBBLE_INLINE static constexpr bool holds(const Scope& scope) {
        if constexpr (All)
            return (Tests::holds(scope) && ...);
        else
            return (Tests::holds(scope) || ...);
    }
};

template <dialect Language, bool All, class... Operands, class Environment, class Scope>
struct bound<ast::junction<Language, All, Operands...>, Environment, Scope>
    : bound_to_test<
          junction_test<All, typename tested<Operands, Language, Environment, Scope>::test...>,
          tested<Operands, Language, Environment, Scope>...> {};

template <relation Relation, class Left, class Right>
struct comparison_test {
    template <class Scope>
    STUBBLE_INLINE static constexpr bool holds(const Scope& scope) {
        if constexpr (is_direct<Left> && is_direct<Right>) {
            return model::compare_held<Relation>(Left::get(scope), Right::get(scope));
        } else {
            bool result = false;
            bind::with_one_type<Left, keep_passive<>>(scope, [&](const auto& left) STUBBLE_INLINE {
                bind::with_value<Right, keep_passive<>>(
                    scope, [&](const auto& right) STUBBLE_INLINE {
                        result = model::compare_held<Relation>(left, right);
                    });
            });
            return result;
        }
    }
};

/// In a variant, one pair of alternatives that can be compared is enough.
template <relation Relation, class... Pairs>
auto find_incomparable(types<Pairs...>) {
    if constexpr (sizeof...(Pairs) != 0 &&
                  !(model::can_compare<Relation, mp::mp_first<Pairs>, mp::mp_second<Pairs>>() ||
                    ...))
        return mp::mp_rename<mp::mp_front<types<Pairs...>>, errors::incomparable>{};
}

template <relation Relation, class Left, class Right, class Environment, class Scope>
auto bind_comparison() {
    using left = read_as<Left, list_use::none, typename Environment::asking, Scope>;
    using right = read_as<Right, list_use::none, typename Environment::asking, Scope>;
    using reason = decltype(bind::find_incomparable<Relation>(
        mp::mp_product<types, without_null<alternatives<typename left::type::yields>>,
                       without_null<alternatives<typename right::type::yields>>>{}));
    if constexpr (std::is_void_v<reason>)
        return bound_to_test<comparison_test<Relation, typename left::type, typename right::type>,
                             left, right>{};
    else
        return bound_as<failed_binding,
                        joined<typename left::notes, typename right::notes,
                               types<error<reason, ast::comparison<Relation, Left, Right>>>>>{};
}

template <relation Relation, class Left, class Right, class Environment, class Scope>
struct bound<ast::comparison<Relation, Left, Right>, Environment, Scope>
    : decltype(bind::bind_comparison<Relation, Left, Right, Environment, Scope>()) {};

} // namespace stubble::detail::inline bind
