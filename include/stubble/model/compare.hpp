#pragma once

#include <stubble/base/vocabulary.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/enumeration.hpp>
#include <stubble/model/exact_numbers.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/order_by_text.hpp>
#include <stubble/model/stack_guard.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/literals.hpp>

#include <limits>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline model {

template <relation Relation, class T>
concept has_operator =
    (Relation == relation::equal && requires(const T& x) { static_cast<bool>(x == x); }) ||
    (Relation == relation::not_equal && requires(const T& x) { static_cast<bool>(x != x); }) ||
    (Relation == relation::less && requires(const T& x) { static_cast<bool>(x < x); }) ||
    (Relation == relation::less_equal && requires(const T& x) { static_cast<bool>(x <= x); }) ||
    (Relation == relation::greater && requires(const T& x) { static_cast<bool>(x > x); }) ||
    (Relation == relation::greater_equal && requires(const T& x) { static_cast<bool>(x >= x); });

template <relation Relation, class T>
STUBBLE_INLINE constexpr bool apply_operator(const T& left, const T& right) {
    if constexpr (Relation == relation::equal)
        return static_cast<bool>(left == right);
    else if constexpr (Relation == relation::not_equal)
        return static_cast<bool>(left != right);
    else if constexpr (Relation == relation::less)
        return static_cast<bool>(left < right);
    else if constexpr (Relation == relation::less_equal)
        return static_cast<bool>(left <= right);
    else if constexpr (Relation == relation::greater)
        return static_cast<bool>(left > right);
    else
        return static_cast<bool>(left >= right);
}

/// The standard containers declare their operators whether or not the elements have them.
template <relation Relation, class T>
consteval bool has_working_operator() {
    if constexpr (!std::is_class_v<T> || !has_operator<Relation, T>)
        return std::is_scalar_v<T> && has_operator<Relation, T>;
    else if constexpr (is_instance<T, std::pair> ||
                       of_kind<T, kind::list, kind::tuple, kind::map>) {
        const auto all_work = []<class... Parts>(types<Parts...>) {
            return ((std::is_same_v<std::remove_cv_t<Parts>, T> ||
                     shapes::file_path::fits<Parts>) &&
                    ...) ||
                   (model::has_working_operator<Relation, std::remove_cv_t<Parts>>() && ...);
        };
        if constexpr (is_instance<T, std::pair>)
            return all_work(mp::mp_rename<T, types>{});
        else
            return all_work(elements_of<T>{});
    } else
        return true;
}

template <class Enum, class Name>
concept names_enumerator_of = is_described_enum<Enum> && is_text_constant<Name>;

template <class Enum, class Name>
using enumerator_named = named<enumerators_of<Enum>, Name::storage>;

template <class Enum, class Number>
concept is_unnamed_enum_and_integer =
    of_kind<Enum, kind::enumeration> && !is_described_enum<Enum> && of_kind<Number, kind::integer>;

template <relation Relation, class Left, class Right>
consteval bool can_compare() {
    if constexpr (of_kind<Left, kind::null> || of_kind<Right, kind::null> ||
                  (is_any_number<Left> && is_any_number<Right>) ||
                  (of_kind<Left, kind::text> && of_kind<Right, kind::text>) ||
                  is_unnamed_enum_and_integer<Left, Right> ||
                  is_unnamed_enum_and_integer<Right, Left>)
        return true;
    else if constexpr (names_enumerator_of<Left, Right>)
        return !std::is_void_v<enumerator_named<Left, Right>>;
    else if constexpr (names_enumerator_of<Right, Left>)
        return !std::is_void_v<enumerator_named<Right, Left>>;
    else if constexpr (is_dynamic_collection<Left>)
        return std::is_same_v<Left, Right> &&
               (Relation == relation::equal || Relation == relation::not_equal);
    else if constexpr (std::is_same_v<Left, Right>)
        return model::has_working_operator<Relation, Left>();
    else
        return false;
}

template <class T>
STUBBLE_INLINE constexpr bool is_negative([[maybe_unused]] T value) {
    if constexpr (T(-1) < T(0))
        return value < 0;
    else
        return false;
}

template <relation Relation, class Left, class Right>
STUBBLE_INLINE constexpr bool compare_integers(Left left, Right right) {
    using common = decltype(left + right);
    if constexpr ((Left(-1) < Left(0)) != (Right(-1) < Right(0)))
        if (model::is_negative(left) || model::is_negative(right))
            return model::apply_operator<Relation>(model::is_negative(right),
                                                   model::is_negative(left));
    return model::apply_operator<Relation>(static_cast<common>(left), static_cast<common>(right));
}

/// The narrowest floating type that holds every value of `T`, as far as there is one.
template <class T>
using exact_float = std::conditional_t<std::is_floating_point_v<T>, T,
                                       std::conditional_t<(sizeof(T) <= 4), double, long double>>;

/// A literal such as `0.1` is read in the type of the other operand, so that it equals `0.1f` too.
template <class Other, class T>
STUBBLE_INLINE constexpr auto number_beside(const T& value) {
    if constexpr (is_number_constant<T> && of_kind<T, kind::floating>)
        return T::template as<exact_float<number_type<Other>>>;
    else
        return model::number_of(value);
}

