#pragma once

#include <stubble/base/rules.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/calls/arguments.hpp>
#include <stubble/helpers/operand_forms.hpp>

#include <type_traits>
#include <utility>

// How the value of one attribute becomes one argument of a helper. A *parameter* has:
//
// - `keep`: how far the value is unwrapped;
// - `passed<T>`: the type of the argument for an unwrapped `T`, or `mismatch`, or `skipped`;
// - `pass(value, use)`, which calls `use` with that argument.
//
// Each attribute is converted by itself, so their costs add up and do not multiply.
namespace stubble::detail::inline bind {

/// A parameter of a built-in helper. `Form` is one of helpers/operand_forms.hpp.
template <class Form, class Rules, class Keep, bool TakesNull>
struct form_parameter {
    using keep = Keep;
    static constexpr bool passes_as_is = std::is_same_v<Form, helpers::as_any>;

    template <class T>
    using passed =
        std::conditional_t<std::is_same_v<T, null_t>,
                           std::conditional_t<TakesNull, null_t, skipped>,
                           first_non_void<typename Form::template result<Rules, T>, mismatch>>;

    template <class T, class Use>
    STUBBLE_INLINE static constexpr void pass(const T& value, const Use& use) {
        if constexpr (std::is_same_v<T, null_t>)
            use(value);
        else
            Form::template convert<Rules>(value, use);
    }
};

/// A parameter of a user's helper, whose type is known.
template <class Parameter>
struct typed_parameter {
    using keep = keep_for<Parameter>;
    static constexpr bool passes_as_is = false;

    template <class T, class Argument = argument_type<Parameter, T>>
    using passed = std::conditional_t<
        one_of<Argument, mismatch, skipped>, Argument,
        std::conditional_t<std::is_convertible_v<Argument, Parameter>, Parameter, mismatch>>;

    template <class T, class Use>
    STUBBLE_INLINE static constexpr void pass(const T& value, const Use& use) {
        take(bind::to_argument<Parameter>(value), use);
    }

    template <class Use>
    STUBBLE_INLINE static constexpr void take(Parameter argument, const Use& use) {
        use(std::forward<Parameter>(argument));
    }
};

/// A parameter of a generic or overloaded helper. It gets the value itself, null included.
using untyped_parameter = form_parameter<helpers::as_any, default_rules, keep_nothing, true>;

/// An attribute, and the parameter that it is for.
template <class Binding, class Parameter>
struct attribute {
    using binding = Binding;
    using parameter = Parameter;
    using values = alternatives<typename Binding::yields, typename Parameter::keep>;

    template <class T>
    using passed = typename Parameter::template passed<T>;
    template <class T>
    using is_wrong = std::is_same<passed<T>, mismatch>;

    using outcomes = mp::mp_transform<passed, values>;
    using wrong_values = mp::mp_copy_if<values, is_wrong>;
    using accepted = mp::mp_remove<mp::mp_remove<outcomes, mismatch>, skipped>;
    /// The types of the argument.
    using arguments = mp::mp_unique<accepted>;

    static constexpr bool may_skip = mp::mp_contains<outcomes, skipped>::value;
    static constexpr bool always_skips = std::is_same_v<outcomes, types<skipped>>;
    /// Whether the argument is just what the binding gets.
    static constexpr bool is_plain = is_direct<Binding> && Parameter::passes_as_is &&
                                     std::is_same_v<outcomes, typename Binding::yields>;

    /// The type that a message names, if `Argument` was tried.
    template <class Argument>
    using shown = mp::mp_front<joined<
        mp::mp_copy_if<alternatives<typename Binding::yields, keep_dynamic<>>, is_dynamic_type>,
        wrong_values,
        std::conditional_t<Parameter::passes_as_is && !std::is_void_v<Argument>, types<Argument>,
                           values>>>;
};

} // namespace stubble::detail::inline bind
