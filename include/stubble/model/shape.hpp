#pragma once

#include <type_traits>

namespace stubble::detail::inline model {

/// What a C++ type is to a template.
enum class kind : unsigned char {
    null,
    boolean,
    integer,
    floating,
    decimal,
    enumeration,
    text,
    record,
    map,
    list,
    tuple,
    template_object,
    opaque,
    // Wrappers, which stand for what they hold.
    nullable,
    reference,
    variant,
    callable,
    supplier,
};

/// The base of a family of C++ types, which adds `fits<T>`.
///
/// A nullable, a reference or a callable also has `open(value)`, which gives what it holds. So may
/// text that is no string itself.
template <kind Kind>
struct shape {
    static constexpr kind is = Kind;
};

/// A shape that `T` fits if it is one of `Ts`.
template <kind Kind, class... Ts>
struct listed_types : shape<Kind> {
    template <class T>
    static constexpr bool fits = (std::is_same_v<T, Ts> || ...);
};

} // namespace stubble::detail::inline model
