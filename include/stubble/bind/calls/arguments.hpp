#pragma once

#include <stubble/bind/calls/hidden_parameters.hpp>
#include <stubble/bind/calls/list_arguments.hpp>
#include <stubble/model/text_access.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// Turns the value of an attribute into an argument for a user's helper.
namespace stubble::detail::inline bind {

template <class Wanted, class T>
concept makes_owned =
    !of_kind<T, kind::null> && !one_of<argument_type<Wanted, T>, mismatch, skipped> &&
    std::is_convertible_v<argument_type<Wanted, T>, Wanted>;

inline constexpr const char* unsuited_element =
    "stubble: an element of a list does not suit the parameter of a helper";

/// A number or a string, from an element of a list that only stands for one.
template <class Wanted, class T, class... Held>
constexpr auto to_owned([[maybe_unused]] const T& value, types<Held...>) {
    if constexpr (is_dynamic_value<T> ? (makes_owned<Wanted, Held> || ...)
                                      : (makes_owned<Wanted, Held> && ...)) {
        Wanted result{};
        model::unwrap(value, [&]<class Found>([[maybe_unused]] const Found& found) {
            if constexpr (makes_owned<Wanted, Found>)
                result = bind::to_argument<Wanted>(found);
            else
                raise_error(unsuited_element);
        });
        return result;
    } else {
        return mismatch{};
    }
}

template <class T>
concept is_pointer_to_constant =
    std::is_pointer_v<T> && !is_char_pointer<T> && std::is_const_v<std::remove_pointer_t<T>> &&
    std::is_object_v<std::remove_pointer_t<T>>;

/// Holds a converted argument for a parameter that is a pointer to it.
template <class T>
struct pointed_at {
    T value;

    constexpr operator const T*() const { return STUBBLE_ADDRESS_OF(value); }
};

template <class Pointee, class T>
constexpr decltype(auto) to_pointer([[maybe_unused]] const T& value) {
    if constexpr (std::is_convertible_v<const T*, const Pointee*>)
        return STUBBLE_ADDRESS_OF(value);
    else if constexpr (std::is_convertible_v<const T&, const Pointee*>)
        return value;
    else if constexpr (std::is_same_v<Pointee, std::string_view> && !is_stored_text<T>)
        return mismatch{}; // the text would be gone before the call
    else if constexpr (makes_owned<Pointee, T>)
        return pointed_at<Pointee>{Pointee(bind::to_argument<Pointee>(value))};
    else
        return mismatch{};
}

template <class Wanted>
constexpr auto null_to() {
    if constexpr (std::is_same_v<Wanted, std::nullopt_t>)
        return Wanted(std::nullopt);
    else if constexpr (of_kind<Wanted, kind::nullable> && !is_char_pointer<Wanted>)
        return Wanted{};
    else
        return skipped{};
}

/// The argument, `mismatch` or `skipped`. Nothing converts in a way that loses part of the value.
template <class Parameter, class T>
STUBBLE_INLINE constexpr decltype(auto) to_argument([[maybe_unused]] const T& value) {
    using wanted = std::remove_cvref_t<Parameter>;
    if constexpr (is_unseen<wanted>) {
        return bind::to_unseen(value, wanted{});
    } else if constexpr (std::is_same_v<T, wanted>) {
        return value;
    } else if constexpr (of_kind<T, kind::null>) {
        return bind::null_to<wanted>();
    } else if constexpr ((is_adapted<T> || is_dynamic_value<T>) &&
                         (std::is_arithmetic_v<wanted> || std::is_same_v<wanted, std::string>)) {
        return bind::to_owned<wanted>(value, alternatives<types<T>>{});
    } else if constexpr (is_instance<wanted, std::optional>) {
        return bind::to_argument<typename wanted::value_type>(value);
    } else if constexpr (is_pointer_to_constant<wanted>) {
        return bind::to_pointer<std::remove_cvref_t<std::remove_pointer_t<wanted>>>(value);
    } else if constexpr (std::is_same_v<wanted, bool>) {
        if constexpr (bare_boolean<T>)
            return T::word == "true";
        else
            return mismatch{};
    } else if constexpr (of_kind<wanted, kind::integer, kind::floating>) {
        return bind::to_number<wanted>(value);
    } else if constexpr (of_kind<T, kind::text>) {
        return bind::text_to<Parameter>(value);
    } else if constexpr (one_of<wanted, char, unrelated>) {
        return mismatch{};
    } else if constexpr (is_number_constant<T>) {
        return model::number_of(value);
    } else if constexpr (is_instance<wanted, std::vector> && of_kind<T, kind::list>) {
        return bind::to_vector<wanted>(value);
    } else if constexpr (std::is_pointer_v<wanted> && std::is_convertible_v<const T*, wanted>) {
        return STUBBLE_ADDRESS_OF(value);
    } else {
        return value;
    }
}

} // namespace stubble::detail::inline bind
