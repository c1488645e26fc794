#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/base/types.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/exact_numbers.hpp>
#include <stubble/model/type_spelling.hpp>
#include <stubble/model/unwrap.hpp>

#include <type_traits>
#include <utility>

// The order of `sorted`. Unlike `<`, it has a place for every value.
namespace stubble::detail::inline model {

inline constexpr const char* has_no_order =
    "stubble: helper `sorted` met a list or an object, which has no order";

/// NaN, or a value that holds one.
template <class T>
constexpr bool is_unordered([[maybe_unused]] const T& value) {
    if constexpr (of_kind<T, kind::text> || !model::has_working_operator<relation::equal, T>())
        return false;
    else
        return !model::apply_operator<relation::equal>(value, value);
}

/// Values that cannot be compared, as in a variant, go by kind. NaN and then null come last.
template <class T>
constexpr int rank_of(const T& value) {
    constexpr int kinds = static_cast<int>(kind::supplier);
    if constexpr (of_kind<T, kind::null>)
        return kinds + 1;
    else
        return model::is_unordered(value)
                   ? kinds
                   : static_cast<int>(is_any_number<T> ? kind::integer : kind_of<T>);
}

template <class Left, class Right>
constexpr bool sorts_before(const Left& left, const Right& right);

template <class T>
concept is_ordered_pair =
    is_instance<T, std::pair> && model::has_working_operator<relation::less, T>();

/// The parts of a pair are ordered by their own `<`. So an empty optional comes first there,
/// although null comes last elsewhere.
template <class T>
constexpr bool part_sorts_before(const T& left, const T& right) {
    if constexpr (is_ordered_pair<T>)
        return model::sorts_before(left, right);
    else if constexpr (model::holds_text_by_address<T>())
        return model::order_by_text(left, right) < 0;
    else
        return !model::is_unordered(left) &&
               (model::is_unordered(right) || model::apply_operator<relation::less>(left, right));
}

template <class Left, class Right>
constexpr bool sorts_before(const Left& left, const Right& right) {
    if constexpr (is_wrapper<Left> || is_wrapper<Right>) {
        bool before = false;
        model::unwrap(left, [&](const auto& first) {
            model::unwrap(right,
                          [&](const auto& second) { before = model::sorts_before(first, second); });
        });
        return before;
    } else if constexpr (is_dynamic_collection<Left> || is_dynamic_collection<Right>) {
        raise_error(has_no_order);
    } else if constexpr (std::is_same_v<Left, Right> && is_ordered_pair<Left>) {
        return model::part_sorts_before(left.first, right.first) ||
               (!model::part_sorts_before(right.first, left.first) &&
                model::part_sorts_before(left.second, right.second));
    } else {
        const int first = model::rank_of(left);
        const int second = model::rank_of(right);
        if (first != second || first >= static_cast<int>(kind::supplier))
            return first < second;
        if constexpr (model::can_compare<relation::less, Left, Right>())
            return model::compare<relation::less>(left, right);
        else
            return model::spelling_of<Left>() < model::spelling_of<Right>();
    }
}

} // namespace stubble::detail::inline model
