// The built-in escapers, compiled once for all loaded templates.

#include <stubble/html/tracker.hpp>
#include <stubble/html/writing/place_escaper.hpp>
#include <stubble/load/run/value_printing.hpp>
#include <stubble/resolve/own_escapes.hpp>

#include <type_traits>

namespace stubble::detail::loading {

namespace {

template <class Escaper>
consteval escape_schema make_named_escape() {
    if constexpr (std::is_void_v<Escaper>)
        return {};
    else if constexpr (std::is_same_v<Escaper, html::contextual>)
        return {nullptr, false, &follower_with<html::tracker>::make, &watch_with<html::watcher>};
    else
        return loading::make_escape_schema<Escaper>();
}

template <class... Escapers>
const escape_schema* escape_among(unsigned char number, types<Escapers...>) {
    static constexpr escape_schema all[] = {make_named_escape<Escapers>()...};
    return &all[number];
}

template <html::place At>
void put_at(const tag_escaper& self, value_form form, value_class /*kind*/, std::string_view text,
            writer& out) {
    html::put_in_place<At>(self.how, form, text, out);
}

} // namespace

const escape_schema* named_escape(unsigned char number) {
    return number != 0 ? escape_among(number, resolve::named_escapers{}) : nullptr;
}

escaper_schema escaper_for(const html::treatment& how) {
    if (how.attributes_of == 0 && html::is_ordinary_text(how))
        return how.holds_no_markup ? escaper_schema_of<html_text_escaper>
                                   : escaper_schema_of<html_escaper>;
    constexpr std::size_t place_count = static_cast<std::size_t>(html::place::textless) + 1;
    escaper_schema table =
        loading::make_escaper_schema<html::place_escaper<html::treatment{.is_code = true}>>(
            mp::mp_with_index<place_count>(static_cast<std::size_t>(how.at), []<class At>(At) {
                return &put_at<html::place{At::value}>;
            }));
    table.spared |=
        (html::spares_integers_in(how) ? 1U << static_cast<unsigned>(print_class::integer) : 0U) |
        (html::spares_floats_in(how) ? 1U << static_cast<unsigned>(print_class::floating) : 0U);
    table.minds_null = html::minds_null_in(how);
    table.after = [](const tag_escaper& self, const void* first) {
        const bool covers =
            first == &identity_of<html_escaper>
                ? html::covers_html(self.how)
                : first == &identity_of<json_escaper> && html::covers_json(self.how);
        return covers ? second_escape::replaces_first : second_escape::applies;
    };
    return table;
}

} // namespace stubble::detail::loading
