// The helpers that `localized` adds. Boost.Locale itself is called from the user's source.

#include <stubble/helpers/text/translate.hpp>
#include <stubble/load/helpers/helper_plan.hpp>
#include <stubble/load/run/value_printing.hpp>

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

namespace stubble::detail::loading {

namespace {

void write_message(const value_reader& reader, const lazy_text& self, writer& out) {
    for_each_piece(reader, self, [&](value piece) {
        reader.spell(piece, [&](std::string_view text) { out(text); });
    });
}

widest_unsigned magnitude_of(value integer) {
    const auto bits = number_as<widest_unsigned>(integer);
    return carrier_of(*integer.type) % 2 == 0 && static_cast<widest_signed>(bits) < 0 ? 0 - bits
                                                                                      : bits;
}

/// `t` and `tn`. See helpers/text/translate.hpp.
helper_plan plan_message(const call_shape& call) {
    const bool has_count = call.locale->traits->least_operands == 3;
    const std::size_t first_value = call.locale->traits->least_operands;
    if (!std::ranges::all_of(call.names.first(first_value), &std::string_view::empty) ||
        !call.is_text_literal(0) || (has_count && (!call.is_text_literal(1) || !is_whole(call[2]))))
        return {};
    const char* context = nullptr;
    for (std::size_t index = first_value; index != call.size(); ++index) {
        const bool is_context = call.names[index] == "context";
        if (call.names[index].empty() ||
            (is_context ? !call.is_text_literal(index)
                        : !is_printable(call.operands[index], call.rules)))
            return {};
        context = is_context ? call[index].words.literal.data() : context;
    }
    std::vector<std::string_view> names(
        call.names.begin() + static_cast<std::ptrdiff_t>(first_value), call.names.end());
    if (has_count)
        names.emplace_back(std::ranges::find(names, "n") != names.end() ? "#" : "n");
    const std::string_view one = call[0].words.literal;
    const std::string_view many = call[has_count ? 1 : 0].words.literal;
    if (!helpers::fits_placeholders(names, has_count, one, many))
        return {};

    const std::uint64_t needed = helpers::shared_placeholders(names, has_count, one, many);
    const schema* const type = lazy_schema(print_class::message);
    return {
        {type}, [=, locale = call.locale](const helper_call& given) {
            const std::span<value> values = given.state.memory.make_array<value>(names.size());
            std::ranges::copy(given.operands.subspan(first_value), values.begin());
            if (has_count)
                values.back() = given[2];
            const widest_unsigned size = has_count ? magnitude_of(given[2]) : 1;
            const int count = helpers::count_for_plural(size);
            given.state.left.spend(one.size());
            const char* const translation =
                locale->translate(given.helper, context, one.data(), has_count ? &count : nullptr);
            return given.keep(type, lazy_text{&write_message, &given.rules, values,
                                              helpers::usable_message(names, needed, translation,
                                                                      size == 1 ? one : many),
                                              names});
        }};
}

/// Boost.Locale takes about as long as this many steps.
constexpr std::uint64_t steps_of_locale = 500;

value keep_text(const helper_call& given, const std::string& text) {
    given.state.left.spend(steps_of_locale);
    given.state.left.spend_text(text.size());
    return given.keep(text);
}

helper_plan plan_number(const call_shape& call) {
    if (carrier_of(call[0]) == no_carrier || (call.size() == 2 && !is_whole(call[1])))
        return {};
    return {{own_schema<std::string>()}, [locale = call.locale](const helper_call& given) {
                const auto request = [&](const auto& number) {
                    if (given.operands.size() == 1)
                        return helpers::request_number(number);
                    // As a signed number, so that `fixed` refuses a negative one.
                    const bool is_signed = carrier_of(*given[1].type) % 2 == 0;
                    return helpers::request_number(
                        number, is_signed ? number_as<widest_signed>(given[1])
                                          : static_cast<widest_signed>(
                                                std::min(count_in(given[1]), max_decimals + 1)));
                };
                return keep_text(given, locale->write_number(
                                            given.helper, loading::with_number(given[0], request)));
            }};
}

helper_plan plan_time(const call_shape& call) {
    for (std::size_t index = 1; index != call.size(); ++index)
        if (call.names[index].empty()
                ? call[index].is() != kind::text
                : call.names[index] != "zone" || !is_printable(call.operands[index], call.rules))
            return {};
    if (!call.names[0].empty() || !has_moment(call[0]))
        return {};
    return {
        {own_schema<std::string>()},
        [locale = call.locale, has_zone = !call.names.back().empty()](const helper_call& given) {
            helpers::time_request request{moment_in(given, given[0])};
            for (const value& operand : given.operands.subspan(1)) {
                const std::string_view text = given.text_of(operand);
                given.state.left.spend(steps_of_locale * text.size());
                if (has_zone && &operand == &given.operands.back())
                    request.zone = text;
                else
                    request.styles.emplace_back(text);
            }
            return keep_text(given, locale->write_time(given.helper, request));
        }};
}

} // namespace

helper_plan plan_locale_call(const call_shape& call) {
    if (call.locale->translate != nullptr)
        return plan_message(call);
    return call.locale->write_number != nullptr ? plan_number(call) : plan_time(call);
}

} // namespace stubble::detail::loading
