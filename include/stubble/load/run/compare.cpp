// Comparisons and the order of `sorted`, as model/compare.hpp and model/order.hpp have them.

#include <stubble/load/run/values.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/order.hpp>

#include <algorithm>
#include <compare>

namespace stubble::detail::loading {

namespace {

using std::partial_ordering;

bool is_number(const schema& type) {
    return carrier_of(type) != no_carrier;
}

bool names_enumerator(const schema& choice, const schema& name) {
    return !choice.enumerators.empty() && name.is() == kind::text && name.words.is_literal;
}

bool is_unnamed_enum_and_integer(const schema& choice, const schema& number) {
    return choice.is() == kind::enumeration && choice.enumerators.empty() &&
           number.is() == kind::integer;
}

/// A plain vector has no operators in its schema.
bool is_compared_by_elements(const schema& type) {
    return type.is() == kind::list && type.relations == 0 && type.list->view != nullptr &&
           type.parts[0]->is() < kind::nullable && type.words.spelling.starts_with("std::");
}

bool has_relation(relation which, const schema& type) {
    if (type.is_dynamic_collection)
        return which <= relation::not_equal;
    const schema* element = &type;
    for (unsigned depth = 0; is_compared_by_elements(*element) && depth != 64; ++depth)
        element = element->parts[0];
    return is_scalar(*element) || (element->relations >> static_cast<unsigned>(which)) % 2 != 0;
}

bool holds(relation which, partial_ordering order) {
    switch (which) {
    case relation::equal: return std::is_eq(order);
    case relation::not_equal: return std::is_neq(order);
    case relation::less: return std::is_lt(order);
    case relation::less_equal: return std::is_lteq(order);
    case relation::greater: return std::is_gt(order);
    default: return std::is_gteq(order);
    }
}

/// Calls `use` with a number in the type in which it meets `other`. See `model::number_beside`.
template <class Use>
partial_ordering with_number_beside(value number, const schema& other, const Use& use) {
    const made_schema* const literal = made(number.type);
    if (literal == nullptr || is_whole(*literal))
        return loading::with_number(number, use);
    if (other.stored_as == layout::decimal)
        return use(number_as<decimal_number>(number));
    if (other.stored_as == layout::single)
        return use(literal->as_float);
    const bool is_wide =
        other.stored_as == layout::extended || (other.is() == kind::integer && other.size > 4);
    return is_wide ? use(literal->as_long_double) : use(number_as<double>(number));
}

partial_ordering order_of_numbers(value left, value right) {
    return with_number_beside(left, *right.type, [&](const auto& first) {
        return with_number_beside(right, *left.type, [&](const auto& second) {
            return model::compare<relation::less>(first, second)    ? partial_ordering::less
                   : model::compare<relation::equal>(first, second) ? partial_ordering::equivalent
                   : model::compare<relation::less>(second, first)  ? partial_ordering::greater
                                                                    : partial_ordering::unordered;
        });
    });
}

/// Of integers, booleans and enumerators.
partial_ordering order_of_bits(const schema& left, widest_unsigned first, const schema& right,
                               widest_unsigned second) {
    const auto is_negative = [](const schema& type, widest_unsigned bits) {
        return type.stored_as == layout::signed_integer && static_cast<widest_signed>(bits) < 0;
    };
    if (is_negative(left, first) != is_negative(right, second))
        return is_negative(left, first) ? partial_ordering::less : partial_ordering::greater;
    return first < second    ? partial_ordering::less
           : first == second ? partial_ordering::equivalent
                             : partial_ordering::greater;
}

class comparison {
public:
    comparison(const value_reader& reader, relation which) : reader_(reader), which_(which) {}

    /// Both are opened, and can be compared.
    partial_ordering order(value left, value right) const {
        const schema& one = *left.type;
        const schema& other = *right.type;
        if (one.is() == kind::integer && other.is() == kind::integer)
            return order_of_bits(one, bits_of(left), other, bits_of(right));
        if (is_number(one) && is_number(other))
            return pay_for_digits(left), pay_for_digits(right), order_of_numbers(left, right);
        if (one.is() == kind::text && other.is() == kind::text)
            return order_of_texts(reader_.characters(left), reader_.characters(right));
        if (names_enumerator(one, other))
            return order_of_bits(one, bits_of(left), one,
                                 find_enumerator(one, other.words.literal)->bits);
        if (names_enumerator(other, one))
            return 0 <=> order(right, left);
        if (is_scalar(one))
            return order_of_bits(one, bits_of(left), other, bits_of(right));
        if (one.is_dynamic_collection || is_compared_by_elements(one))
            return order_of_elements(left, right);
        return order_by_operators(left, right);
    }

private:
    void pay_for_digits(value number) const {
        if (number.type->is() == kind::decimal)
            reader_.state.left.spend(number.as<decimal_number>().digit_count());
    }

    partial_ordering order_of_texts(std::string_view left, std::string_view right) const {
        reader_.state.left.spend_on_reading(std::min(left.size(), right.size()));
        return left <=> right;
    }

