#pragma once

// `name=value` in the call of a helper. A user's helper may have named its parameters, and then
// each value is put in its parameter's place. A few built-in helpers take the names themselves.

#include <stubble/ast/expression.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/name_table.hpp>
#include <stubble/base/types.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/calls/list_arguments.hpp>
#include <stubble/bind/reads.hpp>
#include <stubble/model/records/fields.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/options/signature.hpp>
#include <stubble/platform/compiler.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline bind {

template <class Operand>
inline constexpr std::string_view name_of_operand{};
template <fixed_string Name, class Value>
inline constexpr std::string_view name_of_operand<ast::named_operand<Name, Value>> = Name.view();

template <class Operand>
using is_named_operand = std::bool_constant<!name_of_operand<Operand>.empty()>;

template <fixed_string Name, class Value>
struct named_argument_binding {
    using values = alternatives<typename Value::yields, keep_holders>;
    using argument = named_value<Name, const one_type_for<values>&>;
    using yields = types<argument>;

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& scope, Use&& use) {
        bind::with_one_type<Value, keep_holders>(
            scope, [&](const one_type_for<values>& value) STUBBLE_INLINE { use(argument{value}); });
    }
};

template <fixed_string Name, class Value, class Environment, class Scope>
struct bound<ast::named_operand<Name, Value>, Environment, Scope> {
    using value = read_as<Value, list_use::walk, Environment, Scope>;
    using type = std::conditional_t<has_failed<value>, failed_binding,
                                    named_argument_binding<Name, typename value::type>>;
    using notes = typename value::notes;
};

/// Stands for an attribute that the call leaves out.
struct omitted {};

template <class Environment, class Scope>
struct bound<omitted, Environment, Scope> : bound_as<constant_binding<null_t>> {};

template <fixed_string Name, class Value>
Value value_of_operand(ast::named_operand<Name, Value>);
omitted value_of_operand(omitted);

template <class Parameter>
concept can_hold_null = !std::is_same_v<argument_type<Parameter, null_t>, skipped>;

/// Matches `Operands` with the parameters that a helper calls `Names`. `Signature` has their types,
/// if those are known. `MayEndEarly` is false for a block helper, whose body comes last.
template <class Names, class Signature, bool MayEndEarly, class... Operands>
struct arranged_call {
    using names = name_table<Names>;
    static constexpr std::string_view given[] = {name_of_operand<Operands>..., {}};
    static constexpr std::size_t positional =
        mp::mp_find_if<types<Operands...>, is_named_operand>::value;

    static constexpr std::size_t operand_for(std::size_t parameter) {
        return parameter < positional
                   ? parameter
                   : detail::find_name(given, sizeof...(Operands), names::names[parameter]);
    }

    /// The first named operand that has no parameter, or whose parameter has a value already.
    static constexpr std::size_t stray = [] {
        std::size_t at = positional;
        while (at != sizeof...(Operands) &&
               detail::find_name(names::names, names::size, given[at]) != names::size &&
               detail::find_name(names::names, names::size, given[at]) >= positional)
            ++at;
        return at;
    }();

    template <std::size_t Parameter>
    static consteval bool takes_null() {
        if constexpr (std::is_same_v<Signature, unknown_signature>)
            return true;
        else if constexpr (Parameter < mp::mp_size<Signature>::value)
            return can_hold_null<mp::mp_at_c<Signature, Parameter>>;
        else
            return false;
    }

    template <std::size_t Parameter,
              class Operand = mp::mp_at_c<types<Operands..., omitted>, operand_for(Parameter)>>
    static auto operand_at() {
        if constexpr (Parameter < positional)
            return Operand{};
        else
            return decltype(bind::value_of_operand(Operand{})){};
    }

    /// The operands in order, and the first parameter that lacks one. Parameters at the end that
    /// cannot be null are left to their default arguments.
    template <std::size_t... Parameter>
    static auto arrange(std::index_sequence<Parameter...>) {
        constexpr bool is_missing[] = {(operand_for(Parameter) == sizeof...(Operands) &&
                                        Parameter >= positional && !takes_null<Parameter>())...,
                                       true};
        constexpr std::size_t first_missing =
            mp::mp_find<types<mp::mp_bool<is_missing[Parameter]>...>, mp::mp_true>::value;
        constexpr bool is_skipped =
            first_missing != sizeof...(Parameter) &&
            (!MayEndEarly ||
             ((Parameter > first_missing && operand_for(Parameter) != sizeof...(Operands)) || ...));
        return types<
            mp::mp_take_c<types<decltype(operand_at<Parameter>())...>, first_missing>,
            mp::mp_at_c<mp::mp_push_back<Names, void>, is_skipped ? first_missing : names::size>>{};
    }

    using result = decltype(arrange(
        std::make_index_sequence<(positional > names::size ? positional : names::size)>{}));
};

} // namespace stubble::detail::inline bind
