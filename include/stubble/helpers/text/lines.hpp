#pragma once

#include <stubble/helpers/builtin.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stubble::detail::helpers {

/// Walks the lines of a text. A line end at the very end does not begin an empty last line.
struct line_iterator {
    using value_type = std::string_view;
    using difference_type = std::ptrdiff_t;

    std::string_view rest;
    std::size_t end = find_in(rest, '\n');

    constexpr std::string_view operator*() const {
        return rest.substr(0,
                           end != not_found && end != 0 && rest[end - 1] == '\r' ? end - 1 : end);
    }

    constexpr line_iterator& operator++() {
        return *this = {rest.substr(end != not_found ? end + 1 : rest.size())};
    }

    constexpr line_iterator operator++(int) { return std::exchange(*this, ++line_iterator(*this)); }

    constexpr bool operator==(const line_iterator& other) const {
        return rest.size() == other.rest.size();
    }
};

template <class Text>
struct lines_view {
    Text text;

    constexpr line_iterator begin() const { return {text}; }
    constexpr line_iterator end() const { return {}; }
};

struct lines : builtin<1> {
    static constexpr std::string_view usage = "a printable value";
    using forms = types<as_printed>;

    template <class Rules, printable<Rules> T>
    static constexpr auto apply(const T& value) {
        return lines_view<decltype(printing::spelled<Rules>(value))>{
            printing::spelled<Rules>(value)};
    }
};

} // namespace stubble::detail::helpers
