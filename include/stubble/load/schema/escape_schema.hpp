#pragma once

// An escaper as a table. Its entries are what printing/escaped.hpp says of a sample of each class
// of value, so that both back ends follow the same rules.

#include <stubble/formats/format_plan.hpp>
#include <stubble/helpers/table.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/load/schema/refer.hpp>
#include <stubble/load/schema/text_follower.hpp>
#include <stubble/printing/escaped.hpp>

#include <string>
#include <string_view>
#include <type_traits>

namespace stubble::detail::loading {

struct escaper_schema;

/// An escaper, with what it needs at one tag.
struct tag_escaper {
    const escaper_schema* table = nullptr;
    /// Under contextual HTML.
    html::treatment how = {};
    /// The object of a user's escaper.
    const void* state = nullptr;
};

/// What becomes of the result of an escaping helper.
enum class second_escape : unsigned char { applies, is_needless, replaces_first };

struct escaper_schema {
    /// A bit for each `print_class` that needs no escaping.
    unsigned spared;
    bool minds_null;
    /// Whether `put` is given null too.
    bool takes_null;
    bool meets_braces;
    std::string_view null_text;
    void (*put)(const tag_escaper& self, value_form form, value_class kind, std::string_view text,
                writer& out);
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
          flavoured_text<text_flavour::yaml>, flavoured_text<text_flavour::attributes>>;

template <class Escaper, class... Samples>
consteval unsigned spared_among(types<Samples...>) {
    unsigned spared = 0;
    unsigned bit = 1;
    ((spared |= needs_no_escaping<Escaper, Samples> ? bit : 0, bit *= 2), ...);
    return std::is_same_v<Escaper, no_escaper> ? ~0U : spared;
}

template <class Escaper, fixed_string Name>
Escaper escaper_in(helpers::entry<Name, helpers::escape_with<Escaper>>);

template <class Entry>
using escaper_of_entry = decltype(loading::escaper_in(Entry{}));

/// The escapers that are built-in helpers too.
using helper_escapers = merged<mp::mp_transform<escaper_of_entry, helpers::for_escapes>>;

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
void put_through([[maybe_unused]] const tag_escaper& self, value_form /*form*/,
                 [[maybe_unused]] value_class kind, std::string_view text, writer& out) {
    if constexpr (Escaper::has_state)
        loading::object_at<Escaper>(self.state).escape(text, out);
    else if constexpr (Escaper::minds_class)
        Escaper::put_value(kind, text, out);
    else
        Escaper::escape(text, out);
}

/// `Whole` is the escaper that `Escaper` stands for in one place of its format.
template <class Escaper, class Whole = Escaper>
constexpr escaper_schema make_escaper_schema(decltype(escaper_schema::put) put) {
    return {loading::spared_among<Escaper>(print_samples{}),
            Escaper::minds_null,
            Escaper::minds_form || Escaper::minds_class,
            Escaper::meets_braces,
            Escaper::null_text,
            put,
            [](const tag_escaper&, const void* first) {
                return loading::second_escape_among<Escaper>(
                    first, mp::mp_push_back<helper_escapers, Whole>{});
            }};
}

template <class Escaper, class Whole = Escaper>
inline constexpr escaper_schema escaper_schema_of =
    loading::make_escaper_schema<Escaper, Whole>(&put_through<Escaper>);

/// What an escape option chooses.
struct escape_schema {
    /// Null for contextual HTML.
    const escaper_schema* whole = nullptr;
    bool has_state = false;

    /// For an escape that follows the text.
    text_follower* (*make_follower)() = nullptr;
    /// Calls `render` with a writer that the escape's watcher follows.
    void (*watch)(writer& out, callback<writer&> render) = nullptr;

    /// For a format.
    const escaper_schema* (*at)(formats::placement place, bool is_watched) = nullptr;
    std::string (*record)(formats::recorded_bodies& call, writer& outer,
                          callback<writer&> render) = nullptr;
};

template <class Watcher>
void watch_with(writer& out, callback<writer&> render) {
    Watcher watcher(out.out);
    writer watched = watcher.start(out.at);
    render(watched);
    out.at = watcher.finish(watched.at);
}

template <class Whole>
const escaper_schema* escaper_at(formats::placement place, bool is_watched) {
    using formats::certainty;
    using escapers = typename formats::format_of<Whole>::reading::escapers;
    return mp::mp_with_index<mp::mp_size<escapers>>(place.escaper, [&]<class Index>(Index) {
        using direct = mp::mp_at<escapers, Index>;
        // What is escaped already is escaped anew here, so `unknown` needs no table of its own.
        return !is_watched ? &escaper_schema_of<direct, Whole>
               : place.how == certainty::disputed
                   ? &escaper_schema_of<formats::watched_escaper<direct, certainty::disputed>,
                                        Whole>
                   : &escaper_schema_of<formats::watched_escaper<direct, certainty::watched>,
                                        Whole>;
    });
}

template <class Writer>
std::string record_with(formats::recorded_bodies& call, writer& outer, callback<writer&> render) {
    return formats::helper_bodies<Writer>::record_in(call, outer, [&](char* at, buffer& to) {
        writer out{at, to};
        render(out);
        return out.at;
    });
}

template <class Escaper>
consteval escape_schema make_escape_schema() {
    using format = formats::format_of<Escaper>;
    if constexpr (formats::has_format<Escaper>)
        return {&escaper_schema_of<Escaper>,
                false,
                &follower_with<formats::tracker<typename format::reading>>::make,
                &watch_with<formats::filter<typename format::writer>>,
                &escaper_at<Escaper>,
                &record_with<typename format::writer>};
    else
        return {&escaper_schema_of<Escaper>, Escaper::has_state};
}

template <class Escaper>
inline constexpr escape_schema escape_schema_of = loading::make_escape_schema<Escaper>();

} // namespace stubble::detail::loading
