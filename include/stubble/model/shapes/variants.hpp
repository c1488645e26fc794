#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/dynamic.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/values/own_variants.hpp>

#include <variant>

namespace stubble::detail::inline model::shapes {

template <class... Alternatives>
auto variant_base(const std::variant<Alternatives...>*) -> std::variant<Alternatives...>;

template <class T>
concept is_standard_variant = requires(T* held) { shapes::variant_base(held); };

/// A variant of another library, such as Boost.Variant2.
template <class T>
concept is_variant_like = mp::mp_is_list<T>::value && requires(const T& held) {
    held.index();
    held.valueless_by_exception();
    get<0>(held);
};

struct variant : shape<kind::variant> {
    template <class T>
    static constexpr bool fits = requires {
        requires is_instance<T, either> || is_instance<T, alternative_ref> ||
                     is_instance<T, dynamic_entry> || is_standard_variant<T> || is_variant_like<T>;
    };
};

struct dynamic_value : shape<kind::variant> {
    template <class T>
    static constexpr bool fits = is_dynamic_value<T>;
};

struct json_without_header : shape<kind::opaque> {
    template <class T>
    static constexpr bool fits = lacks_json_header<T>;
};

} // namespace stubble::detail::inline model::shapes
