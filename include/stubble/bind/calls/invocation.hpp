#pragma once

#include <stubble/ast/spelling.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/calls/scalar_arguments.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// A call at run time, in two phases. First each operand is computed, in the order of the tag. Then
// the values are converted to arguments one by one; that code depends only on their types, so all
// tags with such a call share it.
namespace stubble::detail::inline bind {

enum class call_outcome : unsigned char { called, skipped, wrong_type };

/// Converts the values to arguments for `Parameters`, and calls the helper with them.
template <class Callee, class Function, class Use, class Parameters, class... Body>
struct invocation {
    Function& function;
    Use& use;
    boost::hana::basic_tuple<Body*...> body;

    /// The values from `Index` on come first, and the finished arguments after them. So each step
    /// takes one from the front and puts one at the back.
    template <std::size_t Index, class First, class... Rest>
        requires(Index < mp::mp_size<Parameters>::value)
    STUBBLE_INLINE constexpr call_outcome convert(const First& first, Rest&&... rest) const {
        using parameter = mp::mp_at_c<Parameters, Index>;
        using values = without_null<alternatives<types<First>, typename parameter::keep>>;
        call_outcome outcome = call_outcome::wrong_type;
        const auto go_on = [&]<class Argument>(Argument&& argument) STUBBLE_INLINE {
            if constexpr (mp::mp_size<values>::value == 1)
                outcome = convert<Index + 1>(std::forward<Rest>(rest)...,
                                             std::forward<Argument>(argument));
            else
                outcome = convert_apart<Index + 1>(std::forward<Rest>(rest)...,
                                                   std::forward<Argument>(argument));
        };
        model::unwrap<typename parameter::keep>(first, [&]<class T>(const T& value) STUBBLE_INLINE {
            using passed = typename parameter::template passed<T>;
            if constexpr (std::is_same_v<passed, skipped>)
                outcome = call_outcome::skipped;
            else if constexpr (!std::is_same_v<passed, mismatch>)
                parameter::pass(value, go_on);
        });
        return outcome;
    }

    template <std::size_t Index, class... Arguments>
        requires(Index == mp::mp_size<Parameters>::value)
    STUBBLE_INLINE constexpr call_outcome convert([[maybe_unused]] Arguments&&... arguments) const {
        if constexpr (std::is_same_v<typename Callee::template result<Arguments...>, mismatch>)
            return call_outcome::wrong_type;
        else if constexpr (sizeof...(Body) == 0)
            Callee::invoke(function, use, std::forward<Arguments>(arguments)...);
        else
            Callee::invoke(function, use, std::forward<Arguments>(arguments)...,
                           *boost::hana::at_c<0>(body));
        return call_outcome::called;
    }

    /// Where several alternatives lead on, to inline the rest in each would multiply the code.
    template <std::size_t Index, class... Rest>
    constexpr call_outcome convert_apart(Rest&&... rest) const {
        return convert<Index>(std::forward<Rest>(rest)...);
    }
};

template <class Parameter>
concept skips_null = std::is_same_v<typename Parameter::template passed<null_t>, skipped>;

/// Returns if a null attribute makes the call null anyway.
template <class... Parameters, class... Values>
STUBBLE_COLD constexpr void raise_unless_null(std::string_view expression, types<Parameters...>,
                                              const Values&... values) {
    if (((skips_null<Parameters> && model::holds_null<typename Parameters::keep>(values)) || ...))
        return;
    const std::string_view kinds[] = {model::kind_in_words(values)...};
    model::raise_wrong_type(expression, "cannot be called with", kinds);
}

/// What the types of the attributes say of a call.
template <class Callee, class... Attributes>
struct call_types {
    template <class Combination>
    using result_of = mp::mp_apply<Callee::template result, Combination>;
    template <class Combination>
    using is_accepted = mp::mp_not<std::is_same<result_of<Combination>, mismatch>>;

