#pragma once

#include <stubble/base/diagnostic.hpp>
#include <stubble/base/fixed_string.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// Stops the build with one error that holds the message, in whichever way the compiler shows it
// best.
namespace stubble::detail::check {

#ifdef STUBBLE_ON_CLANG
/// clang cuts each string that it prints in a name after some 36 characters.
inline constexpr std::size_t longest_piece = 35;
#else
inline constexpr std::size_t longest_piece = ~std::size_t{0};
#endif

/// Cuts after a space where there is one.
constexpr std::string_view piece_of(std::string_view message, std::size_t skip) {
    for (;; --skip) {
        const std::string_view most = message.substr(0, longest_piece);
        const std::size_t space = most.rfind(' ');
        const std::string_view piece =
            most.size() == message.size() || space == std::string_view::npos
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

#ifdef STUBBLE_FAIL_WITH

template <const diagnostic& Error>
struct stop_build {
    STUBBLE_FAIL_WITH(Error.message())
};

#elif defined(STUBBLE_ON_CLANG)

template <fixed_string...>
inline constexpr bool bad_template = false;

template <fixed_string... Message>
struct stop {
    static_assert(bad_template<Message...>);
};

template <const diagnostic& Error, std::size_t... Piece>
auto stop_in_pieces(std::index_sequence<Piece...>)
    -> stop<detail::make_fixed_string<piece_of(Error.message(), Piece).size()>(
        piece_of(Error.message(), Piece).data())...>*;

template <const diagnostic& Error>
using stop_build = std::remove_pointer_t<decltype(check::stop_in_pieces<Error>(
    std::make_index_sequence<count_pieces(Error.message())>{}))>;

#else

/// Never defined: the error for an incomplete type has the message on its own line.
template <fixed_string Message>
struct bad_template;

template <const diagnostic& Error>
struct stop_build {
    using reason = typename bad_template<make_fixed_string<Error.message().size()>(
        Error.message().data())>::see_the_message;
};

#endif

} // namespace stubble::detail::check
