#pragma once

// Plans a helper by its own `apply`, which is compiled for the carriers of its operands' forms
// (helpers/operand_forms.hpp).

#include <stubble/load/helpers/helper_plan.hpp>
#include <stubble/load/schema/schema_of.hpp>

#include <cstddef>
#include <string_view>

#include <type_traits>
#include <utility>

namespace stubble::detail::loading {

/// The rules that `apply` is compiled for. Its operands are scalars by then, so the language makes
/// no difference. The two settings that do are set before each call.
struct formed_rules : rules<dialect{}, setting_value<setting::text_width, 2>> {
    static inline thread_local std::size_t max_size = default_max_size;
    static inline thread_local bool counts_columns = false;
};

template <class T>
const schema* result_schema() {
    if constexpr (std::is_same_v<T, null_t>)
        return &null_schema;
    else if constexpr (is_streamed<T>)
        return loading::text_schema(T::flavour);
    else if constexpr (model::is_scalar<T>)
        return loading::own_schema<T>();
    else
        return &schema_of<T, of_runtime>::table;
}

/// What `keep_result` may give for a `Result`.
template <class Result>
type_set result_schemas() {
    return []<class... Held>(types<Held...>) {
        return type_set{loading::result_schema<Held>()...};
    }(model::alternatives<types<Result>>{});
}

template <class Result>
value keep_result(const value_reader& reader, const Result& result) {
    value kept;
    model::unwrap(result, [&]<class Held>(const Held& held) {
        if constexpr (is_streamed<Held>)
            kept = reader.keep(loading::result_schema<Held>(),
                               reader.make_text([&](const auto& put) { held.produce(put); }));
        else
            kept = reader.keep(loading::result_schema<Held>(), held);
    });
    return kept;
}

template <class Form>
using carriers_of = std::conditional_t<
    std::is_same_v<Form, helpers::as_number>, carriers,
    std::conditional_t<std::is_same_v<Form, helpers::as_integer>,
                       types<long long, unsigned long long>,
                       std::conditional_t<std::is_same_v<Form, helpers::as_count>,
                                          types<std::size_t>, types<std::string_view>>>>;

/// The carrier in which an operand meets `other`. A decimal literal does not widen a float, and
/// keeps its digits for a `decimal_number`.
inline std::size_t carrier_beside(const schema& type, const schema& other) {
    const bool gives_way = type.is_made && !loading::is_whole(type) &&
                           loading::carrier_of(type) != no_carrier && !loading::is_whole(other) &&
                           loading::carrier_of(other) != no_carrier;
    return loading::carrier_of(gives_way ? other : type);
}

/// The place of the operand's carrier among those of `Form`; past them if it does not suit.
template <class Form>
std::size_t choose_carrier(const call_shape& call, std::size_t index) {
    const schema& type = call[index];
    if constexpr (std::is_same_v<Form, helpers::as_number>)
        return loading::carrier_beside(type, call[call.size() - 1 - index]);
    else if constexpr (std::is_same_v<Form, helpers::as_integer>)
        return loading::is_whole(type) ? loading::carrier_of(type) % 2 : no_carrier;
    else if constexpr (std::is_same_v<Form, helpers::as_count>)
        return loading::is_whole(type) ? 0 : no_carrier;
    else if constexpr (std::is_same_v<Form, helpers::as_text>)
        return type.is() == kind::text ? 0 : no_carrier;
    else
        return loading::is_printable(&type, call.rules) ? 0 : no_carrier;
}

template <class Helper, std::size_t Index>
using form_at =
    mp::mp_at_c<typename Helper::forms, (Index < mp::mp_size<typename Helper::forms>::value
                                             ? Index
                                             : mp::mp_size<typename Helper::forms>::value - 1)>;

/// `work` grows by what the operand may cost.
template <class Form, class Carrier>
Carrier carried(const value_reader& reader, value operand, std::uint64_t& work) {
    if constexpr (std::is_same_v<Carrier, std::string_view>) {
        const std::string_view text = reader.text_of(operand);
        reader.state.left.spend_on_reading(text.size());
        return text;
    } else if constexpr (std::is_same_v<Form, helpers::as_count>) {
        return loading::count_in(operand);
    } else if constexpr (std::is_same_v<Form, helpers::as_integer>) {
        Carrier number = 0;
        if (loading::carrier_of(*operand.type) % 2 == 0
                ? platform::conversion_overflows(loading::number_as<widest_signed>(operand), number)
                : platform::conversion_overflows(loading::number_as<widest_unsigned>(operand),
                                                 number))
            raise_error("stubble: integer overflow");
        return number;
    } else {
        // To multiply two decimals takes the product of their sizes.
        work *= operand.type->is() == kind::decimal ? 8 + operand.as<decimal_number>().digit_count()
                                                    : 2;
        return loading::number_as<Carrier>(operand);
    }
}

template <class Helper, class... Carriers>
value run_formed(const helper_call& call) {
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        std::uint64_t work = 1;
        // Braces keep the order of the tag.
        const boost::hana::basic_tuple<Carriers...> operands{
            loading::carried<form_at<Helper, Index>, Carriers>(call, call[Index], work)...};
        call.state.left.spend(work);
        formed_rules::max_size = call.rules.max_size;
        formed_rules::counts_columns = call.rules.counts_columns;
        return loading::keep_result(
            call, Helper::template apply<formed_rules>(boost::hana::at_c<Index>(operands)...));
    }(std::index_sequence_for<Carriers...>{});
}

