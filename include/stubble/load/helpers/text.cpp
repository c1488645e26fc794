// The helpers for text, and those that choose a value.

#include <stubble/helpers/text/graphemes.hpp>
#include <stubble/load/helpers/formed_helper.hpp>

#include <algorithm>

namespace stubble::detail {

template <>
struct helpers::text_measure<2> {
    static measured_text up_to(std::string_view text, std::size_t most) {
        return loading::formed_rules::counts_columns ? text_measure<1>::up_to(text, most)
                                                     : text_measure<0>::up_to(text, most);
    }
};

namespace loading {

template <>
struct planner<helpers::lines> : planner_of_parts<helpers::lines> {};

template <>
struct planner<helpers::concat> {
    static helper_plan plan(const call_shape& call) {
        if (!std::ranges::all_of(
                call.operands, [&](const schema* type) { return is_printable(type, call.rules); }))
            return {};
        return {{text_schema()}, [](const helper_call& given) {
                    return given.keep(text_schema(), given.make_text([&](const auto& put) {
                        for (const value operand : given.operands)
                            given.spell(operand, put);
                    }));
                }};
    }
};

template <bool Wanted>
struct planner<helpers::truth_is<Wanted>> {
    static helper_plan plan(const call_shape&) {
        return {{own_schema<bool>()}, [](const helper_call& given) {
                    return loading::boolean_value(given.is_true(given[0]) == Wanted);
                }};
    }
};

template <>
struct planner<helpers::coalesce> {
    static helper_plan plan(const call_shape& call) {
        // Once an operand cannot be null, the operands after it are never the result.
        type_set held;
        for (bool may_be_null = true; const schema* const type : call.operands) {
            if (may_be_null)
                add_type(held, type);
            may_be_null = may_be_null && without_null(alternatives(type)) != alternatives(type);
        }
        const schema* const result = call.types.variant_of(held);
        return {{result}, [result](const helper_call& given) {
                    const auto found = std::ranges::find_if(
                        given.operands.first(given.operands.size() - 1), [&](value operand) {
                            return given.open(operand).type->is() != kind::null;
                        });
                    return given.keep(
                        result,
                        given.operands[static_cast<std::size_t>(found - given.operands.begin())]);
                }};
    }
};

template <>
struct planner<helpers::or_default> {
    static helper_plan plan(const call_shape& call) {
        type_set held = without_null({call.operands[0]});
        add_type(held, call.size() == 2 ? call.operands[1] : own_schema<std::string_view>());
        const schema* const result = call.types.one_type_for(held);
        return {{result}, [result](const helper_call& given) {
                    const bool has_fallback = given.operands.size() == 2;
                    return as_one(given, result,
                                  given.is_true(given[0]) ? given[0]
                                  : has_fallback          ? given[1]
                                                          : given.keep(std::string_view()));
                }};
    }
};

/// It computes only the operand that it chooses, and so is linked as an operator is.
template <>
struct planner<helpers::choose> {
    static helper_plan plan(const call_shape&) { return {}; }
};

std::span<const builtin_helper> text_helpers() {
    return helpers_among(helpers::for_text{});
}

std::span<const builtin_helper> logic_helpers() {
    return helpers_among(helpers::for_logic{});
}

} // namespace loading
} // namespace stubble::detail
