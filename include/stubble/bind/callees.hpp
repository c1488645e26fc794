#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/arguments.hpp>
#include <stubble/bind/body_probe.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/bind/hidden_parameters.hpp>
#include <stubble/bind/list_arguments.hpp>
#include <stubble/bind/scalar_arguments.hpp>
#include <stubble/bind/signature.hpp>
#include <stubble/model/unwrap.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// A callee says how far to unwrap each operand (`keep`), what it returns for the operands' types
// (`result`, or `mismatch`), and how to `call` it.
namespace stubble::detail::inline bind {

template <fixed_string Name, class Helper, class Rules, std::size_t Count>
struct builtin_callee {
    using wanted = Helper;
    static constexpr bool looks_into_operands = true;
    using count_fault = std::conditional_t<
        (Count < Helper::least_operands || Count > Helper::most_operands),
        fault::attribute_count<Name, Helper::least_operands, Helper::most_operands, Count>, void>;

    template <std::size_t>
    using keep = typename Helper::keep;

    template <class... Operands>
    static consteval bool is_skipped() {
        [[maybe_unused]] std::size_t index = 0;
        return ((index++ >= Helper::nullable_operands && std::is_same_v<Operands, null_t>) || ...);
    }

    template <class... Operands>
    static auto find_result() {
        if constexpr (is_skipped<Operands...>())
            return std::type_identity<null_t>{};
        else if constexpr (requires(const Operands&... all) {
                               Helper::template apply<Rules>(all...);
                           })
            return std::type_identity<value_of<decltype(Helper::template apply<Rules>(
                std::declval<const Operands&>()...))>>{};
        else
            return std::type_identity<mismatch>{};
    }

    template <class... Operands>
    using result = typename decltype(find_result<Operands...>())::type;

    template <class Use, class... Operands>
    STUBBLE_INLINE static constexpr void call(Use& use,
                                              [[maybe_unused]] const Operands&... operands) {
        if constexpr (is_skipped<Operands...>())
            use(null_t{});
        else
            use(Helper::template apply<Rules>(operands...));
    }
};

template <class Function, class... Arguments>
concept accepts = requires(Function& function) { function(std::declval<Arguments>()...); };

/// A user's helper that is given `Count` attributes and, if it is a block helper, its `Body`.
template <fixed_string Name, class Function, std::size_t Count, class... Body>
struct user_callee {
    using function = Function;
    static constexpr bool looks_into_operands = false;
    using signature = signature_of<std::remove_const_t<Function>, Body...>;
    static constexpr bool is_seen = !std::is_same_v<signature, unknown_signature>;
    using parameters = std::conditional_t<is_seen, signature, types<>>;
    static constexpr std::size_t arity = mp::mp_size<parameters>::value;
    static constexpr std::size_t given = Count + sizeof...(Body);

    /// Parameters may have defaults.
    static consteval bool has_right_count() {
        if constexpr (!is_seen || given >= arity)
            return !is_seen || given == arity;
        else
            return []<class... First>(types<First...>) {
                return accepts<Function, First..., Body&...>;
            }(mp::mp_take_c<parameters, Count>{});
    }

    static constexpr std::size_t attributes = arity - (arity != 0 ? sizeof...(Body) : 0);
    using wanted = std::conditional_t<is_seen, mp::mp_take_c<parameters, attributes>, signature>;
    using count_fault =
        std::conditional_t<has_right_count(), void,
                           fault::attribute_count<Name, attributes, attributes, Count>>;

    template <bool BareAsText, bool OwnsText>
    using unseen = mp::mp_repeat_c<types<unseen_parameter<BareAsText, OwnsText>>, Count>;

    using first_attempt = mp::mp_take_c<mp::mp_append<parameters, unseen<false, false>>, Count>;

    template <std::size_t Index>
    using keep = keep_for<mp::mp_at_c<first_attempt, Index>>;

    template <class Parameters, class... Operands>
    struct attempt;

    template <class... Parameters, class... Operands>
    struct attempt<types<Parameters...>, Operands...> {
        template <class Marker>
        static constexpr bool any = one_of<Marker, argument_type<Parameters, Operands>...>;

        static auto find_result() {
            if constexpr (any<mismatch>)
                return std::type_identity<mismatch>{};
            else if constexpr (any<skipped>)
                return std::type_identity<null_t>{};
            else if constexpr (!accepts<Function, argument_type<Parameters, Operands>..., Body&...>)
                return std::type_identity<mismatch>{};
            else
                return std::type_identity<value_of<decltype(std::declval<Function&>()(
                    std::declval<argument_type<Parameters, Operands>>()...,
                    std::declval<Body&>()...))>>{};
        }

        using returned = typename decltype(find_result())::type;
        using result = std::conditional_t<std::is_void_v<returned>, null_t, returned>;

        /// Makes the compiler look into the helper's body.
        static constexpr bool instantiate() {
            if constexpr (any<skipped>)
                return true;
            else
                return is_instantiated<Function, argument_type<Parameters, Operands>..., Body&...>;
        }

        template <class Use, class... RealBody>
        STUBBLE_INLINE static constexpr void call([[maybe_unused]] Function& helper, Use& use,
                                                  [[maybe_unused]] const Operands&... operands,
                                                  [[maybe_unused]] RealBody&... body) {
            if constexpr (any<skipped>)
                use(null_t{});
            else if constexpr (std::is_void_v<returned>)
                helper(bind::to_argument<Parameters>(operands)..., body...), use(null_t{});
            else
                use(helper(bind::to_argument<Parameters>(operands)..., body...));
        }
    };

    /// `Parameters`, with a type for each unseen one that could narrow its argument.
    template <class... Parameters, class... Operands, std::size_t... Index>
    static auto reveal(types<Parameters...> unchanged, types<Operands...>,
                       std::index_sequence<Index...>) {
        if constexpr (is_seen || !std::is_class_v<Function>) {
            return unchanged;
        } else {
            using arguments =
                mp::mp_replace<types<argument_type<Parameters, Operands>..., Body&...>, skipped,
                               std::nullopt_t>;
            return types<first_non_void<
                hidden_parameter_type<std::remove_const_t<Function>, arguments, Index>,
                Parameters>...>{};
        }
    }

    template <class Operands, class First, class... Later>
    static auto first_that_works() {
        using revealed = decltype(reveal(First{}, Operands{}, std::make_index_sequence<Count>{}));
        using tried = mp::mp_apply<attempt, mp::mp_push_front<Operands, revealed>>;
        if constexpr (is_seen || sizeof...(Later) == 0 ||
                      !std::is_same_v<typename tried::result, mismatch>)
            return tried{};
        else
            return first_that_works<Operands, Later...>();
    }

    template <class... Operands>
    using chosen = decltype(first_that_works<types<Operands...>, first_attempt, unseen<false, true>,
                                             unseen<true, false>, unseen<true, true>>());

    template <class... Operands>
    using result = typename chosen<Operands...>::result;
};

/// A Mustache lambda in a section is a block helper without attributes.
template <class Lambda, class Probe>
using lambda_callee = user_callee<"", const Lambda, 0, Probe>;

} // namespace stubble::detail::inline bind
