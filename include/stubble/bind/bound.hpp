#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/platform/compiler.hpp>

namespace stubble::detail::inline bind {

/// An expression in a scope. The checker and the renderer both work from this alone:
///
/// - `yields` lists the types of the values that it may have, still wrapped;
/// - `fault` is a `fault::at`, or `void` if nothing is wrong;
/// - `visit(scope, use)` calls `use` with the value. It exists only without a fault.
///
/// Where the value needs no temporary, `get(scope)` returns it too, as a `value_type`. That spares
/// the compiler a continuation for each step of the commonest tags.
template <class Expression, class Scope>
struct bound;

template <class Expression, class Scope>
using yields_of = typename bound<Expression, Scope>::yields;

template <class Expression, class Scope>
using fault_of = typename bound<Expression, Scope>::fault;

/// Has a `get` whose value needs no unwrapping.
template <class Binding>
concept is_direct = !is_wrapper<typename Binding::value_type>;

/// A value that needs no scope.
template <class T, T Value = T{}>
struct constant_binding {
    using value_type = T;
    using yields = types<T>;
    using fault = void;

    template <class Scope>
    STUBBLE_INLINE static constexpr T get(const Scope&) {
        return Value;
    }

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope&, Use&& use) {
        use(T(Value));
    }
};

template <class Fault>
struct faulty_binding {
    using yields = types<>;
    using fault = Fault;
};

} // namespace stubble::detail::inline bind
