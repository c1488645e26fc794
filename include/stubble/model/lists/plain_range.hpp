#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace stubble::detail::inline model {

// The standard's range concepts take long to check, so these two answer for the commonest types.

template <class T>
inline constexpr bool is_plain_vector = false;

template <class Element, class Allocator>
inline constexpr bool is_plain_vector<std::vector<Element, Allocator>> =
    !std::is_same_v<Element, bool>;

template <class T>
// NOLINTNEXTLINE(*-static-accessed-through-instance): true of some lists
concept may_be_range = requires(T& list) { list.begin(); } || requires(T& list) { begin(list); } ||
                       requires(const T& list) { begin(list); };

/// What a range-based `for` can walk, whether or not it meets the standard's range concepts.
template <class T>
concept has_begin_and_end = requires(T& list, decltype(list.begin()) at) {
    // NOLINTNEXTLINE(*-redundant-casting, *-static-accessed-through-instance): true of some lists
    static_cast<bool>(at != list.end());
    ++at;
    *at;
};

/// Presents such a type as a standard range that is read once.
template <has_begin_and_end List>
struct plain_range {
    struct sentinel {
        List* list;
    };

    struct iterator {
        mutable decltype(std::declval<List&>().begin()) at;

        using value_type = std::remove_cvref_t<decltype(*at)>;
        using difference_type = std::ptrdiff_t;

        constexpr decltype(auto) operator*() const { return *at; }
        constexpr iterator& operator++() {
            ++at;
            return *this;
        }
        constexpr void operator++(int) { ++at; }
        constexpr bool operator==(const sentinel& last) const {
            return !static_cast<bool>(at != last.list->end());
        }
    };

    List* list;

    constexpr iterator begin() const { return {list->begin()}; }
    constexpr sentinel end() const { return {list}; }
};

} // namespace stubble::detail::inline model
