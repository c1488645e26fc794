#pragma once

#include <stubble/base/search.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/model/lists/list.hpp>

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

// The lists that helpers return.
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

/// `first` and `last` span all of `list`.
template <class List, class Iterator>
constexpr auto view_of_all(const List& list, Iterator first, Iterator last) {
    if constexpr (is_sized<List>)
        return sized_iterator_range<Iterator>{{first, last}, model::length_of(list)};
    else
        return iterator_range<Iterator>{first, last};
}

/// Walks a list from its end. Unlike `std::reverse_iterator`, it reads through an iterator that it
/// keeps, since an element may lie in the iterator itself.
template <class Iterator>
struct backward_iterator {
    using value_type = std::iter_value_t<Iterator>;
    using difference_type = std::ptrdiff_t;

    Iterator at{};
    Iterator first{};
    bool is_past_first = true;

    constexpr decltype(auto) operator*() const { return *at; }

    constexpr backward_iterator& operator++() {
        is_past_first = at == first;
        if (!is_past_first)
            --at;
        return *this;
    }

    constexpr backward_iterator& operator--() {
        if (!std::exchange(is_past_first, false))
            ++at;
        return *this;
    }

    constexpr backward_iterator operator++(int) {
        return std::exchange(*this, ++backward_iterator(*this));
    }
    constexpr backward_iterator operator--(int) {
        return std::exchange(*this, --backward_iterator(*this));
    }
    constexpr bool operator==(const backward_iterator& other) const {
        return is_past_first == other.is_past_first && at == other.at;
    }
};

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

/// The elements of a list in another order.
template <class List>
class reordered {
public:
    struct iterator {
        using value_type = std::remove_cv_t<element_of<List>>;
        using difference_type = std::ptrdiff_t;

        const reordered* owner = nullptr;
        std::size_t position = 0;

        constexpr decltype(auto) operator*() const {
            return *owner->elements_[owner->order_[position]];
        }
        constexpr iterator& operator++() { return ++position, *this; }
        constexpr iterator operator++(int) { return {owner, position++}; }
        constexpr bool operator==(const iterator&) const = default;
    };

    constexpr explicit reordered(iterable_type<List> range)
        : elements_(model::keep_elements<List>(range)), order_(size()) {
        for (std::size_t index = 0; index != size(); ++index)
            order_[index] = index;
    }

    constexpr std::size_t size() const { return elements_.size(); }
    constexpr iterator begin() const { return {this, 0}; }
    constexpr iterator end() const { return {this, size()}; }

    constexpr void reverse() {
        for (std::size_t index = 0; index != size() / 2; ++index)
            std::swap(order_[index], order_[size() - 1 - index]);
    }

    /// A stable merge sort. Unlike `std::stable_sort` it is constexpr, and
    /// does not cost every user <algorithm>.
    template <class Less>
    constexpr void sort(Less less) {
        std::vector<std::size_t> merged_order(size());
        for (std::size_t run = 1; run < size(); run *= 2) {
            for (std::size_t start = 0; start < size(); start += 2 * run) {
                const std::size_t middle = start + run < size() ? start + run : size();
                const std::size_t stop = middle + run < size() ? middle + run : size();
                for (std::size_t to = start, left = start, right = middle; to != stop; ++to) {
                    const bool from_right =
                        left == middle || (right != stop && less(*elements_[order_[right]],
                                                                 *elements_[order_[left]]));
                    merged_order[to] = order_[from_right ? right++ : left++];
                }
            }
            order_.swap(merged_order);
        }
    }

private:
    std::vector<kept_element<List>> elements_;
    std::vector<std::size_t> order_;
};

} // namespace stubble::detail::helpers
