#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/model/enumeration.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/literals.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

// Numbers and text as arguments for a user's helper.
namespace stubble::detail::inline bind {

/// The attribute does not suit the parameter.
struct mismatch {};

/// The attribute is null and the parameter cannot say so. The helper is not called.
struct skipped {};

/// Stands for a parameter of a generic or overloaded helper, whose type cannot be seen. The forms
/// are tried in order.
template <bool BareAsText, bool OwnsText>
struct unseen_parameter {};

template <class T>
inline constexpr bool is_unseen = false;

template <bool BareAsText, bool OwnsText>
inline constexpr bool is_unseen<unseen_parameter<BareAsText, OwnsText>> = true;

/// A wrapper is passed whole if that is what the parameter asks for.
template <class Parameter>
struct keep_for : keep_nothing {
    using wanted = std::remove_cvref_t<Parameter>;

    template <class T>
    static constexpr bool keeps =
        std::is_same_v<T, wanted> ||
        ((is_adapted<T> || is_dynamic_value<T>) && one_of<wanted, const T*, std::optional<T>>) ||
        (is_wrapper<wanted> && !is_instance<wanted, std::optional> && !is_dynamic_value<T> &&
         std::is_convertible_v<const T&, Parameter>);
};

template <class String> // the old ABI's is not constexpr, which only a template may be given
struct c_string {
    String text;

    constexpr operator const char*() const { return text.c_str(); }
};

inline constexpr const char* integer_does_not_fit =
    "stubble: an integer does not fit the parameter of a helper";

template <class Wanted, class T>
constexpr auto to_number(const T& value) {
    if constexpr (bare_number<T>) {
        return bind::to_number<Wanted>(bare_as_number<T>{});
    } else if constexpr (std::is_floating_point_v<Wanted> && is_number_constant<T>) {
        return T::template as<Wanted>;
    } else if constexpr (std::is_floating_point_v<Wanted> && is_number<T>) {
        return static_cast<Wanted>(value);
    } else if constexpr (!is_whole_number<T>) {
        return mismatch{};
    } else if constexpr (is_number_constant<T>) {
        constexpr bool fits = [] {
            Wanted result{};
            return !platform::conversion_overflows(T::value, result);
        }();
        if constexpr (fits)
            return static_cast<Wanted>(T::value);
        else
            return mismatch{};
    } else {
        Wanted result{};
        if (platform::conversion_overflows(value, result))
            raise_error(integer_does_not_fit);
        return result;
    }
}

template <class Parameter, class T>
constexpr decltype(auto) text_to([[maybe_unused]] const T& value) {
    using wanted = std::remove_cvref_t<Parameter>;

    if constexpr (is_text_constant<T> && is_described_enum<wanted>) {
        using found = named<enumerators_of<wanted>, T::storage>;
        if constexpr (std::is_void_v<found>)
            return mismatch{};
        else
            return wanted{found::value};
    } else if constexpr (std::is_same_v<wanted, char>) {
        if constexpr (requires { requires is_text_constant<T> && T::text.size() == 1; })
            return char{T::text[0]};
        else
            return mismatch{};
    } else if constexpr (std::is_same_v<wanted, const char*>) {
        return c_string<std::string>{model::string_of(value)};
    } else if constexpr (is_stored_text<T> && std::is_convertible_v<std::string_view, Parameter>) {
        return model::view_of(value);
    } else if constexpr (std::is_class_v<T> && std::is_convertible_v<const T&, Parameter>) {
        return value;
    } else if constexpr (std::is_convertible_v<std::string, Parameter>) {
        return model::string_of(value);
    } else {
        return mismatch{};
    }
}

template <bool BareAsText, bool OwnsText, class T>
constexpr decltype(auto) to_unseen([[maybe_unused]] const T& value,
                                   unseen_parameter<BareAsText, OwnsText>) {
    if constexpr (of_kind<T, kind::null>)
        return skipped{};
    else if constexpr (is_number_constant<T> || (bare_number<T> && !BareAsText))
        return model::number_of(value);
    else if constexpr (bare_boolean<T> && !BareAsText)
        return T::word == "true";
    else if constexpr (is_streamed<T> || (of_kind<T, kind::text> && OwnsText))
        return model::string_of(value);
    else if constexpr (is_text_constant<T>)
        return model::view_of(value);
    else
        return value;
}

} // namespace stubble::detail::inline bind
