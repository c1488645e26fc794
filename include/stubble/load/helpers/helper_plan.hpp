#pragma once

// A built-in helper is asked, for each combination of its operands' types, for a *plan*: what it
// gives, and the function that computes that. Each file beside this one plans one list of
// helpers/table.hpp, so a helper that is added there and takes only forms needs nothing here.

#include <stubble/helpers/table.hpp>
#include <stubble/load/link/type_table.hpp>
#include <stubble/load/schema/option_schema.hpp>

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <string_view>

namespace stubble::detail::loading {

/// What a plan is made for.
struct call_shape {
    type_table& types;
    const language_rules& rules;
    /// They are opened as far as the helper asks.
    schema_span operands;
    /// One for each operand. It is empty unless the operand has a name.
    name_span names;
    const scalar_formats* formats;
    /// Set for a helper of the locale.
    const locale_schema* locale;

    const schema& operator[](std::size_t index) const { return *operands[index]; }
    std::size_t size() const { return operands.size(); }

    bool is_text_literal(std::size_t index) const {
        return operands[index]->is() == kind::text && operands[index]->words.is_literal;
    }
};

struct helper_call : value_reader {
    /// They stay valid as long as the result does.
    std::span<const value> operands;
    /// The object of a helper of the locale.
    const void* helper;

    const value& operator[](std::size_t index) const { return operands[index]; }
};

/// It has no `run` if the operands do not suit.
struct helper_plan {
    type_set results;
    std::function<value(const helper_call&)> run;
};

struct builtin_helper {
    std::string_view name;
    const builtin_traits* traits;
    helper_plan (*plan)(const call_shape& call);
};

std::span<const builtin_helper> text_helpers();
std::span<const builtin_helper> list_helpers();
std::span<const builtin_helper> logic_helpers();
std::span<const builtin_helper> number_helpers();
std::span<const builtin_helper> format_helpers();
std::span<const builtin_helper> escape_helpers();
helper_plan plan_locale_call(const call_shape& call);
helper_plan plan_arithmetic(helpers::operation which, const call_shape& call);

/// Has `plan(call)`. It is specialised for each helper that takes more than forms.
template <class Helper>
struct planner;

// These three are in documents.cpp.
template <>
struct planner<helpers::json> {
    static helper_plan plan(const call_shape& call);
};
template <>
struct planner<helpers::to_json> {
    static helper_plan plan(const call_shape& call);
};
template <>
struct planner<helpers::yaml> {
    static helper_plan plan(const call_shape& call);
};

template <class... Entries>
std::span<const builtin_helper> helpers_among(types<Entries...>) {
    static constexpr builtin_helper all[] = {{Entries::name,
                                              &builtin_traits_of<typename Entries::helper>,
                                              &planner<typename Entries::helper>::plan}...};
    return all;
}

/// A helper's text that is made only when it is printed.
const schema* lazy_schema(print_class which);

inline value lazy_value(const helper_call& call, const schema* type,
                        decltype(lazy_text::write) write) {
    return call.keep(type, lazy_text{write, &call.rules, call.operands});
}

inline bool has_moment(const schema& type) {
    return type.is() == kind::text || type.to_moment != nullptr;
}

inline moment moment_in(const value_reader& reader, value time) {
    if (time.type->to_moment != nullptr)
        return time.type->to_moment(time.at);
    const std::string_view text = reader.characters(time);
    reader.state.left.spend(text.size());
    return printing::read_moment(text);
}

/// A whole number as a width or a count.
inline std::size_t count_in(value number) {
    return loading::carrier_of(*number.type) % 2 == 0
               ? helpers::count_of(loading::number_as<widest_signed>(number))
               : helpers::count_of(loading::number_as<widest_unsigned>(number));
}

} // namespace stubble::detail::loading
