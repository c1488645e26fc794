#pragma once

#include <stubble/escapes/escape_option.hpp>
#include <stubble/model/printer.hpp>
#include <stubble/printing/escaper.hpp>

#include <concepts>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline escapes {

template <class Function>
concept escape_function = requires(const Function& function, std::string_view text) {
    std::string_view(function(text));
} || std::invocable<const Function&, std::string_view, discard&>;

template <class Function>
struct user_escaper : escaper_base {
    static constexpr bool has_state = true;
    static constexpr bool spares_integers = false;
    static constexpr bool spares_floats = false;

    Function function;

    template <class Put>
    constexpr void escape(std::string_view text, Put& put) const {
        if constexpr (std::is_invocable_v<const Function&, std::string_view>) {
            put(std::string_view(function(text)));
        } else {
            const auto put_text = [&](std::string_view piece) { put(piece); };
            const sealed_function<decltype(put_text)> given{put_text};
            function(text, given);
        }
    }
};

} // namespace stubble::detail::inline escapes

namespace stubble {

/// An escape of your own. `function(text)` returns the escaped text, or `function(text, put)`
/// passes its pieces to `put`.
template <detail::escape_function Function>
constexpr detail::escape_option<detail::user_escaper<Function>> escaper(Function function) {
    return {{}, {{}, std::move(function)}};
}

} // namespace stubble
