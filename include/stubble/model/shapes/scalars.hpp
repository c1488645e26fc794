#pragma once

#include <stubble/model/decimal_number.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/platform/integers.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <variant>

namespace stubble::detail::inline model::shapes {

using null = listed_types<kind::null, null_t, std::nullptr_t, std::nullopt_t, std::monostate>;
using boolean = listed_types<kind::boolean, bool>;
using floating = listed_types<kind::floating, float, double, long double>;

using decimal = listed_types<kind::decimal, decimal_number>;

struct integer : shape<kind::integer> {
    template <class T>
    static constexpr bool fits = any_integer<T>;
};

struct enumeration : shape<kind::enumeration> {
    template <class T>
    static constexpr bool fits = std::is_enum_v<T>;
};

} // namespace stubble::detail::inline model::shapes
