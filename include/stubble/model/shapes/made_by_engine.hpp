#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/trusted.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/model/values/streamed.hpp>
#include <stubble/model/values/supplied.hpp>
#include <stubble/model/values/template_base.hpp>

#include <type_traits>

namespace stubble::detail::inline model::shapes {

template <kind Kind>
struct written_number : shape<Kind> {
    template <class T>
    static constexpr bool fits =
        requires { requires is_number_constant<T> && (T::is_integer == (Kind == kind::integer)); };
};

struct made_text : shape<kind::text> {
    template <class T>
    static constexpr bool fits = is_text_constant<T> || is_streamed<T> || is_marked_text<T>;
};

struct template_object : shape<kind::template_object> {
    template <class T>
    static constexpr bool fits = std::is_base_of_v<template_base, T>;
};

struct supplier : shape<kind::supplier> {
    template <class T>
    static constexpr bool fits = is_instance<T, supplied>;
};

} // namespace stubble::detail::inline model::shapes
