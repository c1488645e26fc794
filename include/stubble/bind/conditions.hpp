#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/truth.hpp>

#include <type_traits>

// Literals, and Stubble's operators.
namespace stubble::detail {

template <ast::literal_form Form, fixed_string Text, class Scope>
struct bound<ast::literal<Form, Text>, Scope>
    : constant_binding<std::conditional_t<Form == ast::literal_form::number, number_constant<Text>,
                                          text_constant<Text, Form == ast::literal_form::bare>>> {};

template <bool Value, class Scope>
struct bound<ast::boolean<Value>, Scope> : constant_binding<bool, Value> {};

template <class Expression, dialect Language, class Scope>
STUBBLE_INLINE constexpr bool holds(const Scope& current) {
    using rules = typename Scope::environment_type::template rules_for<Language>;
    bool truth = false;
    bound<Expression, Scope>::visit(current, [&](const auto& value)
                                                 STUBBLE_INLINE { truth = is_true<rules>(value); });
    return truth;
}

template <class Operand, class Scope>
struct bound<ast::negation<Operand>, Scope> {
    using yields = types<bool>;
    using fault = fault_of<Operand, Scope>;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        use(!holds<Operand, dialect::stubble>(current));
    }
};

template <bool All, class... Operands, class Scope>
struct bound<ast::junction<All, Operands...>, Scope> {
    using yields = types<bool>;
    using fault = first_non_void<fault_of<Operands, Scope>...>;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        if constexpr (All)
            use((holds<Operands, dialect::stubble>(current) && ...));
        else
            use((holds<Operands, dialect::stubble>(current) || ...));
    }
};

/// In a variant, one pair of alternatives that can be compared is enough.
template <relation Relation, class... Pairs>
auto comparison_fault(types<Pairs...>) {
    if constexpr (sizeof...(Pairs) == 0 ||
                  (can_compare<Relation, mp::mp_first<Pairs>, mp::mp_second<Pairs>>() || ...))
        return std::type_identity<void>{};
    else
        return std::type_identity<
            mp::mp_rename<mp::mp_front<types<Pairs...>>, fault::incomparable>>{};
}

template <relation Relation, class Left, class Right, class Scope>
struct bound<ast::comparison<Relation, Left, Right>, Scope> {
    using pairs = mp::mp_product<types, without_null<alternatives<yields_of<Left, Scope>>>,
                                 without_null<alternatives<yields_of<Right, Scope>>>>;
    using yields = types<bool>;
    using fault = first_non_void<
        fault_of<Left, Scope>, fault_of<Right, Scope>,
        detail::fault::at_if_any<ast::comparison<Relation, Left, Right>,
                                 typename decltype(comparison_fault<Relation>(pairs{}))::type>>;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        bool result = false;
        bound<Left, Scope>::visit(current, [&](const auto& left) STUBBLE_INLINE {
            bound<Right, Scope>::visit(current, [&](const auto& right) STUBBLE_INLINE {
                result = compare_held<Relation>(left, right);
            });
        });
        use(result);
    }
};

} // namespace stubble::detail