template <relation Relation, class Left, class Right>
STUBBLE_INLINE constexpr bool compare_numbers(Left left, Right right) {
    if constexpr (std::is_floating_point_v<Left> || std::is_floating_point_v<Right>) {
        using common = std::common_type_t<exact_float<Left>, exact_float<Right>>;
        return model::apply_operator<Relation>(static_cast<common>(left),
                                               static_cast<common>(right));
    } else {
        return model::compare_integers<Relation>(left, right);
    }
}

template <relation Relation, class Left, class Right>
constexpr bool compare_decimals(const Left& left, const Right& right) {
    if constexpr (std::is_floating_point_v<Left>) {
        if (!model::is_finite(left))
            return model::apply_operator<Relation>(left, Left{});
    } else if constexpr (std::is_floating_point_v<Right>) {
        if (!model::is_finite(right))
            return model::apply_operator<Relation>(Right{}, right);
    }
    return model::apply_operator<Relation>(model::as_decimal(left), model::as_decimal(right));
}

/// Compares two JSON arrays or objects. The libraries' own `==` is not used, since it would
/// overflow the stack on deeply nested values.
template <class Collection>
constexpr bool have_equal_elements(const Collection& left, const Collection& right);

/// Compares two unwrapped values. Those that cannot be compared, as in a variant, are unequal.
template <relation Relation, class Left, class Right>
STUBBLE_INLINE constexpr bool compare([[maybe_unused]] const Left& left,
                                      [[maybe_unused]] const Right& right) {
    if constexpr (of_kind<Left, kind::null> && of_kind<Right, kind::null>) {
        return model::apply_operator<Relation>(0, 0);
    } else if constexpr (of_kind<Left, kind::null> || of_kind<Right, kind::null> ||
                         !model::can_compare<Relation, Left, Right>()) {
        return Relation == relation::not_equal;
    } else if constexpr (is_number<Left> && is_number<Right>) {
        return model::compare_numbers<Relation>(model::number_beside<Right>(left),
                                                model::number_beside<Left>(right));
    } else if constexpr (is_any_number<Left> && is_any_number<Right>) {
        return model::compare_decimals<Relation>(left, right);
    } else if constexpr (std::is_same_v<Left, Right> && model::holds_text_by_address<Left>()) {
        return model::apply_operator<Relation>(model::order_by_text(left, right), 0);
    } else if constexpr (is_dynamic_collection<Left>) {
        return model::have_equal_elements(left, right) == (Relation == relation::equal);
    } else if constexpr (std::is_same_v<Left, Right> && is_wide_text<Left> &&
                         !std::is_array_v<Left> && Relation <= relation::not_equal) {
        return model::apply_operator<Relation>(left, right);
    } else if constexpr (of_kind<Left, kind::text> && of_kind<Right, kind::text>) {
        bool result = false;
        model::with_text(left, [&](std::string_view first) STUBBLE_INLINE {
            model::with_text(right, [&](std::string_view second) STUBBLE_INLINE {
                result = model::apply_operator<Relation>(first, second);
            });
        });
        return result;
    } else if constexpr (names_enumerator_of<Left, Right>) {
        return model::apply_operator<Relation, Left>(left, enumerator_named<Left, Right>::value);
    } else if constexpr (names_enumerator_of<Right, Left>) {
        return model::apply_operator<Relation, Right>(enumerator_named<Right, Left>::value, right);
    } else if constexpr (is_unnamed_enum_and_integer<Left, Right>) {
        return model::compare_integers<Relation>(model::enumerator_number(left),
                                                 model::number_of(right));
    } else if constexpr (is_unnamed_enum_and_integer<Right, Left>) {
        return model::compare_integers<Relation>(model::number_of(left),
                                                 model::enumerator_number(right));
    } else {
        return model::apply_operator<Relation>(left, right);
    }
}

template <relation Relation, class Left, class Right>
STUBBLE_INLINE constexpr bool compare_unwrapped(const Left& left, const Right& right) {
    bool result = Relation == relation::not_equal;
    model::unwrap(left, [&](const auto& first) STUBBLE_INLINE {
        model::unwrap(right, [&](const auto& second) STUBBLE_INLINE {
            result = model::compare<Relation>(first, second);
        });
    });
    return result;
}

template <relation Relation, class Left, class Right>
constexpr bool compare_apart(const Left& left, const Right& right) {
    return model::compare_unwrapped<Relation>(left, right);
}

/// Compares what two values hold. With many alternatives, the code is too long to inline.
template <relation Relation, class Left, class Right>
STUBBLE_INLINE constexpr bool compare_held(const Left& left, const Right& right) {
    if constexpr (!is_wrapper<Left> && !is_wrapper<Right>)
        return model::compare<Relation>(left, right);
    else if constexpr (mp::mp_size<alternatives<types<Left, Right>>>::value > 4)
        return model::compare_apart<Relation>(left, right);
    else
        return model::compare_unwrapped<Relation>(left, right);
}

template <class Collection>
constexpr bool have_equal_elements(const Collection& left, const Collection& right) {
    guard_stack();
    bool equal = left.size() == right.size();
    auto other = right.begin();
    for (auto at = left.begin(); equal && at != left.end(); ++at) {
        if constexpr (of_kind<Collection, kind::map>) {
            other = right.find((*at).first);
            equal = other != right.end() &&
                    model::compare_apart<relation::equal>((*at).second, (*other).second);
        } else {
            equal = model::compare_apart<relation::equal>(*at, *other++);
        }
    }
    return equal;
}

} // namespace stubble::detail::inline model