    partial_ordering order_by_operators(value left, value right) const {
        const schema& type = *left.type;
        if (type.list != nullptr && type.list->size != nullptr)
            reader_.state.left.spend(type.list->size(left.at));
        if (which_ <= relation::not_equal)
            return type.equal(left.at, right.at) ? partial_ordering::equivalent
                                                 : partial_ordering::unordered;
        if (type.less(left.at, right.at))
            return partial_ordering::less;
        if (which_ == relation::less || type.less(right.at, left.at))
            return partial_ordering::greater;
        return type.equal == nullptr || type.equal(left.at, right.at) ? partial_ordering::equivalent
                                                                      : partial_ordering::unordered;
    }

    partial_ordering order_of_elements(value left, value right) const {
        model::guard_stack();
        arena& memory = reader_.state.memory;
        const arena_scope walk(memory);
        list_reader first(reader_, left);
        list_reader second(reader_, right);
        if (which_ <= relation::not_equal && first.size() != second.size())
            return partial_ordering::unordered;
        const comparison inner(reader_,
                               which_ <= relation::not_equal ? which_ : relation::less_equal);
        for (const arena_scope round(memory);; round.release()) {
            value one = first.next(memory);
            value other = second.next(memory);
            if (!one || !other)
                return (one ? 1 : 0) <=> (other ? 1 : 0);
            if (left.type->is() == kind::map) {
                const map_entry entry = left.type->list->split(one.at);
                one = entry.mapped;
                other = reader_.find_in_map(right, entry.key);
            }
            const partial_ordering found = !left.type->is_dynamic_collection
                                               ? inner.order(one, other)
                                           : other && reader_.compare(relation::equal, one, other)
                                               ? partial_ordering::equivalent
                                               : partial_ordering::unordered;
            if (std::is_neq(found))
                return found;
        }
    }

    const value_reader& reader_;
    relation which_;
};

/// NaN, or a value that holds one.
bool is_unordered(const value_reader& reader, value held) {
    const schema& type = *held.type;
    return (type.is() == kind::floating || !is_scalar(type)) && type.is() < kind::nullable &&
           has_relation(relation::equal, type) && !reader.compare(relation::equal, held, held);
}

constexpr int unordered_rank = static_cast<int>(kind::supplier);

int rank_of(const value_reader& reader, value held) {
    if (held.type->is() == kind::null)
        return unordered_rank + 1;
    return is_unordered(reader, held)
               ? unordered_rank
               : static_cast<int>(is_number(*held.type) ? kind::integer : held.type->is());
}

/// Within a pair, null comes first.
bool part_sorts_before(const value_reader& reader, value left, value right) {
    left = reader.open(left);
    right = reader.open(right);
    if (left.type->is() == kind::null || right.type->is() == kind::null)
        return right.type->is() != kind::null;
    return reader.sorts_before(left, right);
}

} // namespace

bool can_compare(relation which, const schema& left, const schema& right) {
    if (left.is() == kind::null || right.is() == kind::null ||
        (is_number(left) && is_number(right)) || is_unnamed_enum_and_integer(left, right) ||
        is_unnamed_enum_and_integer(right, left))
        return true;
    if (left.is() == right.is() && (left.is() == kind::text || left.is() == kind::boolean))
        return true;
    if (names_enumerator(left, right))
        return find_enumerator(left, right.words.literal) != nullptr;
    if (names_enumerator(right, left))
        return can_compare(which, right, left);
    return &left == &right && has_relation(which, left);
}

bool value_reader::compare(relation which, value left, value right) const {
    left = open(left);
    right = open(right);
    const auto is_signed = [](value one) {
        return one.type->is() == kind::integer && one.type->stored_as == layout::signed_integer;
    };
    if (is_signed(left) && is_signed(right))
        return holds(which, static_cast<widest_signed>(bits_of(left)) <=>
                                static_cast<widest_signed>(bits_of(right)));
    const bool has_null = left.type->is() == kind::null || right.type->is() == kind::null;
    if (has_null || !can_compare(which, *left.type, *right.type))
        return holds(which, has_null && left.type->is() == right.type->is()
                                ? partial_ordering::equivalent
                                : partial_ordering::unordered);
    return holds(which, comparison(*this, which).order(left, right));
}

bool value_reader::sorts_before(value left, value right) const {
    state.left.spend(4);
    const arena_scope temporaries(state.memory);
    left = open(left);
    right = open(right);
    if (left.type->is_dynamic_collection || right.type->is_dynamic_collection)
        raise_error(has_no_order);
    if (left.type == right.type && left.type->is_pair && has_relation(relation::less, *left.type)) {
        const auto is_before = [&](value one, value other, bool is_first) {
            const member_schema& part = part_of_pair(*left.type, is_first);
            return part_sorts_before(*this, member(one, part), member(other, part));
        };
        return is_before(left, right, true) ||
               (!is_before(right, left, true) && is_before(left, right, false));
    }
    const int first = rank_of(*this, left);
    const int second = rank_of(*this, right);
    if (first != second || first >= unordered_rank)
        return first < second;
    return can_compare(relation::less, *left.type, *right.type)
               ? compare(relation::less, left, right)
               : left.type->words.spelling < right.type->words.spelling;
}

} // namespace stubble::detail::loading
