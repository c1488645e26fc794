// The helpers that format a number, a time or attributes, and those that escape.

#include <stubble/load/helpers/formed_helper.hpp>
#include <stubble/load/run/value_printing.hpp>

#include <algorithm>
#include <string>

namespace stubble::detail::loading {

namespace {

schema make_lazy_schema(const schema* settled, print_class which) {
    schema type = *settled;
    type.stored_as = layout::lazy_text;
    type.prints_as = which;
    // A list of attributes is checked for the element that it stands in.
    type.settled_as = which != print_class::attributes ? settled : nullptr;
    return type;
}

template <class Escaper>
const schema* escaped_schema() {
    static const schema type = [] {
        schema made = make_lazy_schema(text_schema(), print_class::text);
        made.settled_as = nullptr;
        made.form = Escaper::form;
        made.escaped_by = &identity_of<Escaper>;
        made.original = [](const void* at) { return object_at<lazy_text>(at).operands[0]; };
        return made;
    }();
    return &type;
}

/// The result of an escaping helper may be read several times, but a printer is called only once.
value printed_once(const value_reader& reader, value held) {
    for (unsigned depth = 0; held.type->printed != nullptr; depth = one_level_deeper(depth))
        held = reader.open(held.type->printed(held.at, reader.state.memory));
    const bool is_plain_text =
        held.type->form == value_form::text && held.type->classed_as == value_class::text;
    return held.type->print != nullptr && is_plain_text ? reader.keep(reader.text_of(held)) : held;
}

using date_field_writer = char* (*)(char*, const moment&);

date_field_writer writer_for(const helpers::date_step& step) {
    if (is_digit(step.flag))
        return mp::mp_with_index<9>(
            static_cast<std::size_t>(step.flag - '1'), []<class Index>(Index) -> date_field_writer {
                return [](char* at, const moment& when) {
                    return helpers::write_date_field<'f', '1' + Index::value>(at, when);
                };
            });
    return mp::mp_with_index<2 * helpers::date_letters.size()>(
        2 * find_in(helpers::date_letters, step.letter) + (step.flag == '-' ? 1 : 0),
        []<class Index>(Index) -> date_field_writer {
            return [](char* at, const moment& when) {
                return helpers::write_date_field < helpers::date_letters[Index::value / 2],
                       Index::value % 2 != 0 ? '-' : '\0' > (at, when);
            };
        });
}

void put_date(std::string_view pattern, const moment& when, callback<std::string_view> put) {
    for (std::size_t start = 0;;) {
        const helpers::date_step step = helpers::take_date_step(pattern, start);
        put(pattern.substr(step.start, step.size));
        if (step.letter == '\0')
            return;
        output::put_direct<2 * helpers::max_date_field_size>(
            put, [&](char* at) { return writer_for(step)(at, when); });
    }
}

/// The largest number in a format, which may be a width or a precision.
std::size_t largest_number_in(std::string_view spec) {
    std::size_t largest = 0;
    std::size_t number = 0;
    for (const char c : spec) {
        number = is_digit(c) ? std::min<std::size_t>(number, 400'000'000) * 10 +
                                   static_cast<std::size_t>(c - '0')
                             : 0;
        largest = std::max(largest, number);
    }
    return largest;
}

} // namespace

const schema* lazy_schema(print_class which) {
    static const schema all[] = {
        make_lazy_schema(text_schema(text_flavour::json), print_class::json),
        make_lazy_schema(text_schema(text_flavour::document), print_class::document),
        make_lazy_schema(text_schema(text_flavour::yaml), print_class::yaml),
        make_lazy_schema(text_schema(), print_class::attributes),
        make_lazy_schema(text_schema(), print_class::message)};
    return std::ranges::find(all, which, &schema::prints_as);
}

template <>
struct planner<helpers::fixed> {
    static helper_plan plan(const call_shape& call) {
        const auto is_bad = [](double decimals) { return decimals < 0 || decimals > max_decimals; };
        return is_written_so(call, 1, is_bad) ? helper_plan{} : plan_formed<helpers::fixed>(call);
    }
};

template <>
struct planner<helpers::thousands> {
    static helper_plan plan(const call_shape& call) {
        const schema_span marks = call.operands.subspan(1);
        if ((carrier_of(call[0]) == no_carrier && call[0].is() != kind::text) ||
            !std::ranges::all_of(marks,
                                 [](const schema* type) { return type->is() == kind::text; }))
            return {};
        // With no text from the data in it, the result is as harmless as a number.
        const bool stays_number =
            call[0].form == value_form::number &&
            std::ranges::all_of(marks, [](const schema* type) { return type->words.is_literal; });
        const schema* const result =
            text_schema(stays_number ? text_flavour::number : text_flavour::plain);
        return {{result}, [result](const helper_call& given) {
                    std::string_view texts[] = {"", ",", ""};
                    std::ranges::transform(given.operands, texts,
                                           [&](value operand) { return given.text_of(operand); });
                    return given.keep(result, given.make_text([&](const auto& put) {
                        helpers::put_grouped(texts[0], put, texts[1], texts[2]);
                    }));
                }};
    }
};

template <>
struct planner<helpers::date> {
    static helper_plan plan(const call_shape& call) {
        const bool has_offset = call.size() == 3;
        const std::string_view pattern = call.size() > 1 ? call[1].words.literal : "%F";
        if (!has_moment(call[0]) || (call.size() > 1 && !call.is_text_literal(1)) ||
            !helpers::is_date_pattern(pattern, has_offset || !call[0].lacks_zone) ||
            (has_offset && (call[2].is() != kind::text ||
                            (call.is_text_literal(2) && !is_offset(call[2].words.literal)))))
            return {};
        return {{text_schema()}, [=](const helper_call& given) {
                    moment when = moment_in(given, given[0]);
                    if (has_offset)
                        when = at_offset(when, given.text_of(given[2]));
                    given.state.left.spend(pattern.size());
                    return given.keep(text_schema(), given.make_text([&](const auto& put) {
                        put_date(pattern, when, put);
                    }));
                }};
    }
};

template <>
struct planner<helpers::format> {
    /// `convert(call)` returns the address of what the library is given.
    template <class Convert>
    static helper_plan plan_with(const call_shape& call, const format_schema* library,
                                 bool is_numeral, Convert convert) {
        const std::string_view spec = call[1].words.literal;
        const std::string format = "{:" + std::string(spec) + "}";
        if (library == nullptr || !library->parses(format))
            return {};
        const schema* const result =
            loading::text_schema(is_numeral ? text_flavour::number : text_flavour::plain);
        return {{result}, [=, width = largest_number_in(spec)](const helper_call& given) {
                    // The library makes all of its text before any is paid for.
                    given.state.left.require_text(width);
                    given.state.left.spend(width / 8);
                    const void* const object = convert(given);
                    return given.keep(result, given.make_text([&](const auto& put) {
                        library->print(format, object, put);
                    }));
                }};
    }

