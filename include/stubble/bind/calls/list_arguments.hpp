#pragma once

#include <stubble/bind/calls/scalar_arguments.hpp>
#include <stubble/model/lists/list.hpp>

#include <type_traits>
#include <utility>
#include <vector>

// Lists as arguments for a user's helper.
namespace stubble::detail::inline bind {

template <class Parameter, class T>
STUBBLE_INLINE constexpr decltype(auto) to_argument(const T& value);

template <class Parameter, class T>
using argument_type = decltype(bind::to_argument<Parameter>(std::declval<const T&>()));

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
        : range_(model::iterable(list)), elements_(model::keep_elements<List>(range_)) {
        for (const kept_element<List>& element : elements_) {
            if constexpr (std::is_reference_v<argument>) {
                views_.push_back(bind::to_argument<wanted>(*element));
            } else {
                arguments_.last = new link{bind::to_argument<wanted>(*element), arguments_.last};
                views_.push_back(std::move(arguments_.last->value));
            }
        }
    }

    viewing_vector(const viewing_vector&) = delete;
    viewing_vector& operator=(const viewing_vector&) = delete;

    constexpr operator Vector&&() && { return std::move(views_); }

private:
    decltype(model::iterable(std::declval<const List&>())) range_;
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
        model::for_each_element(list, [&](const auto& element, const loop_position&) {
            result.push_back(bind::to_argument<wanted>(element));
        });
        return result;
    } else if constexpr (can_keep_elements<List>) {
        return viewing_vector<Vector, List>(list);
    } else {
        return mismatch{};
    }
}

} // namespace stubble::detail::inline bind
