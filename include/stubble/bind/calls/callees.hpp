#pragma once

#include <stubble/bind/calls/body_probe.hpp>
#include <stubble/bind/calls/parameters.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/options/entries.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// A *callee* is a helper as one call sees it. It has:
//
// - `count_error`: what is wrong with the number of attributes, or `void`;
// - `parameter<Index, Operands>`, given the bindings of all operands;
// - `result<Arguments...>`, which is `mismatch` if the helper does not take them;
// - `is_noted`: whether its calls leave a `compiled_call`;
// - `invoke(function, use, arguments...)`, which passes the result to `use`.
namespace stubble::detail::inline bind {

template <fixed_string Name, class Helper, class Rules, std::size_t Count>
struct builtin_callee {
    using wanted = Helper;
    static constexpr bool is_noted = false;
    using count_error = std::conditional_t<
        (Count < Helper::least_operands || Count > Helper::most_operands),
        errors::attribute_count<Name, Helper::least_operands, Helper::most_operands, Count>, void>;

    static constexpr std::size_t last_form = mp::mp_size<typename Helper::forms>::value - 1;

    template <std::size_t Index, class Operands>
    using parameter =
        form_parameter<std::conditional_t<depends_on_dynamic<mp::mp_at_c<Operands, Index>>,
                                          mp::mp_at_c<typename Helper::forms,
                                                      (Index < last_form ? Index : last_form)>,
                                          helpers::as_any>,
                       Rules, typename Helper::keep, (Index < Helper::nullable_operands)>;

    template <class... Arguments>
    static auto find_result() {
        if constexpr (requires(const Helper& helper, const Arguments&... all) {
                          helper.template apply<Rules>(all...);
                      })
            return std::type_identity<
                value_of<decltype(std::declval<const Helper&>().template apply<Rules>(
                    std::declval<const Arguments&>()...))>>{};
        else
            return std::type_identity<mismatch>{};
    }

    template <class... Arguments>
    using result = typename decltype(find_result<value_of<Arguments>...>())::type;

    STUBBLE_INLINE static constexpr const Helper& get(const scope_state&) {
        return stateless_option<Helper>;
    }

    template <class Use, class... Arguments>
    STUBBLE_INLINE static constexpr void invoke(const Helper& helper, Use& use,
                                                const Arguments&... arguments) {

        use(helper.template apply<Rules>(arguments...));
    }
};

template <class Function, class... Arguments>
concept accepts = requires(Function& function) { function(std::declval<Arguments>()...); };

/// What a user's function returns, with null for nothing.
template <class Function, class... Arguments>
auto find_returned() {
    if constexpr (!accepts<Function, Arguments...>)
        return std::type_identity<mismatch>{};
    else
        return std::type_identity<first_non_void<
            value_of<decltype(std::declval<Function&>()(std::declval<Arguments>()...))>, null_t>>{};
}

template <class Function, class... Arguments>
using returned_by = typename decltype(bind::find_returned<Function, Arguments...>())::type;

template <class Function, class Use, class... Arguments>
STUBBLE_INLINE constexpr void call_function(Function& function, Use& use,
                                            Arguments&&... arguments) {
    if constexpr (std::is_void_v<decltype(function(std::forward<Arguments>(arguments)...))>)
        function(std::forward<Arguments>(arguments)...), use(null_t{});
    else
        use(function(std::forward<Arguments>(arguments)...));
}

/// The note of a call that only the compiler can make, with the `Combinations` of its arguments. A
/// page whose files are replaced at run time can then make it too. See load/replaceable.hpp.
template <class Callee, class Combinations>
struct compiled_call {};

/// Whether a value of another type may convert to the parameter in a way that only C++ knows.
template <class Parameter>
concept may_be_converted_to = of_kind<value_of<Parameter>, kind::opaque, kind::record> &&
                              !std::is_aggregate_v<value_of<Parameter>>;

template <class Parameters>
inline constexpr bool has_conversions = false;
template <class... Parameters>
inline constexpr bool has_conversions<types<Parameters...>> =
    (may_be_converted_to<Parameters> || ...);

/// A user's helper whose `Parameters` are known. A block helper has the probe of its `Body` too.
template <fixed_string Name, class Function, class Parameters, std::size_t Count, class... Body>
struct typed_callee {
    static constexpr std::size_t arity = mp::mp_size<Parameters>::value;
    static constexpr std::size_t attributes = arity - (arity != 0 ? sizeof...(Body) : 0);

    /// Parameters may have defaults.
    static consteval bool has_right_count() {
        if constexpr (Count + sizeof...(Body) >= arity)
            return Count + sizeof...(Body) == arity;
        else
            return []<class... First>(types<First...>) {
                return accepts<Function, First..., Body&...>;
            }(mp::mp_take_c<Parameters, Count>{});
    }

    using wanted = mp::mp_take_c<Parameters, attributes>;
    static constexpr bool is_noted = sizeof...(Body) != 0 || has_conversions<wanted>;
    using count_error =
        std::conditional_t<has_right_count(), void,
                           errors::attribute_count<Name, attributes, attributes, Count>>;

    template <std::size_t Index, class Operands>
    using parameter = typed_parameter<mp::mp_at_c<Parameters, Index>>;

    template <class... Arguments>
    using result = returned_by<Function, Arguments..., Body&...>;

    /// Makes the compiler look into the helper's body.
    template <class... Arguments>
    static constexpr bool instantiate(types<Arguments...>) {
        return is_instantiated<Function, Arguments..., Body&...>;
    }

    template <class Use, class... Arguments>
    STUBBLE_INLINE static constexpr void invoke(Function& function, Use& use,
                                                Arguments&&... arguments) {
        bind::call_function(function, use, std::forward<Arguments>(arguments)...);
    }
};

} // namespace stubble::detail::inline bind
