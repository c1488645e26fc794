#pragma once

#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/lists/list_views.hpp>
#include <stubble/helpers/numbers/arithmetic.hpp>
#include <stubble/helpers/operand_forms.hpp>
#include <stubble/model/exact_numbers.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/member.hpp>
#include <stubble/platform/integers.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// Helpers that make a list of numbers, or one number of several.
namespace stubble::detail::helpers {

/// It counts its steps, so that no value past the last is ever computed.
struct counting_iterator {
    using value_type = long long;
    using difference_type = std::ptrdiff_t;

    unsigned long long start = 0;
    unsigned long long step = 0;
    std::size_t index = 0;

    constexpr long long operator*() const { return static_cast<long long>(start + step * index); }
    constexpr counting_iterator& operator++() {
        ++index;
        return *this;
    }
    constexpr counting_iterator operator++(int) { return {start, step, index++}; }
    constexpr bool operator==(const counting_iterator& other) const { return index == other.index; }
};

template <is_whole_number T>
constexpr long long to_long_long(const T& value) {
    long long result = 0;
    if (platform::conversion_overflows(model::number_of(value), result))
        raise_error("stubble: integer overflow");
    return result;
}

struct range : builtin<1, 3> {
    static constexpr std::string_view usage =
        "an end, or a start, an end and an optional step that is not zero; all integers, so divide "
        "with `quotient` and not with `div`, or use `floor`";
    using forms = types<as_integer>;

    template <class Rules, is_whole_number End>
    static constexpr auto apply(const End& end) {
        return apply<Rules>(0, end);
    }

    template <class Rules, is_whole_number Start, is_whole_number End, is_whole_number Step = int>
        requires(!is_written_zero<Step>)
    static constexpr sized_iterator_range<counting_iterator>
    apply(const Start& start, const End& end, const Step& step = 1) {
        const long long from = helpers::to_long_long(start);
        const long long to = helpers::to_long_long(end);
        const long long by = helpers::to_long_long(step);
        if (by == 0)
            raise_error("stubble: the step of a range is zero");
        const auto bits = [](long long value) { return static_cast<unsigned long long>(value); };
        const unsigned long long distance = by > 0 ? bits(to) - bits(from) : bits(from) - bits(to);
        const bool is_empty = by > 0 ? to <= from : to >= from;
        const std::size_t length =
            is_empty ? 0
                     : helpers::bounded_count_of<Rules>(
                           (distance - 1) / (by > 0 ? bits(by) : 0 - bits(by)) + 1);
        return {{{bits(from), bits(by), 0}, {bits(from), bits(by), length}}, length};
    }
};

template <relation Prefers>
struct extreme : builtin<2> {
    static constexpr std::string_view usage = "two values that have an order";
    using keep = keep_for_reuse;

    template <class Rules, class Left, class Right>
        requires(model::can_compare<Prefers, Right, Left>())
    static constexpr auto apply(const Left& left, const Right& right) {
        const bool takes_right = model::compare<Prefers>(right, left);
        if constexpr (is_number<Left> && is_number<Right>)
            return either<number_type<Right>, number_type<Left>>{
                takes_right, model::number_of(right), model::number_of(left)};
        else
            return either<borrowed<Right>, borrowed<Left>>{takes_right, model::borrow(right),
                                                           model::borrow(left)};
    }
};

struct absolute : builtin<1> {
    static constexpr std::string_view usage = "a number";
    using forms = types<as_number>;

    template <class Rules, is_decimal T>
    static constexpr T apply(const T& value) {
        return value < T() ? -value : value;
    }

    template <class Rules, is_number T>
    static constexpr auto apply(const T& value) {
        const auto number = model::number_of(value);
        if constexpr (is_whole_number<T>)
            return integer_range<number_type<T>, int>::magnitude(number);
        else
            return number < 0 ? -number : number;
    }
};

} // namespace stubble::detail::helpers
