#pragma once

#include <stubble/base/config.hpp>
#include <stubble/base/types.hpp>

namespace stubble::detail {

/// An expression in a scope. The checker and the renderer both work from this alone:
///
/// - `yields` lists the types of the values that it may have, still wrapped;
/// - `fault` is a `fault::at`, or `void` if nothing is wrong;
/// - `visit(scope, use)` calls `use` with the value. It exists only without a fault.
template <class Expression, class Scope>
struct bound;

template <class Expression, class Scope>
using yields_of = typename bound<Expression, Scope>::yields;

template <class Expression, class Scope>
using fault_of = typename bound<Expression, Scope>::fault;

/// A value that needs no scope.
template <class T, T Value = T{}>
struct constant_binding {
    using yields = types<T>;
    using fault = void;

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

} // namespace stubble::detail
