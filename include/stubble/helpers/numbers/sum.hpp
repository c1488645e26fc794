#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/base/types.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/lists/lists.hpp>
#include <stubble/helpers/lists/member_path.hpp>
#include <stubble/helpers/numbers/arithmetic.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/decimal_number.hpp>
#include <stubble/model/dynamic.hpp>
#include <stubble/model/exact_numbers.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/member.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/collections.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/model/values/own_variants.hpp>
#include <stubble/platform/integers.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace stubble::detail::helpers {

/// Integers are added exactly, and apart from the others. `Addends` lists the types that it meets.
template <class Addends>
class running_total {
    template <class T>
    static constexpr bool has = mp::mp_contains<Addends, T>::value;

public:
    template <class T>
    constexpr void operator()([[maybe_unused]] const T& value) {
        if constexpr (has<decimal_number> && is_any_number<T>) {
            rest_ = rest_ + model::as_decimal(value);
        } else if constexpr (is_whole_number<T>) {
            add_whole(model::number_of(value));
        } else if constexpr (is_number<T>) {
            rest_ += helpers::widened<rest>(model::number_of(value));
            is_whole_ = false;
        } else if constexpr (!one_of<T, null_t, absent_t>) {
            raise_error("stubble: helper `sum` met a value that is no number");
        }
    }

    constexpr auto result() const {
        if constexpr (has<decimal_number>) {
            return rest_;
        } else {
            using integers =
                integer_range<std::conditional_t<has<unsigned long> || has<unsigned long long> ||
                                                     has<widest_unsigned>,
                                                 unsigned long long, int>,
                              int>;
            using floating = std::conditional_t<has<long double>, long double, double>;
            const auto low = static_cast<long long>(low_);
            if (high_ != 0 && (high_ != -1 || low >= 0))
                raise_error("stubble: integer overflow");
            const auto whole = integers::signed_as(high_ != 0, high_ != 0 ? 0 - low_ : low_);
            const rest all =
                rest_ + (high_ != 0 ? static_cast<rest>(low) : static_cast<rest>(low_));
            return either<std::remove_const_t<decltype(whole)>, floating>{
                is_whole_, whole, static_cast<floating>(all)};
        }
    }

private:
    /// A float is added as the decimal that it prints as, for which a double is not precise enough.
    using rest =
        std::conditional_t<has<decimal_number>, decimal_number,
                           std::conditional_t<has<float> || has<long double>, long double, double>>;

    template <class Integer>
    constexpr void add_whole(Integer value) {
        unsigned long long bits = 0;
        long long negative = 0;
        if (model::is_negative(value) ? platform::conversion_overflows(value, negative)
                                      : platform::conversion_overflows(value, bits))
            raise_error("stubble: integer overflow");
        bits += static_cast<unsigned long long>(negative);
        low_ += bits;
        high_ += (low_ < bits ? 1 : 0) - (negative < 0 ? 1 : 0);
    }

    /// The sum of the integers, in 128 bits.
    unsigned long long low_ = 0;
    long long high_ = 0;
    rest rest_ = {};
    bool is_whole_ = true;
};

template <class T>
using is_addend =
    std::bool_constant<is_any_number<T> || std::is_same_v<T, null_t> || is_dynamic_value<T>>;

template <class Types>
concept are_addends = mp::mp_all_of<alternatives<Types, keep_dynamic<>>, is_addend>::value;

struct sum : builtin<1, 2> {
    static constexpr std::string_view usage =
        "a list of numbers, or a list of records and the path of a number in them, as a literal";

    template <class Rules, of_kind<kind::list, kind::tuple> List, class Path = no_path>
        requires(has_path<List, Path> && are_addends<types_at<List, Path>>)
    static constexpr auto apply(const List& items, const Path& = {}) {
        running_total<alternatives<types_at<List, Path>>> total;
        model::for_each_element(items, [&](const auto& element, const loop_position&) {
            helpers::visit_path<Path>(element,
                                      [&](const auto& value) { model::unwrap(value, total); });
        });
        return total.result();
    }
};

} // namespace stubble::detail::helpers
