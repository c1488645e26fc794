#pragma once

// Makes a compiler show a sentence. A *mistake* is a type whose name spells the sentence, and whose
// constructor is deleted for an error or deprecated for a warning. A *reporter* has the function
// template `report<Mistake, Offset>()`, which calls that constructor.
//
// The compiler blames the line of that call. So `stubble_embed` writes a reporter for each file,
// with one call for each tag, under a `#line` that names the tag's place in the file.

#include <stubble/ast/source.hpp>
#include <stubble/base/diagnostic.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/check/literal_reporter.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/platform/reporting.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail {

template <fixed_string... Message>
struct bad_template {
    static constexpr auto message = (Message + ...);
    static constexpr bool is_error = true;

    bad_template() = delete;
};

template <fixed_string... Message>
struct template_warning {
    static constexpr bool is_error = false;

    // NOLINTNEXTLINE(*-use-equals-default): g++ does not warn of a trivial constructor
    [[deprecated("Stubble warns of a template")]] template_warning() {}

    template <class Sentence = template_warning>
    [[deprecated("Stubble warns of a template")]] static void warn() {}
};

namespace check {

/// clang cuts each string that it prints in a name after some 36 characters.
inline constexpr std::size_t longest_piece = is_clang ? 35 : ~std::size_t{0};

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

template <template <fixed_string...> class Mistake, const diagnostic& Found, std::size_t... Piece>
auto spell_mistake(std::index_sequence<Piece...>)
    -> Mistake<detail::make_fixed_string<piece_of(Found.message(), Piece).size()>(
        piece_of(Found.message(), Piece).data())...>*;

/// Equal sentences give one type, and so the compiler shows them once.
template <template <fixed_string...> class Mistake, const diagnostic& Found>
using mistake_for = std::remove_pointer_t<decltype(check::spell_mistake<Mistake, Found>(
    std::make_index_sequence<count_pieces(Found.message())>{}))>;

template <class Source>
using reporter_of =
    std::conditional_t<requires { Source::has_reporter; }, Source, literal_reporter>;

/// What `reporter::report` needs for a mistake that was `Found` in a template. To take the address
/// of that function makes the compiler instantiate it, and go on after its error.
template <class Source, bool IsError, const diagnostic& Found>
struct report_for {
    using reporter = reporter_of<Source>;
    using mistake = std::conditional_t<IsError, mistake_for<bad_template, Found>,
                                       mistake_for<template_warning, Found>>;
    static constexpr std::size_t offset = message_writer::offset_of(Found);
};

/// Is true, but makes the compiler show each `Reports::at<Index>`. Those are no arguments of this
/// function, because a compiler prints the arguments of each function on the way to an error.
template <class Reports, std::size_t... Index>
constexpr bool report(std::index_sequence<Index...>) {
    (static_cast<void>(
         &Reports::template at<Index>::reporter::template report<
             typename Reports::template at<Index>::mistake, Reports::template at<Index>::offset>),
     ...);
    return true;
}

/// `found`, with the tag that it is about. A file needs none, since the compiler shows its line.
template <class Source>
constexpr diagnostic quoting_tag(const diagnostic& found) {
    const std::string_view tag = message_writer::tag_of(found, Source::text());
    if (ast::is_file<Source> || tag.empty() || detail::contains(found.message(), tag))
        return found;
    return message_writer(found).add(" (in #)", {tag}).finish(found.code);
}

} // namespace check
} // namespace stubble::detail
