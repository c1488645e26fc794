#pragma once

#include <stubble/bind/calls/callees.hpp>
#include <stubble/model/dynamic_collections.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

// A user's helper that is generic or overloaded. Its parameters cannot be read off its type, so
// they are found by trying calls, for each combination of its attributes' types.
namespace stubble::detail::inline bind {

/// Past this many JSON attributes, the combinations of their types are too many to compile.
inline constexpr std::size_t most_unwrapped_attributes = 3;

template <class Binding>
using dynamic_types_in = mp::mp_remove<
    mp::mp_copy_if<alternatives<typename Binding::yields, keep_dynamic<>>, is_dynamic_type>,
    dynamic_key>;

template <class Binding>
using yields_dynamic = mp::mp_not<mp::mp_empty<dynamic_types_in<Binding>>>;

template <class Function, std::size_t Count, class... Body>
struct generic_callee {
    using wanted = unknown_signature;
    using count_error = void;
    static constexpr bool is_noted = true;

    /// With many JSON attributes each has one type: that of its parameter, or the JSON value
    /// itself.
    template <std::size_t Index, class Operands>
    static auto find_parameter() {
        using dynamic = dynamic_types_in<mp::mp_at_c<Operands, Index>>;
        if constexpr (mp::mp_empty<dynamic>::value ||
                      mp::mp_count_if<Operands, yields_dynamic>::value <= most_unwrapped_attributes)
            return untyped_parameter{};
        else
            return typed_parameter<const sole_parameter_type<
                std::remove_const_t<Function>, mp::mp_front<dynamic>, Index, Count, Body&...>&>{};
    }

    template <std::size_t Index, class Operands>
    using parameter = decltype(find_parameter<Index, Operands>());

    template <class Parameters, class... Values>
    struct attempt;

    template <class... Parameters, class... Values>
    struct attempt<types<Parameters...>, Values...> {
        using parameters = types<Parameters...>;

        template <class Marker>
        static constexpr bool any = one_of<Marker, argument_type<Parameters, Values>...>;

        static auto find_result() {
            if constexpr (any<mismatch> || any<skipped>)
                return std::conditional<any<mismatch>, mismatch, null_t>{};
            else
                return std::type_identity<
                    returned_by<Function, argument_type<Parameters, Values>..., Body&...>>{};
        }

        using result = typename decltype(find_result())::type;

        static constexpr bool instantiate() {
            if constexpr (any<skipped>)
                return true;
            else
                return is_instantiated<Function, argument_type<Parameters, Values>..., Body&...>;
        }

        template <class Use, class... RealBody>
        STUBBLE_INLINE static constexpr void invoke([[maybe_unused]] Function& function, Use& use,
                                                    [[maybe_unused]] const Values&... values,
                                                    [[maybe_unused]] RealBody&... body) {
            if constexpr (any<skipped>)
                use(null_t{});
            else
                bind::call_function(function, use, bind::to_argument<Parameters>(values)...,
                                    body...);
        }
    };

    /// `Parameters`, with a type for each unseen one that could narrow its argument.
    template <class... Parameters, class... Values, std::size_t... Index>
    static auto reveal(types<Parameters...> unchanged, types<Values...>,
                       std::index_sequence<Index...>) {
        if constexpr (!std::is_class_v<Function>) {
            return unchanged;
        } else {
            using arguments = mp::mp_replace<types<argument_type<Parameters, Values>..., Body&...>,
                                             skipped, std::nullopt_t>;
            return types<first_non_void<
                hidden_parameter_type<std::remove_const_t<Function>, arguments, Index>,
                Parameters>...>{};
        }
    }

    template <class Values, class Unseen, class... Later>
    static auto first_that_works() {
        using revealed = decltype(reveal(mp::mp_repeat_c<types<Unseen>, Count>{}, Values{},
                                         std::make_index_sequence<Count>{}));
        using tried = mp::mp_apply<attempt, mp::mp_push_front<Values, revealed>>;
        if constexpr (sizeof...(Later) == 0 || !std::is_same_v<typename tried::result, mismatch>)
            return tried{};
        else
            return first_that_works<Values, Later...>();
    }

    /// `Arguments` may end with the body.
    template <class... Arguments>
    using chosen =
        decltype(first_that_works<mp::mp_take_c<types<value_of<Arguments>...>, Count>,
                                  unseen_parameter<false, false>, unseen_parameter<false, true>,
                                  unseen_parameter<true, false>, unseen_parameter<true, true>>());

    template <class... Arguments>
    using result = typename chosen<Arguments...>::result;

    template <class... Arguments>
    static constexpr bool instantiate(types<Arguments...>) {
        return chosen<Arguments...>::instantiate();
    }

    template <class Use, class... Arguments>
    STUBBLE_INLINE static constexpr void invoke(Function& function, Use& use,
                                                Arguments&&... arguments) {
        chosen<Arguments...>::invoke(function, use, arguments...);
    }
};

/// The callee for a user's `Function` that is given `Count` attributes, and perhaps a `Body`.
template <fixed_string Name, class Function, std::size_t Count, class... Body>
auto find_user_callee() {
    using signature = signature_of<std::remove_const_t<Function>, Body...>;
    if constexpr (std::is_same_v<signature, unknown_signature>)
        return std::type_identity<generic_callee<Function, Count, Body...>>{};
    else
        return std::type_identity<typed_callee<Name, Function, signature, Count, Body...>>{};
}

template <fixed_string Name, class Function, std::size_t Count, class... Body>
using user_callee =
    typename decltype(bind::find_user_callee<Name, Function, Count, Body...>())::type;

} // namespace stubble::detail::inline bind
