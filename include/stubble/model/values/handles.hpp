#pragma once

#include <stubble/platform/builtins.hpp>
#include <stubble/platform/compiler.hpp>

// Small handles by which the engine passes a value on without copying it.
namespace stubble::detail::inline model {

/// Refers to a value that is known to be there.
template <class T>
struct borrowed {
    const T* target;

    constexpr const T& get() const { return *target; }
};

template <class T>
constexpr borrowed<T> borrow(const T& value) {
    return {STUBBLE_ADDRESS_OF(value)};
}

/// Refers to a value, or is null. It has a flag because g++ under UBSan cannot compare an address
/// with null in a constant expression.
template <class T>
struct nullable_ref {
    const T* target = nullptr;
    bool has_target = false;

    STUBBLE_INLINE constexpr explicit operator bool() const { return has_target; }
    STUBBLE_INLINE constexpr const T& operator*() const { return *target; }
};

} // namespace stubble::detail::inline model
