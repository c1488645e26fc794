#pragma once

#include <stubble/helpers/arithmetic.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/list_views.hpp>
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

/// Integers are added exactly, and apart from the others.
struct running_total {
    long long whole = 0;
    double rest = 0;
    bool is_whole = true;

    template <class T>
    constexpr void operator()([[maybe_unused]] const T& value) {
        if constexpr (is_whole_number<T>) {
            if (platform::sum_overflows(whole, model::number_of(value), whole))
                raise_error("stubble: integer overflow");
        } else if constexpr (is_number<T>) {
            rest += static_cast<double>(model::number_of(value));
            is_whole = false;
        } else if constexpr (!one_of<T, null_t, absent_t>) {
            raise_error("stubble: helper `sum` met a value that is no number");
        }
    }
};

template <class T>
using is_addend =
    std::bool_constant<is_number<T> || std::is_same_v<T, null_t> || is_dynamic_value<T>>;

template <class Types>
concept are_addends = mp::mp_all_of<alternatives<Types, keep_dynamic<>>, is_addend>::value;

template <class List, class Name>
using members_named =
    mp::mp_remove<member_types<alternatives<elements_of<List>>, Name::storage>, absent_t>;

struct range : builtin<1, 3> {
    static constexpr std::string_view usage =
        "an end, or a start, an end and an optional step that is not zero; all integers";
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
                     : helpers::count_of((distance - 1) / (by > 0 ? bits(by) : 0 - bits(by)) + 1);
        return {{{bits(from), bits(by), 0}, {bits(from), bits(by), length}}, length};
    }
};

struct sum : builtin<1, 2> {
    static constexpr std::string_view usage =
        "a list of numbers, or a list of records and the name of a number in them, as a literal";

    template <class Rules, of_kind<kind::list, kind::tuple> List>
        requires are_addends<elements_of<List>>
    static constexpr auto apply(const List& items) {
        return total(items,
                     [](const auto& element, running_total& add) { model::unwrap(element, add); });
    }

    template <class Rules, of_kind<kind::list, kind::tuple> List, class Name>
        requires(is_text_constant<Name> && !mp::mp_empty<members_named<List, Name>>::value &&
                 are_addends<members_named<List, Name>>)
    static constexpr auto apply(const List& items, const Name&) {
        return total(items, [](const auto& element, running_total& add) {
            model::unwrap<keep_dynamic<>>(element, [&]<class T>(const T& record) {
                member<T, Name::storage>::visit(
                    record, [&](const auto& value) { model::unwrap(value, add); });
            });
        });
    }

    template <class List, class Add>
    static constexpr either<long long, double> total(const List& items, const Add& add) {
        running_total so_far;
        model::for_each_element(
            items, [&](const auto& element, const loop_position&) { add(element, so_far); });
        return {so_far.is_whole, so_far.whole, static_cast<double>(so_far.whole) + so_far.rest};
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
