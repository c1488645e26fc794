#pragma once

#include <stubble/base/types.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

// Finds out about one parameter of a generic or overloaded helper. To call it with a test argument
// could compile its body for that argument. So each test adds a rival overload instead, and asks
// only whether the call is then ambiguous.
namespace stubble::detail::inline bind {

struct rival {};

/// Better for the object, and worse for every argument: it wins just if `Function` cannot be
/// called.
template <class Function>
struct with_weak_rival : Function {
    using Function::operator();
    rival operator()(...); // NOLINT(cert-dcl50-cpp): never defined
};

template <class Function, class... Arguments>
concept is_viable = !requires(with_weak_rival<Function>& helper) {
    { helper(std::declval<Arguments>()...) } -> std::same_as<rival>;
};

struct any_argument {
    template <class T>
    any_argument(const T&);
};

/// Worse for the object, and as good as can be for one argument: `Function` wins just if it takes
/// that one without a conversion.
template <class Function, class... Parameters>
struct with_exact_rival : Function {
    using Function::operator();
    rival operator()(Parameters...) const volatile;
};

/// Converts to `T` alone, so it shows a parameter of just that type.
template <class T>
struct exactly {
    template <std::same_as<T> Same>
    operator Same() const;
};

struct unrelated {};

using scalar_parameters =
    types<bool, char, signed char, unsigned char, short, unsigned short, int, unsigned, long,
          unsigned long, long long, unsigned long long, float, double, long double>;

template <class Function, class Arguments, std::size_t Index>
struct hidden_parameter;

template <class Function, class... Arguments, std::size_t Index>
struct hidden_parameter<Function, types<Arguments...>, Index> {
    using argument = mp::mp_at_c<types<Arguments...>, Index>;
    using value = std::remove_cvref_t<argument>;

    template <class... Replaced>
    static auto viable_with(types<Replaced...>)
        -> std::bool_constant<is_viable<Function, Replaced...>>;

    template <class T>
    using takes = decltype(viable_with(mp::mp_replace_at_c<types<Arguments...>, Index, T>{}));

    template <class T>
    using takes_scalar = takes<exactly<T>>;

    static constexpr bool takes_unchanged() {
        using others = mp::mp_fill<types<Arguments...>, any_argument>;
        using parameters = mp::mp_replace_at_c<others, Index, std::decay_t<argument>>;
        using contest = mp::mp_rename<mp::mp_push_front<parameters, Function>, with_exact_rival>;
        return requires(const contest& helper) {
            requires !std::is_same_v<decltype(helper(std::declval<Arguments>()...)), rival>;
        };
    }

    /// `void` if the argument is best passed as it is, and `unrelated` if no way is sure to be
    /// safe.
    static auto find() {
        if constexpr (std::is_same_v<value, std::nullopt_t>) {
            return std::conditional_t<takes<std::nullopt_t>::value && !takes<unrelated>::value,
                                      types<std::nullopt_t>, types<void>>{};
        } else if constexpr (!std::is_convertible_v<argument, bool> || takes<unrelated>::value ||
                             !takes<argument>::value) {
            return types<void>{};
        } else {
            using found = mp::mp_copy_if<scalar_parameters, takes_scalar>;
            using promoted = std::conditional_t<std::is_same_v<value, float>, double, int>;
            if constexpr (mp::mp_empty<found>::value || mp::mp_contains<found, value>::value)
                return types<void>{};
            else if constexpr (takes_unchanged())
                return types<void>{};
            else if constexpr (mp::mp_size<found>::value == 1)
                return found{};
            else
                return std::conditional_t<mp::mp_contains<found, promoted>::value, types<promoted>,
                                          types<unrelated>>{};
        }
    }

    using type = mp::mp_front<decltype(find())>;
};

/// A `final` helper can have no rivals. But only a parameter with a type of its own takes braces.
template <class Function, class Before, class Rest>
struct parameter_by_braces;

template <class Function, class... Before, class Argument, class... After>
struct parameter_by_braces<Function, types<Before...>, types<Argument, After...>> {
    template <class T>
    static constexpr bool takes = requires(const Function& helper) {
        helper(std::declval<Before>()..., {exactly<T>{}}, std::declval<After>()...);
    };

    template <class... Ts>
    static auto find(types<Ts...>) {
        using value = std::remove_cvref_t<Argument>;
        if constexpr (!std::is_arithmetic_v<value> || takes<value>)
            return types<void>{};
        else
            return types<first_non_void<std::conditional_t<takes<Ts>, Ts, void>...>>{};
    }

    using type = mp::mp_front<decltype(find(scalar_parameters{}))>;
};

/// The type of the parameter `Index`, where passing its argument as it is could lose something.
template <class Function, class Arguments, std::size_t Index>
using hidden_parameter_type = typename std::conditional_t<
    std::is_final_v<Function>,
    parameter_by_braces<Function, mp::mp_take_c<Arguments, Index>, mp::mp_drop_c<Arguments, Index>>,
    hidden_parameter<Function, Arguments, Index>>::type;

/// Stands for the other arguments while one parameter is examined.
struct fitting_argument {
    template <class T>
    operator T() const;
};

template <class Function, class Json, std::size_t Index, std::size_t Count, class... Body>
struct sole_parameter {
    template <class... Arguments>
    static auto viable_with(types<Arguments...>)
        -> std::bool_constant<is_viable<Function, Arguments..., Body...>>;

    template <class T>
    using takes = decltype(viable_with(
        mp::mp_replace_at_c<mp::mp_repeat_c<types<fitting_argument>, Count>, Index, T>{}));
    template <class T>
    using takes_scalar = takes<exactly<T>>;

    static auto find() {
        if constexpr (!std::is_class_v<Function> || std::is_final_v<Function>)
            return types<Json>{};
        else if constexpr (takes<exactly<Json>>::value)
            return types<Json>{};
        else
            return joined<mp::mp_copy_if<scalar_parameters, takes_scalar>,
                          mp::mp_copy_if<types<std::string_view, std::string>, takes>,
                          types<Json>>{};
    }
};

/// The number or text that the parameter `Index` takes, whatever the other arguments are. For an
/// `auto` parameter, or one of another type, it is `Json`.
template <class Function, class Json, std::size_t Index, std::size_t Count, class... Body>
using sole_parameter_type =
    mp::mp_front<decltype(sole_parameter<Function, Json, Index, Count, Body...>::find())>;

} // namespace stubble::detail::inline bind
