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

template <class... Values>
inline constexpr name_span names_of_values = detail::names_among<types<Values...>>();

/// The bits of the `names` that a message must have. The count of `tn` need not be shown.
constexpr std::uint64_t needed_placeholders(name_span names, bool has_count) {
    std::uint64_t needed = 0;
    for (std::size_t index = 0; index != names.size(); ++index)
        if (names[index] != "context" &&
            (!has_count || (names[index] != "n" && names[index] != "#")))
            needed |= std::uint64_t{1} << index;
    return needed;
}

/// Whether the forms of a message have all of `needed` between them, and nothing unknown.
constexpr bool has_placeholders(name_span names, std::uint64_t needed, std::string_view one,
                                std::string_view many = {}) {
    const std::uint64_t named =
        helpers::placeholders_in(names, one) | helpers::placeholders_in(names, many);
    return !one.empty() && (named & (needed | bad_placeholder)) == needed;
}

/// Whether a message, with its plural if it `has_count`, suits the values of these `names`.
constexpr bool fits_placeholders(name_span names, bool has_count, std::string_view one,
                                 std::string_view many = {}) {
    return helpers::has_placeholders(names, helpers::needed_placeholders(names, has_count), one,
                                     many);
}

/// The placeholders that every form of a message has, and that its translation must have too.
constexpr std::uint64_t shared_placeholders(name_span names, bool has_count, std::string_view one,
                                            std::string_view many) {
    return helpers::needed_placeholders(names, has_count) & helpers::placeholders_in(names, one) &
           helpers::placeholders_in(names, many);
}

/// A translation counts only if it has the `needed` placeholders, and nothing unknown.
constexpr std::string_view usable_message(name_span names, std::uint64_t needed,
                                          const char* translation, std::string_view source) {
    return translation != nullptr && helpers::has_placeholders(names, needed, translation)
               ? translation
               : source;
}

/// Rules for plurals look at no more than the last six digits of a large number.
constexpr int count_for_plural(widest_unsigned size) {
    return static_cast<int>(size < 1'000'000 ? size : size % 1'000'000 + 1'000'000);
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

template <class Rules, class... Values>
auto fill_message(const char* translation, std::string_view source, std::uint64_t needed,
                  const Values&... values) {
    return filled_message<Rules, Values...>{
        {},
        helpers::usable_message(names_of_values<Values...>, needed, translation, source),
        boost::hana::basic_tuple<Values...>(values...)};
}

template <class Catalogue>
struct translate : builtin<1, 60> {
    static constexpr std::string_view usage = "a literal, then name=value for each {name} in it "
                                              "and for no other, and an optional context=literal";
    static constexpr bool takes_names = true;

    Catalogue catalogue;

    template <class Rules, class Message, class... Values>
        requires(is_text_constant<Message> && (suits_message<Rules, Values> && ...) &&
                 helpers::fits_placeholders(names_of_values<Values...>, false, Message::text))
    auto apply(const Message& message, const Values&... values) const {
        const std::string_view source = model::view_of(message);
        return helpers::fill_message<Rules>(
            catalogue.find(helpers::context_among(values...), source.data()), source,
            helpers::needed_placeholders(names_of_values<Values...>, false), values...);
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
                 helpers::fits_placeholders(names_of_values<Values..., Shown>, true, One::text,
                                            Many::text))
    auto apply(const One& one, const Many& many, const Count& count,
               const Values&... values) const {
        const std::string_view singular = model::view_of(one);
        const std::string_view plural = model::view_of(many);
        const auto size =
            integer_range<number_type<Count>, int>::magnitude(model::number_of(count));
        constexpr std::uint64_t needed = helpers::shared_placeholders(
            names_of_values<Values..., Shown>, true, One::text, Many::text);
        return helpers::fill_message<Rules>(
            catalogue.find(helpers::context_among(values...), singular.data(),
                           helpers::count_for_plural(size)),
            size == 1 ? singular : plural, needed, values..., Shown{count});
    }
};

} // namespace stubble::detail::helpers
