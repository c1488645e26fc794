#pragma once

// `t` and `tn`. A `Catalogue` has `find(context, text)` and `find(context, text, count)`, which
// return a translation or null. The context may be null too.

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/numbers/arithmetic.hpp>
#include <stubble/helpers/operand_forms.hpp>
#include <stubble/helpers/text/placeholders.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/records/fields.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/printing/spell.hpp>

#include <cstdint>
#include <string_view>
#include <utility>

namespace stubble::detail::helpers {

template <class Value>
concept is_context = Value::name == "context";

template <class Value>
using named_type = value_of<decltype(std::declval<const Value&>().value)>;

template <class Rules, class Value>
concept suits_message =
    is_named_value<Value> &&
    (is_context<Value> ? is_text_constant<named_type<Value>> : printable<named_type<Value>, Rules>);

/// The bits of the `Values` that a message must name. The count of `tn` need not be shown.
template <bool HasCount, class... Values>
consteval std::uint64_t needed_placeholders() {
    std::uint64_t needed = 0;
    [[maybe_unused]] std::uint64_t bit = 1;
    ((needed |= is_context<Values> || (HasCount && Values::name == "n") ? 0 : bit, bit <<= 1U),
     ...);
    return needed;
}

/// Whether the forms of a message name all of `needed` between them, and nothing unknown.
template <class... Values>
constexpr bool fits_placeholders(std::uint64_t needed, std::string_view one,
                                 std::string_view many = {}) {
    const std::uint64_t named =
        helpers::placeholders_in<Values...>(one) | helpers::placeholders_in<Values...>(many);
    return !one.empty() && (named & (needed | bad_placeholder)) == needed;
}

/// The text of a literal, which ends in a NUL. One that was reloaded must have the same
/// placeholders.
template <class... Values, class Message>
std::string_view source_of_message(const Message& message) {
    const std::string_view text = model::view_of(message);
    if constexpr (is_live_text<Message>)
        if (text.empty() || helpers::placeholders_in<Values...>(text) !=
                                helpers::placeholders_in<Values...>(Message::text))
            model::require_as_built<Message>();
    return text;
}

template <class... Values>
const char* context_among([[maybe_unused]] const Values&... values) {
    const char* context = nullptr;
    (
        [&] {
            if constexpr (is_context<Values>)
                context = model::view_of(values.value).data();
        }(),
        ...);
    return context;
}

/// A translation counts only if it names what every form of its source does, and nothing unknown.
template <class Rules, class... Values>
auto fill_message(const char* translation, std::string_view source, std::uint64_t needed,
                  const Values&... values) {
    const bool is_usable =
        translation != nullptr && helpers::fits_placeholders<Values...>(needed, translation);
    return filled_message<Rules, Values...>{
        {}, is_usable ? translation : source, boost::hana::basic_tuple<Values...>(values...)};
}

template <class Catalogue>
struct translate : builtin<1, 60> {
    static constexpr std::string_view usage = "a literal, then name=value for each {name} in it "
                                              "and for no other, and an optional context=literal";
    static constexpr bool takes_names = true;

    Catalogue catalogue;

    template <class Rules, class Message, class... Values>
        requires(is_text_constant<Message> && (suits_message<Rules, Values> && ...) &&
                 helpers::fits_placeholders<Values...>(
                     helpers::needed_placeholders<false, Values...>(), Message::text))
    auto apply(const Message& message, const Values&... values) const {
        const std::string_view source = helpers::source_of_message<Values...>(message);
        return helpers::fill_message<Rules>(
            catalogue.find(helpers::context_among(values...), source.data()), source,
            helpers::needed_placeholders<false, Values...>(), values...);
    }
};

template <class Catalogue>
struct translate_counted : builtin<3, 60> {
    static constexpr std::string_view usage =
        "two literals, an integer for their {n}, then name=value for each other {name} in them and "
        "for no other, and an optional context=literal";
    static constexpr bool takes_names = true;
    using forms = types<as_any, as_any, as_integer, as_any>;

    Catalogue catalogue;

    /// The count comes after the values, so that `n=(thousands count)` stands for it.
    template <class Rules, class One, class Many, is_whole_number Count, class... Values,
              class Shown = named_value<sizeof...(Values) != 0 && ((Values::name == "n") || ...)
                                            ? fixed_string("#")
                                            : fixed_string("n"),
                                        const Count&>>
        requires(is_text_constant<One> && is_text_constant<Many> &&
                 (suits_message<Rules, Values> && ...) &&
                 helpers::fits_placeholders<Values..., Shown>(
                     helpers::needed_placeholders<true, Values...>(), One::text, Many::text))
    auto apply(const One& one, const Many& many, const Count& count,
               const Values&... values) const {
        const std::string_view singular = helpers::source_of_message<Values..., Shown>(one);
        const std::string_view plural = helpers::source_of_message<Values..., Shown>(many);
        const auto size =
            integer_range<number_type<Count>, int>::magnitude(model::number_of(count));
        // Rules for plurals look at no more than the last six digits of a large number.
        const auto reduced =
            static_cast<int>(size < 1'000'000 ? size : size % 1'000'000 + 1'000'000);
        constexpr std::uint64_t needed = helpers::needed_placeholders<true, Values...>() &
                                         helpers::placeholders_in<Values..., Shown>(One::text) &
                                         helpers::placeholders_in<Values..., Shown>(Many::text);
        return helpers::fill_message<Rules>(
            catalogue.find(helpers::context_among(values...), singular.data(), reduced),
            size == 1 ? singular : plural, needed, values..., Shown{count});
    }
};

} // namespace stubble::detail::helpers