template <class Helper, class... Carriers>
helper_plan plan_formed(const call_shape& call) {
    constexpr std::size_t done = sizeof...(Carriers);
    if constexpr (requires(const Carriers&... operands) {
                      requires done >= Helper::least_operands;
                      Helper::template apply<formed_rules>(operands...);
                  })
        if (done == call.size())
            return {loading::result_schemas<decltype(Helper::template apply<formed_rules>(
                        std::declval<const Carriers&>()...))>(),
                    &run_formed<Helper, Carriers...>};
    if constexpr (done < Helper::most_operands) {
        using choices = carriers_of<form_at<Helper, done>>;
        const std::size_t chosen = done < call.size()
                                       ? loading::choose_carrier<form_at<Helper, done>>(call, done)
                                       : no_carrier;
        if (chosen < mp::mp_size<choices>::value)
            return mp::mp_with_index<mp::mp_size<choices>>(chosen, [&]<class Index>(Index) {
                return loading::plan_formed<Helper, Carriers..., mp::mp_at<choices, Index>>(call);
            });
    }
    return {};
}

template <class Helper>
struct planner {
    static_assert(!mp::mp_contains<typename Helper::forms, helpers::as_any>::value,
                  "a helper that takes any value needs a planner of its own");

    static helper_plan plan(const call_shape& call) { return loading::plan_formed<Helper>(call); }
};

/// For a helper that cuts text. It is cut once, since to find the parts again for each loop over
/// them would be work that nothing has paid for.
template <class Helper>
struct planner_of_parts {
    static helper_plan plan(const call_shape& call) {
        const helper_plan cut = loading::plan_formed<Helper>(call);
        if (!cut.run)
            return {};
        const schema* const result = call.types.list_of({loading::own_schema<std::string_view>()});
        return {{result}, [result, run = cut.run](const helper_call& given) {
                    const std::span<const value> parts = given.collect(run(given));
                    given.state.left.spend(4 * parts.size());
                    return given.keep(result, parts);
                }};
    }
};

/// Whether the operand is there, and is written as a number that passes `test`.
inline bool is_written_so(const call_shape& call, std::size_t index, bool (*test)(double)) {
    const made_schema* const literal =
        index < call.size() ? loading::made(call.operands[index]) : nullptr;
    return literal != nullptr && literal->number &&
           loading::with_number(literal->number,
                                [&]<class Number>([[maybe_unused]] const Number& number) {
                                    if constexpr (std::is_class_v<Number>)
                                        return false;
                                    else
                                        return test(static_cast<double>(number));
                                });
}

/// For a helper that refuses a literal zero at `Index`.
template <class Helper, std::size_t Index>
struct planner_without_zero {
    static helper_plan plan(const call_shape& call) {
        return loading::is_written_so(call, Index, helpers::is_zero<double>)
                   ? helper_plan{}
                   : loading::plan_formed<Helper>(call);
    }
};

} // namespace stubble::detail::loading
