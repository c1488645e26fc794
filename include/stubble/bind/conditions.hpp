#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/dynamic_errors.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/truth.hpp>

#include <type_traits>

// Literals, and Stubble's operators.
namespace stubble::detail::inline bind {

template <ast::literal_form Form, fixed_string Text, class Scope>
struct bound<ast::literal<Form, Text>, Scope>
    : constant_binding<std::conditional_t<Form == ast::literal_form::number, number_constant<Text>,
                                          text_constant<Text, Form == ast::literal_form::bare>>> {};

template <bool Value, class Scope>
struct bound<ast::boolean<Value>, Scope> : constant_binding<bool, Value> {};

template <class Expression, dialect Language, class Scope>
STUBBLE_INLINE constexpr bool holds(const Scope& current) {
    using rules = typename Scope::environment_type::template rules_for<Language>;
    using binding = bound<Expression, Scope>;
    if constexpr (is_direct<binding>) {
        return model::is_true<rules>(binding::get(current));
    } else {
        bool truth = false;
        binding::visit(current, [&](const auto& value)
                                    STUBBLE_INLINE { truth = model::is_true<rules>(value); });
        return truth;
    }
}

/// An operator, whose `Binding` has a `get`.
template <class Binding>
struct truth_binding { // NOLINT(*-crtp-constructor-accessibility): no object is ever made
    using value_type = bool;
    using yields = types<bool>;

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        use(Binding::get(current));
    }
};

template <dialect Language, class Operand, class Scope>
struct bound<ast::negation<Language, Operand>, Scope>
    : truth_binding<bound<ast::negation<Language, Operand>, Scope>> {
    using fault = fault_in_reading<bound<Operand, Scope>>;

    STUBBLE_INLINE static constexpr bool get(const Scope& current) {
        return !bind::holds<Operand, Language>(current);
    }
};

template <dialect Language, bool All, class... Operands, class Scope>
struct bound<ast::junction<Language, All, Operands...>, Scope>
    : truth_binding<bound<ast::junction<Language, All, Operands...>, Scope>> {
    using fault = first_non_void<fault_in_reading<bound<Operands, Scope>>...>;

    STUBBLE_INLINE static constexpr bool get(const Scope& current) {
        if constexpr (All)
            return (bind::holds<Operands, Language>(current) && ...);
        else
            return (bind::holds<Operands, Language>(current) || ...);
    }
};

/// In a variant, one pair of alternatives that can be compared is enough.
template <relation Relation, class... Pairs>
auto comparison_fault(types<Pairs...>) {
    if constexpr (sizeof...(Pairs) == 0 ||
                  (model::can_compare<Relation, mp::mp_first<Pairs>, mp::mp_second<Pairs>>() ||
                   ...))
        return std::type_identity<void>{};
    else
        return std::type_identity<
            mp::mp_rename<mp::mp_front<types<Pairs...>>, fault::incomparable>>{};
}

template <relation Relation, class Left, class Right, class Scope>
struct bound<ast::comparison<Relation, Left, Right>, Scope>
    : truth_binding<bound<ast::comparison<Relation, Left, Right>, Scope>> {
    using pairs = mp::mp_product<types, without_null<alternatives<yields_of<Left, Scope>>>,
                                 without_null<alternatives<yields_of<Right, Scope>>>>;
    using fault =
        first_non_void<fault_in_reading<bound<Left, Scope>>, fault_in_reading<bound<Right, Scope>>,
                       detail::fault::at_if_any<ast::comparison<Relation, Left, Right>,
                                                typename decltype(bind::comparison_fault<Relation>(
                                                    pairs{}))::type>>;

    STUBBLE_INLINE static constexpr bool get(const Scope& current) {
        using first = bound<Left, Scope>;
        using second = bound<Right, Scope>;
        if constexpr (is_direct<first> && is_direct<second>) {
            return model::compare<Relation>(first::get(current), second::get(current));
        } else {
            bool result = false;
            first::visit(current, [&](const auto& left) STUBBLE_INLINE {
                second::visit(current, [&](const auto& right) STUBBLE_INLINE {
                    result = model::compare_held<Relation>(left, right);
                });
            });
            return result;
        }
    }
};

} // namespace stubble::detail::inline bind
