#pragma once

#include <stubble/base/vocabulary.hpp>
#include <stubble/model/enumeration.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/shapes/scalars.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/unwrap.hpp>

#include <string_view>

namespace stubble::detail::inline model {

template <class Rules, class T>
STUBBLE_INLINE constexpr bool is_true(const T& value);

template <class T>
concept is_atomic = requires(const T& shared) {
    shared.load();
    shared.is_lock_free();
};

template <class T>
concept is_duration = requires(const T& span) {
    typename T::period;
    { span.count() } -> std::same_as<typename T::rep>;
};

/// Whether `is_true_object` asks the value anything.
template <class T>
concept has_own_truth =
    is_atomic<T> || is_duration<T> || std::is_convertible_v<const T&, long double> ||
    std::is_constructible_v<bool, const T&> || tells_if_empty<T> ||
    requires(const T& value) { value.has_value(); };

/// Asks a record, or a type that is unknown, what it is, and applies the rule for that kind.
template <class Rules, class T>
constexpr bool is_true_object([[maybe_unused]] const T& value) {
    if constexpr (is_atomic<T>)
        return model::is_true<Rules>(value.load());
    else if constexpr (is_duration<T>)
        return model::is_true<Rules>(value.count());

    else if constexpr (std::is_convertible_v<const T&, long double> &&
                       !requires { value.operator bool(); })
        return model::is_true<Rules, long double>(value);
    else if constexpr (requires { static_cast<bool>(value); })
        return static_cast<bool>(value);
    else if constexpr (requires { static_cast<bool>(value.has_value()); })
        return static_cast<bool>(value.has_value());
    else if constexpr (tells_if_empty<T>)
        return !(requires { typename T::traits_type; } ? Rules::zero_and_empty_text_are_false
                                                       : Rules::empty_list_is_false) ||
               !static_cast<bool>(value.empty());
    else
        return true;
}

template <class Rules, class T>
STUBBLE_INLINE constexpr bool is_true([[maybe_unused]] const T& value) {
    if constexpr (is_wrapper<T>) {
        bool truth = false;
        model::unwrap(value, [&](const auto& held)
                                 STUBBLE_INLINE { truth = model::is_true<Rules>(held); });
        return truth;
    } else if constexpr (of_kind<T, kind::null>) {
        return false;
    } else if constexpr (of_kind<T, kind::boolean>) {
        return value;
    } else if constexpr (is_collection<T>) {
        constexpr bool empty_is_false =
            is_record_map<T> ? Rules::empty_record_map_is_false : Rules::empty_list_is_false;
        return !empty_is_false || !model::is_empty_list(value);
    } else if constexpr (!is_scalar<T>) {
        return model::is_true_object<Rules>(value);
    } else if constexpr (!Rules::zero_and_empty_text_are_false) {
        return true;
    } else if constexpr (of_kind<T, kind::integer>) {
        return model::number_of(value) != 0;
    } else if constexpr (of_kind<T, kind::floating>) {
        return model::number_of(value) < 0 || model::number_of(value) > 0;
    } else if constexpr (of_kind<T, kind::decimal>) {
        return value != T();
    } else if constexpr (of_kind<T, kind::enumeration>) {
        return model::enumerator_number(value) != 0 || !model::enumerator_name(value).empty();
    } else {
        bool truth = false;
        model::with_text(value,
                         [&](std::string_view text) STUBBLE_INLINE { truth = !text.empty(); });
        return truth;
    }
}

} // namespace stubble::detail::inline model
