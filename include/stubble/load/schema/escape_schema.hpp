#pragma once

// An escaper as a table. Its entries are what printing/escaped.hpp says of a sample of each class
// of value, so that both back ends follow the same rules.

#include <stubble/escapes/escape_table.hpp>
#include <stubble/escapes/quoting/quote_plan.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/load/schema/refer.hpp>
#include <stubble/printing/escaped.hpp>

#include <cstdint>
#include <string_view>
#include <type_traits>

namespace stubble::detail::loading {

struct escaper_schema;

/// An escaper, with what it needs at one tag.
struct tag_escaper {
    const escaper_schema* table = nullptr;
    /// Under contextual HTML.
    html::treatment how = {};
    /// In a format whose quotes are followed.
    std::uint64_t place = 0;
    /// The object of a user's escaper.
    const void* state = nullptr;
};

/// What becomes of the result of an escaping helper.
enum class second_escape : unsigned char { applies, is_needless, replaces_first };

struct escaper_schema {
    /// A bit for each `print_class` that needs no escaping.
    unsigned spared;
    bool minds_null;
    bool minds_form;
    bool meets_braces;
    std::string_view null_text;
    void (*put)(const tag_escaper& self, value_form form, std::string_view text, writer& out);
    void (*put_number)(std::string_view text, writer& out);
    /// `first` is the `identity_of` the helper's escaper.
    second_escape (*after)(const tag_escaper& self, const void* first);

    constexpr bool spares(print_class which) const {
        return (spared >> static_cast<unsigned>(which)) % 2 != 0;
    }
};

template <text_flavour Flavour>
using flavoured_text = streamed<int, Flavour, false>;

/// In the order of `print_class`. A message is escaped piece by piece where markup is spared.
using print_samples =
    types<std::string_view, int, double, raw<std::string_view>, trusted_html<std::string_view>,
          flavoured_text<text_flavour::json>, flavoured_text<text_flavour::document>,
          flavoured_text<text_flavour::attributes>>;

template <class Escaper, class... Samples>
consteval unsigned spared_among(types<Samples...>) {
    unsigned spared = 0;
    unsigned bit = 1;
    ((spared |= needs_no_escaping<Escaper, Samples> ? bit : 0, bit *= 2), ...);
    return std::is_same_v<Escaper, no_escaper> ? ~0U : spared;
}

template <class Escaper, fixed_string... Names>
Escaper escaper_in(escape_row<Escaper, Names...>);

template <class Row>
using escaper_of_row = decltype(loading::escaper_in(Row{}));

/// The escapers that are built-in helpers too.
using helper_escapers = mp::mp_transform<escaper_of_row, escape_table>;

template <class Escaper, class... First>
second_escape second_escape_among([[maybe_unused]] const void* first, types<First...>) {
    if (((needs_no_escaping<Escaper, escaped<default_rules, First, std::string_view>> &&
          first == &identity_of<First>) ||
         ...))
        return second_escape::is_needless;
    return ((is_covered<Escaper, escaped<default_rules, First, std::string_view>> &&
             first == &identity_of<First>) ||
            ...)
               ? second_escape::replaces_first
               : second_escape::applies;
}

template <class Escaper>
void put_through([[maybe_unused]] const tag_escaper& self, [[maybe_unused]] value_form form,
                 std::string_view text, writer& out) {
    if constexpr (Escaper::has_state)
        loading::object_at<Escaper>(self.state).escape(text, out);
    else if constexpr (Escaper::minds_form)
        Escaper::escape_as(form, text, out);
    else
        Escaper::escape(text, out);
}

/// `Whole` is the escaper that `Escaper` stands for in one place of its format.
template <class Escaper, class Whole = Escaper>
constexpr escaper_schema make_escaper_schema(decltype(escaper_schema::put) put) {
    escaper_schema made{loading::spared_among<Escaper>(print_samples{}),
                        Escaper::minds_null,
                        Escaper::minds_form,
                        Escaper::meets_braces,
                        Escaper::null_text,
                        put,
                        nullptr,
                        [](const tag_escaper&, const void* first) {
                            return loading::second_escape_among<Escaper>(
                                first, mp::mp_push_back<helper_escapers, Whole>{});
                        }};
    if constexpr (requires(writer& out) { Escaper::escape_number({}, out); })
        made.put_number = [](std::string_view text, writer& out) {
            Escaper::escape_number(text, out);
        };
    return made;
}

template <class Escaper, class Whole = Escaper>
inline constexpr escaper_schema escaper_schema_of =
    loading::make_escaper_schema<Escaper, Whole>(&put_through<Escaper>);

/// What an escape option chooses.
struct escape_schema {
    /// Null for contextual HTML.
    const escaper_schema* whole = nullptr;
    /// For a format whose quotes are followed.
    const quote_rules* quotes = nullptr;
    const escaper_schema* (*at)(std::uint64_t place) = nullptr;
    bool has_state = false;
};

template <class Whole, class Format = typename format_of<Whole>::type>
const escaper_schema* escaper_at(std::uint64_t place) {
    if (place >= Format::place_count)
        return &escaper_schema_of<typename Format::template escaper<unknown_place>, Whole>;
    return mp::mp_with_index<Format::place_count>(place, []<class Place>(Place) {
        return &escaper_schema_of<typename Format::template escaper<Place::value>, Whole>;
    });
}

template <class Escaper>
consteval escape_schema make_escape_schema() {
    if constexpr (requires { typename format_of<Escaper>::type; })
        return {&escaper_schema_of<Escaper>, &rules_of_format<typename format_of<Escaper>::type>,
                &escaper_at<Escaper>};
    else
        return {&escaper_schema_of<Escaper>, nullptr, nullptr, Escaper::has_state};
}

template <class Escaper>
inline constexpr escape_schema escape_schema_of = loading::make_escape_schema<Escaper>();

} // namespace stubble::detail::loading
