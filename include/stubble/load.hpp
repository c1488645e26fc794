#pragma once

// Opt-in: templates whose text is known only at run time. Link `stubble::runtime`.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <stubble/load/limits.hpp>
#include <stubble/load/load_error.hpp>
#include <stubble/load/loaded.hpp>

#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include <stubble/platform/restore_macros.hpp>

namespace stubble {

/// Parses `text` and checks it against `Data`, and returns the template or its mistakes. It takes
/// the options of `with`. The default language is Stubble.
template <detail::loading::data_type Data, dialect Language = dialect{}, class... Options>
    requires detail::all_options<Options...>
[[nodiscard]] load_result<Data> try_load(std::string_view text, Options... options) {
    return load_result<Data>(detail::loading::load_text(
        text, Language, detail::loading::data_schema_of<Data, detail::loading::of_load>(),
        detail::loading::make_layer(std::move(options)...)));
}

/// The same, but a mistake throws `load_error`.
template <detail::loading::data_type Data, dialect Language = dialect{}, class... Options>
    requires detail::all_options<Options...>
[[nodiscard]] loaded<Data> load(std::string_view text, Options... options) {
    return stubble::try_load<Data, Language>(text, std::move(options)...).value();
}

/// A folder of template files, which are read by the rules of `stubble_embed`.
class directory {
public:
    /// `folder` is UTF-8 text or a `std::filesystem::path`. The options go to each of its files.
    template <class Path, class... Options>
        requires(detail::of_kind<Path, detail::kind::text> || detail::is_char_pointer<Path>) &&
                    detail::all_options<Options...>
    explicit directory(const Path& folder, Options... options)
        : folder_(detail::printing::spelled<detail::default_rules>(folder)),
          options_(detail::loading::make_layer(std::move(options)...)) {}

    /// Reads the file of that name, as in `mail/shipped`, and all that it includes, as they are
    /// now.
    template <detail::loading::data_type Data>
    [[nodiscard]] load_result<Data> try_load(std::string_view name) const {
        return load_result<Data>(detail::loading::load_file(
            folder_, name, detail::loading::data_schema_of<Data, detail::loading::of_load>(),
            options_));
    }

    /// The same, but a mistake throws `load_error`.
    template <detail::loading::data_type Data>
    [[nodiscard]] loaded<Data> load(std::string_view name) const {
        return try_load<Data>(name).value();
    }

private:
    std::string folder_;
    detail::loading::option_layer options_;
};

} // namespace stubble
