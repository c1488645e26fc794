#pragma once

#include <stubble/platform/integers.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/hidden_parameters.hpp>
#include <stubble/model/enumeration.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/list.hpp>
#include <stubble/model/text.hpp>
#include <stubble/model/unwrap.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

// Turns the value of an attribute into an argument for a user's helper.
namespace stubble::detail {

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

struct c_string {
    std::string text;

    constexpr operator const char*() const { return text.c_str(); }
};

template <class Wanted, class T>
constexpr auto to_number(const T& value) {
    if constexpr (bare_number<T>) {
        return detail::to_number<Wanted>(bare_as_number<T>{});
    } else if constexpr (std::is_floating_point_v<Wanted> && is_number_constant<T>) {
        return T::template as<Wanted>;
    } else if constexpr (std::is_floating_point_v<Wanted> && is_number<T>) {
        return static_cast<Wanted>(value);
    } else if constexpr (!is_whole_number<T>) {
        return mismatch{};
    } else if constexpr (is_number_constant<T>) {
        constexpr bool fits = [] {
            Wanted result{};
            return !detail::conversion_overflows(T::value, result);
        }();
        if constexpr (fits)
            return static_cast<Wanted>(T::value);
        else
            return mismatch{};
    } else {
        Wanted result{};
        if (detail::conversion_overflows(value, result))
            raise_error("stubble: an integer does not fit the parameter of a helper");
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
        return c_string{detail::string_of(value)};
    } else if constexpr (is_stored_text<T> && std::is_convertible_v<std::string_view, Parameter>) {
        return detail::view_of(value);
    } else if constexpr (std::is_class_v<T> && std::is_convertible_v<const T&, Parameter>) {
        return value;
    } else if constexpr (std::is_convertible_v<std::string, Parameter>) {
        return detail::string_of(value);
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
        return detail::number_of(value);
    else if constexpr (bare_boolean<T> && !BareAsText)
        return T::word == "true";
    else if constexpr (is_streamed<T> || (of_kind<T, kind::text> && OwnsText))
        return detail::string_of(value);
    else if constexpr (is_text_constant<T>)
        return detail::view_of(value);
    else
        return value;
}

template <class Parameter, class T>
STUBBLE_INLINE constexpr decltype(auto) to_argument(const T& value);

template <class Parameter, class T>
using argument_type = decltype(detail::to_argument<Parameter>(std::declval<const T&>()));

/// A vector whose elements may view what they were made from. It keeps that for as long as it
/// lives.
template <class Vector, class List>
class viewing_vector {
    using wanted = typename Vector::value_type;
    using argument = argument_type<wanted, element_of<List>>;

    /// Made in place: an argument that is a vector of views cannot be moved.
    struct link {
        argument value;
        link* earlier;
    };

    struct chain {
        link* last = nullptr;

        constexpr ~chain() {
            while (last != nullptr)
                delete std::exchange(last, last->earlier);
        }
    };

public:
    constexpr explicit viewing_vector(const List& list)
        : range_(detail::iterable(list)), elements_(detail::keep_elements<List>(range_)) {
        for (const kept_element<List>& element : elements_) {
            if constexpr (std::is_reference_v<argument>) {
                views_.push_back(detail::to_argument<wanted>(*element));
            } else {
                arguments_.last = new link{detail::to_argument<wanted>(*element), arguments_.last};
                views_.push_back(std::move(arguments_.last->value));
            }
        }
    }

    viewing_vector(const viewing_vector&) = delete;
    viewing_vector& operator=(const viewing_vector&) = delete;

    constexpr operator Vector&&() && { return std::move(views_); }

private:
    decltype(detail::iterable(std::declval<const List&>())) range_;
    std::vector<kept_element<List>> elements_;
    chain arguments_;
    Vector views_;
};

/// Lets a helper that takes a vector follow `split`, `sorted` and their like.
template <class Vector, class List>
constexpr auto to_vector([[maybe_unused]] const List& list) {
    using wanted = typename Vector::value_type;
    constexpr bool owns = std::is_arithmetic_v<wanted> || std::is_enum_v<wanted> ||
                          is_instance<wanted, std::basic_string> ||
                          (std::is_same_v<wanted, element_of<List>> &&
                           !of_kind<wanted, kind::text> && !is_char_pointer<wanted>);
    if constexpr (!std::is_convertible_v<argument_type<wanted, element_of<List>>, wanted> ||
                  one_of<argument_type<wanted, element_of<List>>, mismatch, skipped>) {
        return mismatch{};
    } else if constexpr (owns) {
        Vector result;
        detail::for_each_element(list, [&](const auto& element, const loop_position&) {
            result.push_back(detail::to_argument<wanted>(element));
        });
        return result;
    } else if constexpr (can_keep_elements<List>) {
        return viewing_vector<Vector, List>(list);
    } else {
        return mismatch{};
    }
}

template <class Wanted, class T>
concept makes_owned =
    !of_kind<T, kind::null> && !one_of<argument_type<Wanted, T>, mismatch, skipped> &&
    std::is_convertible_v<argument_type<Wanted, T>, Wanted>;

/// A number or a string, from an element of a list that only stands for one.
template <class Wanted, class T, class... Held>
constexpr auto to_owned([[maybe_unused]] const T& value, types<Held...>) {
    if constexpr (is_dynamic_value<T> ? (makes_owned<Wanted, Held> || ...)
                                      : (makes_owned<Wanted, Held> && ...)) {
        Wanted result{};
        detail::unwrap(value, [&]<class Found>([[maybe_unused]] const Found& found) {
            if constexpr (makes_owned<Wanted, Found>)
                result = detail::to_argument<Wanted>(found);
            else
                raise_error(
                    "stubble: an element of a list does not suit the parameter of a helper");
        });
        return result;
    } else {
        return mismatch{};
    }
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
        return detail::to_unseen(value, wanted{});
    } else if constexpr (std::is_same_v<T, wanted>) {
        return value;
    } else if constexpr (of_kind<T, kind::null>) {
        return detail::null_to<wanted>();
    } else if constexpr ((is_adapted<T> || is_dynamic_value<T>) &&
                         (std::is_arithmetic_v<wanted> || std::is_same_v<wanted, std::string>)) {
        return detail::to_owned<wanted>(value, alternatives<types<T>>{});
    } else if constexpr (is_instance<wanted, std::optional>) {
        return detail::to_argument<typename wanted::value_type>(value);
    } else if constexpr (std::is_same_v<wanted, bool>) {
        if constexpr (bare_boolean<T>)
            return T::word == "true";
        else
            return mismatch{};
    } else if constexpr (of_kind<wanted, kind::integer, kind::floating>) {
        return detail::to_number<wanted>(value);
    } else if constexpr (of_kind<T, kind::text>) {
        return detail::text_to<Parameter>(value);
    } else if constexpr (one_of<wanted, char, unrelated>) {
        return mismatch{};
    } else if constexpr (is_number_constant<T>) {
        return detail::number_of(value);
    } else if constexpr (is_instance<wanted, std::vector> && of_kind<T, kind::list>) {
        return detail::to_vector<wanted>(value);
    } else if constexpr (std::is_pointer_v<wanted> && std::is_convertible_v<const T*, wanted>) {
        return STUBBLE_ADDRESS_OF(value);
    } else {
        return value;
    }
}

} // namespace stubble::detail
