#pragma once

#include <stubble/model/lists/iterable.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

// Keeps an element of a list after its iterator has moved on. Nothing of the caller's is moved.
namespace stubble::detail::inline model {

template <class List>
using iterator_of = std::ranges::iterator_t<iterable_type<List>>;

/// An element that stays where it is. Its iterator is kept, since a reference may point into that.
template <class List>
struct kept_in_place {
    iterator_of<List> at;

    constexpr explicit kept_in_place(const iterator_of<List>& from) : at(from) {}
    constexpr const element_of<List>& operator*() const { return *at; }
};

/// Holds the element itself. It is moved in if the range yields rvalues, and is copied otherwise.
template <class List>
struct kept_value {
    using source = std::conditional_t<std::is_lvalue_reference_v<element_reference<List>>,
                                      const element_of<List>&, element_reference<List>>;
    element_of<List> value;

    constexpr explicit kept_value(const iterator_of<List>& from)
        : value(static_cast<source>(*from)) {}
    constexpr const element_of<List>& operator*() const { return value; }
};

/// A value that an iterator has made. It may view that iterator, so it is read only once the
/// iterator lies where it will stay.
template <class List>
struct kept_beside_iterator {
    iterator_of<List> at;
    std::optional<kept_value<List>> value;

    constexpr explicit kept_beside_iterator(const iterator_of<List>& from) : at(from) {}
    constexpr const element_of<List>& operator*() const {
        return **value; // NOLINT(*-unchecked-optional-access): `keep_elements` fills it
    }
};

/// A range that is read once may reuse the characters that its elements view.
template <class List>
struct kept_characters {
    std::string text;
    bool is_null = false;

    constexpr explicit kept_characters(const iterator_of<List>& from) {
        const element_of<List> view = *from;
        if constexpr (std::is_pointer_v<element_of<List>>)
            is_null = view == nullptr;
        if (!is_null)
            text = view;
    }

    constexpr element_of<List> operator*() const {
        if constexpr (std::is_pointer_v<element_of<List>>)
            return is_null ? nullptr : text.c_str();
        else
            return text;
    }
};

template <class List>
auto choose_keeper() {
    using element = element_of<List>;
    // A `std::move_iterator` claims a single pass, whatever it walks.
    constexpr bool stays =
        is_multi_pass<List> || is_instance<iterator_of<List>, std::move_iterator>;
    if constexpr (std::is_reference_v<element_reference<List>> && stays &&
                  !model::is_used_up<List>())
        return std::type_identity<kept_in_place<List>>{};
    else if constexpr (!stays && one_of<element, std::string_view, const char*>)
        return std::type_identity<kept_characters<List>>{};
    else if constexpr (std::is_lvalue_reference_v<element_reference<List>>
                           ? std::is_copy_constructible_v<element>
                           : std::is_move_constructible_v<element>)
        return std::conditional<is_multi_pass<List> && !model::is_used_up<List>() &&
                                    !std::is_arithmetic_v<element>,
                                kept_beside_iterator<List>, kept_value<List>>{};
    else
        return std::type_identity<void>{};
}

/// Valid while the result of `iterable` lives. For a list that is read once, it can be made from an
/// iterator; for any other, `keep_elements` makes it.
template <class List>
using kept_element = typename decltype(model::choose_keeper<List>())::type;

template <class List>
concept can_keep_elements = !std::is_void_v<kept_element<List>>;

template <can_keep_elements List>
constexpr std::vector<kept_element<List>> keep_elements(iterable_type<List> range) {
    std::vector<kept_element<List>> kept;
    if constexpr (is_sized<List> && has_own_size<List>)
        kept.reserve(static_cast<std::size_t>(range.size()));
    auto at = std::ranges::begin(range);
    for (const auto end = std::ranges::end(range); at != end; ++at)
        kept.emplace_back(at);
    if constexpr (is_instance<kept_element<List>, kept_beside_iterator>)
        for (kept_element<List>& element : kept)
            element.value.emplace(element.at);
    return kept;
}

} // namespace stubble::detail::inline model
