#pragma once

#include <stubble/base/search.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/model/lists/list.hpp>

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

// The lists that helpers return.
//
// An iterator over the user's list is a member of a template, and no template itself. That hides
// the user's types from argument-dependent lookup: nlohmann's `swap` would send g++ round in
// circles.
namespace stubble::detail::helpers {

template <class Iterator>
struct iterator_range {
    Iterator first;
    Iterator last;

    constexpr Iterator begin() const { return first; }
    constexpr Iterator end() const { return last; }
};

/// For a list that knows its size better than its iterators do.
template <class Iterator>
struct sized_iterator_range : iterator_range<Iterator> {
    std::size_t length;

    constexpr std::size_t size() const { return length; }
};

struct end_of_view {};

/// For an iterator that knows its own end.
template <class Iterator>
struct range_to_end {
    Iterator first;

    constexpr Iterator begin() const { return first; }
    constexpr end_of_view end() const { return {}; }
};

/// `first` and `last` span all of `list`.
template <class List, class Iterator>
constexpr auto view_of_all(const List& list, Iterator first, Iterator last) {
    if constexpr (is_sized<List>)
        return sized_iterator_range<Iterator>{{std::move(first), std::move(last)},
                                              model::length_of(list)};
    else
        return iterator_range<Iterator>{std::move(first), std::move(last)};
}

/// Walks a list from its end. Unlike `std::reverse_iterator`, it reads through an iterator that it
/// keeps, since an element may lie in the iterator itself.
template <class Iterator>
struct going_back {
    struct iterator {
        using value_type = std::iter_value_t<Iterator>;
        using difference_type = std::ptrdiff_t;

        Iterator at{};
        Iterator first{};
        bool is_past_first = true;

        constexpr decltype(auto) operator*() const { return *at; }

        constexpr iterator& operator++() {
            is_past_first = at == first;
            if (!is_past_first)
                --at;
            return *this;
        }

        constexpr iterator& operator--() {
            if (!std::exchange(is_past_first, false))
                ++at;
            return *this;
        }

        constexpr iterator operator++(int) { return std::exchange(*this, ++iterator(*this)); }
        constexpr iterator operator--(int) { return std::exchange(*this, --iterator(*this)); }
        constexpr bool operator==(const iterator& other) const {
            return is_past_first == other.is_past_first && at == other.at;
        }
    };
};

template <class Iterator>
using backward_iterator = typename going_back<Iterator>::iterator;

/// Walks the parts of a text. An empty separator cuts between code points.
class split_iterator {
public:
    using value_type = std::string_view;
    using difference_type = std::ptrdiff_t;

    constexpr split_iterator() = default;

    constexpr split_iterator(std::string_view text, std::string_view separator)
        : rest_(text), separator_(separator), ended_(text.empty() && separator.empty()) {
        measure();
    }

    constexpr std::string_view operator*() const { return {rest_.data(), size_}; }

    constexpr split_iterator& operator++() {
        ended_ = size_ == rest_.size();
        rest_.remove_prefix(ended_ ? size_ : size_ + separator_.size());
        measure();
        return *this;
    }

    constexpr split_iterator operator++(int) {
        const split_iterator before = *this;
        ++*this;
        return before;
    }

    constexpr bool operator==(const split_iterator& other) const {
        return ended_ == other.ended_ && rest_.size() == other.rest_.size();
    }

private:
    constexpr void measure() {
        size_ =
            separator_.empty() ? first_code_points(rest_, 1).size() : find_in(rest_, separator_);
        size_ = size_ == std::string_view::npos ? rest_.size() : size_;
    }

    std::string_view rest_;
    std::string_view separator_;
    std::size_t size_ = 0;
    bool ended_ = true;
};

/// `Text` and `Separator` are views, or buffers where the text had to be made first.
template <class Text, class Separator>
struct split_view {
    Text text;
    Separator separator;

    constexpr split_iterator begin() const { return {text, separator}; }
    constexpr split_iterator end() const { return {}; }
};

} // namespace stubble::detail::helpers
