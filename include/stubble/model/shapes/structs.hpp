#pragma once

#include <stubble/model/printer.hpp>
#include <stubble/model/records/aggregate.hpp>
#include <stubble/model/records/record.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/type_spelling.hpp>

#include <type_traits>

namespace stubble::detail::inline model::shapes {

struct described : shape<kind::record> {
    template <class T>
    static constexpr bool fits = is_record<T>;
};

struct with_call_operator {
    void operator()();
};

template <class T>
struct beside_call_operator : T, with_call_operator {};

/// A call operator that is a template has no address. It is found by deriving from `T` and from a
/// class that has one: the name is then ambiguous.
template <class T>
concept is_function_object = requires {
    &T::operator();
} || (!std::is_final_v<T> && !requires { &beside_call_operator<T>::operator(); });

/// An aggregate is a record only if it has no other meaning.
template <class T>
concept is_plain_aggregate =
    !has_printer<T> && !has_library_printer<T> && can_reflect<T> && !is_function_object<T>;

struct aggregate : shape<kind::record> {
    template <class T>
    static constexpr bool fits = is_plain_aggregate<T>;
};

/// The empty alternative of another library's variant, such as `absl::monostate`.
struct monostate : shape<kind::null> {
    template <class T>
    static constexpr bool fits = requires {
        requires is_plain_aggregate<T> && std::is_empty_v<T> &&
                     model::spelling_of<T>().ends_with("::monostate");
    };
};

} // namespace stubble::detail::inline model::shapes
