#pragma once

#include <stubble/base/diagnostic.hpp>
#include <stubble/base/fixed_string.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

// Stops the build with one error that holds the message, in whichever way the compiler shows it
// best. The names are short and in the outer namespace because they are printed with it.
namespace stubble::detail {

#if __cpp_static_assert >= 202306L

#pragma GCC diagnostic push
#ifdef __clang__
#pragma clang diagnostic ignored "-Wc++26-extensions"
#endif
template <const diagnostic& Error>
struct stop {
    static_assert(Error.ok(), Error.message());
};
#pragma GCC diagnostic pop

template <const diagnostic& Error>
using stop_build = stop<Error>;

#elif defined(__clang__)

/// Older versions of clang cut each string that they print after some 36 characters.
struct text {
    static constexpr std::size_t longest = 30;
    char chars[longest + 1] = {};
};

/// Cuts after a space where there is one.
constexpr std::string_view piece_of(std::string_view message, std::size_t skip) {
    for (;; --skip) {
        const std::string_view most = message.substr(0, text::longest);
        const std::size_t space = most.rfind(' ');
        const std::string_view piece = most.size() == message.size() || space == std::string_view::npos
                                           ? most
                                           : most.substr(0, space + 1);
        if (skip == 0)
            return piece;
        message.remove_prefix(piece.size());
    }
}

constexpr std::size_t count_pieces(std::string_view message) {
    std::size_t count = 0;
    while (!piece_of(message, count).empty())
        ++count;
    return count;
}

constexpr text make_text(std::string_view piece) {
    text result;
    copy_chars(result.chars, piece.data(), piece.size());
    return result;
}

template <text...>
inline constexpr bool template_error = false;

template <text... Message>
struct stop {
    static_assert(template_error<Message...>);
};

template <const diagnostic& Error, std::size_t... Piece>
auto stop_in_pieces(std::index_sequence<Piece...>) -> stop<make_text(piece_of(Error.message(), Piece))...>*;

template <const diagnostic& Error>
using stop_build = std::remove_pointer_t<decltype(stop_in_pieces<Error>(
    std::make_index_sequence<count_pieces(Error.message())>{}))>;

#else

template <fixed_string Message>
struct template_error {
    static_assert(Message.size() == 0, "Stubble cannot use this template: the reason is in quotes above");
};

template <const diagnostic& Error>
using stop_build = template_error<make_fixed_string<Error.message().size()>(Error.message().data())>;

#endif

} // namespace stubble::detail
