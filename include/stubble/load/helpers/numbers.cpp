// The helpers for numbers. Arithmetic has a source of its own, since it takes as long to compile.

#include <stubble/load/helpers/element_path.hpp>
#include <stubble/load/helpers/formed_helper.hpp>

#include <algorithm>

namespace stubble::detail::loading {

namespace {

template <class... Addends>
helper_plan plan_sum(const element_path& path) {
    using total_type = helpers::running_total<types<Addends...>>;
    return {loading::result_schemas<decltype(total_type().result())>(),
            [path](const helper_call& given) {
                total_type total;
                list_reader elements(given, given[0]);
                for (const arena_scope round(given.state.memory);
                     const value next = elements.next(given.state.memory); round.release()) {
                    const value addend = given.open(path.follow(given, next));
                    given.state.left.spend(addend.type->is() == kind::decimal
                                               ? addend.as<decimal_number>().digit_count()
                                               : 0);
                    if (loading::carrier_of(*addend.type) != no_carrier)
                        loading::with_number(addend, [&](const auto& number) { total(number); });
                    else if (addend.type->is() != kind::null)
                        total(std::string_view());
                }
                return loading::keep_result(given, total.result());
            }};
}

/// The types of the addends decide in which types they are added up.
template <class... Addends>
helper_plan plan_sum_of(const element_path& path, const auto& has) {
    if (has(types<long double>{}))
        return loading::plan_sum<Addends..., long double>(path);
    return has(types<float>{}) ? loading::plan_sum<Addends..., float>(path)
                               : loading::plan_sum<Addends...>(path);
}

} // namespace

template <>
struct planner<helpers::sum> {
    static helper_plan plan(const call_shape& call) {
        if (call[0].is() != kind::list && call[0].is() != kind::tuple)
            return {};
        const element_path path(call);
        const auto is_addend = [](const schema* type) {
            return carrier_of(*type) != no_carrier || type->dynamic != nullptr;
        };
        if (!path.is_valid() ||
            !std::ranges::all_of(without_null(alternatives(path.yields(), keeping::dynamic)),
                                 is_addend))
            return {};
        const type_set addends = alternatives(path.yields());
        const auto has = [&]<class... Carriers>(types<Carriers...>) {
            return std::ranges::any_of(addends, [](const schema* type) {
                return ((loading::carrier_of(*type) == mp::mp_find<carriers, Carriers>::value) ||
                        ...);
            });
        };
        if (has(types<decimal_number>{}))
            return plan_sum<decimal_number>(path);
        return has(types<unsigned long long, widest_unsigned>{})
                   ? plan_sum_of<unsigned long long>(path, has)
                   : plan_sum_of<>(path, has);
    }
};

template <relation Prefers>
struct planner<helpers::extreme<Prefers>> {
    /// A literal gives its number.
    static const schema* type_of(const schema* type, bool are_numbers) {
        if (!are_numbers || !type->is_made)
            return type;
        return loading::with_number(loading::made(type)->number, []<class Number>(const Number&) {
            return loading::own_schema<Number>();
        });
    }

    static helper_plan plan(const call_shape& call) {
        if (!loading::can_compare(Prefers, call[1], call[0]))
            return {};
        const bool are_numbers = loading::carrier_of(call[0]) < decimal_carrier &&
                                 loading::carrier_of(call[1]) < decimal_carrier;
        type_set held;
        loading::add_type(held, type_of(call.operands[1], are_numbers));
        loading::add_type(held, type_of(call.operands[0], are_numbers));
        const schema* const result = call.types.one_type_for(held);
        return {{result}, [=](const helper_call& given) {
                    const value chosen = given[given.compare(Prefers, given[1], given[0]) ? 1 : 0];
                    const auto keep = [&](const auto& number) { return given.keep(number); };
                    return loading::as_one(given, result,
                                           are_numbers && chosen.type->is_made
                                               ? loading::with_number(chosen, keep)
                                               : chosen);
                }};
    }
};

template <helpers::operation Operation>
struct planner<helpers::arithmetic<Operation>> {
    static helper_plan plan(const call_shape& call) {
        return loading::plan_arithmetic(Operation, call);
    }
};

template <>
struct planner<helpers::quotient> : planner_without_zero<helpers::quotient, 1> {};

std::span<const builtin_helper> number_helpers() {
    return helpers_among(helpers::for_numbers{});
}

} // namespace stubble::detail::loading
