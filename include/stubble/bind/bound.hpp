#pragma once

#include <stubble/bind/errors.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/model/dynamic_access.hpp>

#include <type_traits>

// To bind an expression is to find out what it means in a scope. The result is a *binding*: a type
// that computes the value at run time. It says only how to get there, and not which tag asked, so
// tags that read the same value share one.
//
// A binding lists the types that its value may have in `yields`, and has one of:
//
// - `value_type` and `get(scope)`, if to read the value has no effect and needs no temporary;
// - `visit(scope, use)`, which calls `use` with the value while its temporaries are alive.
//
// A binding inlines `use` at most once for each type that it yields. Otherwise the code would
// multiply with each step of a path and with each nested call.
namespace stubble::detail::inline bind {

/// Has `type`, the binding, and `notes`: the errors and other facts that the checker reads.
template <class Expression, class Environment, class Scope>
struct bound;

template <class Binding, class Notes = types<>>
struct bound_as {
    using type = Binding;
    using notes = Notes;
};

/// The binding of an expression that has an error. What contains it fails too, without an error of
/// its own.
struct failed_binding {
    using yields = types<>;
};

template <class Bound>
concept has_failed = std::is_same_v<typename Bound::type, failed_binding>;

template <class Reason, class Expression>
using bound_to_error = bound_as<failed_binding, types<error<Reason, Expression>>>;

template <class Binding>
concept is_direct = requires { typename Binding::value_type; };

/// A value that needs no scope.
template <class T, T Value = T{}>
struct constant_binding {
    using value_type = T;
    using yields = types<T>;
    static constexpr T value = Value;

    STUBBLE_INLINE static constexpr const T& get(const scope_state&) { return value; }
};

/// What is missing is null to a lenient template, and an error to any other.
template <class Environment, class Reason, class Expression>
using bound_to_missing =
    std::conditional_t<Environment::lenient, bound_as<constant_binding<null_t>>,
                       bound_to_error<Reason, Expression>>;

/// Has one copy of `Use` for each type of value, however many places call it.
template <class Use>
struct shared_use {
    Use& use;

    template <class T>
    constexpr void operator()(const T& value) const {
        use(value);
    }
};

template <class Keep, class Use>
struct unwrapping_use {
    Use& use;

    template <class T>
    STUBBLE_INLINE constexpr void operator()(const T& value) const {
        model::unwrap<Keep>(value, use);
    }
};

/// Calls `use` with the value of `Binding`, unwrapped as far as `Keep` lets it be.
template <class Binding, class Keep, class Scope, class Use>
STUBBLE_INLINE constexpr void with_value(const Scope& scope, Use&& use) {
    if constexpr (is_direct<Binding>)
        model::unwrap<Keep>(Binding::get(scope), use);
    else
        Binding::visit(scope, unwrapping_use<Keep, Use>{use});
}

/// Calls `use` with the value of `Binding` as it is.
template <class Binding, class Scope, class Use>
STUBBLE_INLINE constexpr void visit_binding(const Scope& scope, Use&& use) {
    if constexpr (is_direct<Binding>)
        use(Binding::get(scope));
    else
        Binding::visit(scope, use);
}

/// The one type as which a value of any of `Types` is passed on.
template <class Types>
using one_type_for = std::conditional_t<mp::mp_size<Types>::value == 1, mp::mp_front<Types>,
                                        mp::mp_rename<Types, alternative_ref>>;

/// Calls `use` with the same value as a `one_type_for` its alternatives.
template <class Binding, class Keep, class Scope, class Use>
STUBBLE_INLINE constexpr void with_one_type(const Scope& scope, const Use& use) {
    using values = alternatives<typename Binding::yields, Keep>;
    if constexpr (mp::mp_size<values>::value == 1)
        bind::with_value<Binding, Keep>(scope, use);
    else
        bind::with_value<Binding, Keep>(scope, [&](const auto& value) STUBBLE_INLINE {
            shared_use<const Use>{use}(one_type_for<values>(value));
        });
}

/// Whether the type of a binding's value follows from a dynamic value. It is then enough that some
/// of its types suit, and the others are a `render_error`.
template <class Binding>
inline constexpr bool depends_on_dynamic = has_dynamic_type<typename Binding::yields>;

} // namespace stubble::detail::inline bind
