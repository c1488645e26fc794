#pragma once

// For the headers that `stubble_embed` writes with `RELOAD` or `THEMES`. A page runs as it was
// compiled until one of the files that it reaches is replaced. From then on it is loaded.
//
// It must not include <memory>, which declares names such as `link` that a program may have taken.

#include <stubble/api/checked_page.hpp>
#include <stubble/load/schema/compiled_calls.hpp>
#include <stubble/load/schema/data_schema.hpp>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace stubble::detail {
namespace loading {

/// A compiled page, with all that is needed to load it again.
struct built_page {
    data_schema data;
    const template_schema* source;
    std::span<const overload* const> calls;
    /// Whether it reaches a file with `RELOAD`.
    bool reloads;
};

/// Knows what stands for a `built_page` now. It lives as long as the program.
class page_watch;
page_watch& watch_page(const built_page& page);

/// Returns false, and writes nothing, while no file is replaced.
bool render_replaced(page_watch& watch, const option_set_base& options, const void* data,
                     writer& out);

/// Loads each page with the files of `folder` for those of the namespace `theme`. If that gives
/// mistakes, it returns them and changes nothing.
std::vector<diagnostic> try_use_theme(std::string_view theme, const std::string& folder);
/// The same, but it throws `load_error`.
void use_theme(std::string_view theme, const std::string& folder);

template <class Source>
concept is_reloaded = requires { requires Source::origin.path != nullptr; };

template <class... Parts>
constexpr bool reloads_any(resolve::reach<Parts...>) {
    return mp::mp_any<mp::mp_bool<is_reloaded<typename Parts::sequence::unit::source>>...>::value;
}

template <class Source, class Set, class Data,
          class Resolved = typename page<Source, Set, Data>::resolved>
inline constexpr built_page built_page_of{
    loading::data_schema_of<Data, of_page>(), &template_schema_of<Source, Set, of_page>,
    loading::tables_of(decltype(loading::find_compiled_overloads<typename Resolved::found>()){}),
    loading::reloads_any(typename Resolved::reached{})};

} // namespace loading

template <class Source, class Set, class Data>
struct api::replaced<page<Source, Set, Data>> {
    static loading::page_watch& watch() {
        static loading::page_watch& known =
            loading::watch_page(loading::built_page_of<Source, Set, Data>);
        return known;
    }

    /// So that a theme is checked against every page at start-up, and not at its first render.
    static inline const bool is_watched = (watch(), true);

    static char* render(writer out, const page<Source, Set, Data>& given) {
        static_cast<void>(&is_watched);
        return loading::render_replaced(watch(), given.set, loading::address_of(given.data), out)
                   ? out.at
                   : nullptr;
    }
};

} // namespace stubble::detail
