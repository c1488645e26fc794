#pragma once

// Shows a sentence as a compiler's warning. C++ has no way to, but for a deprecated function whose
// template arguments spell it.

#include <stubble/check/diagnose.hpp>
#include <stubble/check/stop_build.hpp>

#include <cstddef>
#include <utility>

namespace stubble::detail::check {

template <fixed_string... Message>
[[deprecated("Stubble warns of a template; the sentence stands in the name above")]] constexpr bool
template_warning() {
    return true;
}

template <const diagnostic& Warning, std::size_t... Piece>
constexpr bool warn(std::index_sequence<Piece...>) {
    return check::template_warning<detail::make_fixed_string<
        piece_of(Warning.message(), Piece).size()>(piece_of(Warning.message(), Piece).data())...>();
}

template <class... Warnings>
constexpr bool warn_of(types<Warnings...>) {
    return (check::warn<diagnostic_of<Warnings>>(
                std::make_index_sequence<count_pieces(diagnostic_of<Warnings>.message())>{}) &&
            ...);
}

} // namespace stubble::detail::check