    using combinations = mp::mp_product<types, typename Attributes::arguments...>;
    using accepted = mp::mp_copy_if<combinations, is_accepted>;
    using rejected = mp::mp_remove_if<combinations, is_accepted>;

    static constexpr bool may_skip = (Attributes::may_skip || ...);
    static constexpr bool may_mismatch =
        !(Attributes::always_skips || ...) &&
        (!mp::mp_empty<joined<rejected, typename Attributes::wrong_values...>>::value);

    using yields = merged<mp::mp_transform<result_of, accepted>,
                          std::conditional_t<may_skip, types<null_t>, types<>>>;
};

/// `Entry` gets the helper's function. `Expression` is `void` unless the call can fail for the type
/// of a dynamic value.
template <class Callee, class Entry, class Expression, class... Attributes>
struct call_binding {
    using callee = Callee;
    using outcomes = call_types<Callee, Attributes...>;
    using yields = typename outcomes::yields;
    using parameters = types<typename Attributes::parameter...>;

    template <class Scope, class Use, class... Body>
    STUBBLE_INLINE static constexpr void visit(const Scope& scope, Use&& use, Body&... body) {
        if constexpr ((Attributes::is_plain && ...)) {
            Callee::invoke(Entry::get(scope), use, Attributes::binding::get(scope)..., body...);
        } else {
            using next = std::conditional_t<(mp::mp_size<typename outcomes::accepted>::value > 1),
                                            shared_use<Use>, Use&>;
            next then{use};
            compute(scope, invocation<Callee, std::remove_reference_t<decltype(Entry::get(scope))>,
                                      next, parameters, Body...>{
                               Entry::get(scope), then,
                               boost::hana::basic_tuple<Body*...>(STUBBLE_ADDRESS_OF(body)...)});
        }
    }

private:
    /// Whether the value can be read as it is, and be unwrapped later.
    template <class Attribute>
    static constexpr bool is_ready =
        is_direct<typename Attribute::binding> &&
        std::is_same_v<alternatives<typename Attribute::binding::yields,
                                    keep_passive<typename Attribute::parameter::keep>>,
                       typename Attribute::binding::yields>;

    template <class Scope, class Call, class... Done>
    STUBBLE_INLINE static constexpr void compute([[maybe_unused]] const Scope& scope,
                                                 const Call& call, const Done&... done) {
        if constexpr (sizeof...(Done) == sizeof...(Attributes)) {
            finish(call, done...);
        } else if constexpr (sizeof...(Done) == 0 && (is_ready<Attributes> && ...)) {
            finish(call, Attributes::binding::get(scope)...);
        } else {
            using next = mp::mp_at_c<types<Attributes...>, sizeof...(Done)>;
            if constexpr (is_ready<next>)
                compute(scope, call, done..., next::binding::get(scope));
            else
                bind::with_one_type<typename next::binding,
                                    keep_passive<typename next::parameter::keep>>(
                    scope, [&](const auto& value)
                               STUBBLE_INLINE { compute(scope, call, done..., value); });
        }
    }

    template <class Call, class... Values>
    STUBBLE_INLINE static constexpr void finish(const Call& call, const Values&... values) {
        [[maybe_unused]] const call_outcome outcome = call.template convert<0>(values...);
        if constexpr (outcomes::may_mismatch)
            if (outcome == call_outcome::wrong_type) [[unlikely]]
                bind::raise_unless_null(ast::spelling<Expression>, parameters{}, values...);
        if constexpr (outcomes::may_skip)
            if (outcome != call_outcome::called)
                call.use(null_t{});
    }
};

template <class Callee, class Entry, class Expression, class... Attributes>
inline constexpr bool depends_on_dynamic<call_binding<Callee, Entry, Expression, Attributes...>> =
    (depends_on_dynamic<typename Attributes::binding> || ... ||
     has_dynamic_type<typename call_types<Callee, Attributes...>::yields>);

} // namespace stubble::detail::inline bind