    template <class Scalar>
    static const format_schema* library_for(const call_shape& call) {
        return call.formats->each[mp::mp_find<formatted_scalars, Scalar>::value];
    }

    static helper_plan plan_number(const call_shape& call) {
        const std::string_view spec = call[1].words.literal;
        const auto as_carrier = [](const helper_call& given) {
            return loading::with_number(given[0],
                                        [&](const auto& number) { return given.keep(number).at; });
        };
        helper_plan found = plan_with(call, call.formats->each[carrier_of(call[0])],
                                      helpers::keeps_number(spec), as_carrier);
        if (found.run || !is_whole(call[0]) || !helpers::is_floating_spec(spec))
            return found;
        // JSON does not tell 3 from 3.0, so an integer also takes the formats of the other numbers.
        return plan_with(call, library_for<long double>(call), true, [](const helper_call& given) {
            return given
                .keep(carrier_of(*given[0].type) % 2 == 0
                          ? static_cast<long double>(number_as<widest_signed>(given[0]))
                          : static_cast<long double>(number_as<widest_unsigned>(given[0])))
                .at;
        });
    }

    /// See `helpers::formatted_as`.
    static helper_plan plan(const call_shape& call) {
        const schema& type = call[0];
        if (call.formats == nullptr || !call.is_text_literal(1) ||
            !helpers::is_one_spec(call[1].words.literal))
            return {};
        if ((type.is() == kind::text && !type.is_character) || type.has_printer ||
            !type.enumerators.empty())
            return plan_with(
                call, library_for<std::string_view>(call), false,
                [](const helper_call& given) { return given.keep(given.text_of(given[0])).at; });
        if (carrier_of(type) < decimal_carrier)
            return plan_number(call);
        return plan_with(call,
                         type.is_character            ? library_for<char>(call)
                         : type.is() == kind::boolean ? library_for<bool>(call)
                                                      : type.format,
                         false, [](const helper_call& given) { return given[0].at; });
    }
};

template <>
struct planner<helpers::attributes> {
    static helper_plan plan(const call_shape& call) {
        const schema& source = call[0];
        const auto prints = [&](const member_schema& member) {
            return is_printable(member.type, call.rules);
        };
        if (is_record_map(source)
                ? source.list->mapped == nullptr || !is_printable(source.list->mapped, call.rules)
                : source.is() != kind::record || !std::ranges::all_of(source.members, prints))
            return {};
        const schema* const type = lazy_schema(print_class::attributes);
        return {{type}, [type](const helper_call& given) {
                    // Where the element is not known, it is taken for the one with the most URLs.
                    return lazy_value(
                        given, type,
                        [](const value_reader& reader, const lazy_text& self, writer& out) {
                            put_attributes(reader, self.operands[0], out);
                        });
                }};
    }
};

template <class Escaper>
struct planner<helpers::escape_with<Escaper>> {
    static void write(const value_reader& reader, const lazy_text& self, writer& out) {
        loading::put_escaped(reader, {&escaper_schema_of<Escaper>}, self.operands[0], out);
    }

    static helper_plan plan(const call_shape& call) {
        if (!loading::is_printable(call.operands[0], call.rules))
            return {};
        const schema* const type = escaped_schema<Escaper>();
        return {{type}, [type](const helper_call& given) {
                    const std::span<value> original = given.state.memory.make_array<value>(1);
                    original[0] = printed_once(given, given[0]);
                    return given.keep(type, lazy_text{&write, &given.rules, original});
                }};
    }
};

std::span<const builtin_helper> format_helpers() {
    return helpers_among(helpers::for_formats{});
}

std::span<const builtin_helper> escape_helpers() {
    return helpers_among(helpers::for_escapes{});
}

} // namespace stubble::detail::loading
