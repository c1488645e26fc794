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

template <class T>
concept has_member_begin = requires(T& list) {
    list.begin(); // NOLINT(*-static-accessed-through-instance): true of some lists
    list.end();   // NOLINT(*-static-accessed-through-instance)
};

/// A plain struct with a free `begin` has always been a record, and stays one.
template <class T>
concept has_free_begin = !has_member_begin<T> && !std::is_aggregate_v<T> && requires(T& list) {
    begin(list);
    end(list);
};

template <class List>
    requires has_member_begin<List> || has_free_begin<List>
constexpr auto begin_of(List& list) {
    if constexpr (has_member_begin<List>)
        return list.begin(); // NOLINT(*-static-accessed-through-instance)
    else
        return begin(list);
}

template <class List>
constexpr auto end_of(List& list) {
    if constexpr (has_member_begin<List>)
        return list.end(); // NOLINT(*-static-accessed-through-instance)
    else
        return end(list);
}

/// What a range-based `for` can walk, whether or not it meets the standard's range concepts.
template <class T>
concept has_begin_and_end = requires(decltype(model::begin_of(std::declval<T&>()))& at,
                                     decltype(model::end_of(std::declval<T&>()))& last) {
    static_cast<bool>(at != last); // NOLINT(*-redundant-casting): true of some lists
    ++at;
    requires !std::is_void_v<decltype(*at)>;
};

/// Presents such a type as a standard range that is read once. The type's own iterators stay in
/// here, since they need not be assignable, or even movable.
template <has_begin_and_end List>
class plain_range {
    using own_iterator = decltype(model::begin_of(std::declval<List&>()));

public:
    struct sentinel {};

    struct iterator {
        using value_type = std::remove_cvref_t<decltype(*std::declval<own_iterator&>())>;
        using difference_type = std::ptrdiff_t;

        plain_range* range;

        constexpr decltype(auto) operator*() const { return *range->at_; }
        constexpr iterator& operator++() {
            static_cast<void>(++range->at_);
            return *this;
        }
        constexpr void operator++(int) { ++*this; }
        constexpr bool operator==(sentinel) const {
            return !static_cast<bool>(range->at_ != range->last_);
        }
    };

    constexpr explicit plain_range(List& list)
        : at_(model::begin_of(list)), last_(model::end_of(list)) {}

    constexpr iterator begin() { return {this}; }
    static constexpr sentinel end() { return {}; }

private:
    own_iterator at_;
    decltype(model::end_of(std::declval<List&>())) last_;
};

} // namespace stubble::detail::inline model
