#pragma once

#include <stubble/bind/blocks.hpp>
#include <stubble/bind/mode.hpp>
#include <stubble/render/print.hpp>
#include <stubble/render/sequence.hpp>
#include <stubble/render/url_scheme.hpp>

namespace stubble::detail::render {

template <class Escape, unsigned Index>
concept begins_scheme = html::is_plan<Escape> && Escape::result.notes[Index].scheme_end != 0;

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::value, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run([[maybe_unused]] writer& out,
                                             [[maybe_unused]] const Scope& current) {
        if constexpr (begins_scheme<typename Mode::escape, Index>)
            out.at = url_scheme_renderer<Mode, Unit, Scope>::template run<Index>(out.at, out.out, current);
        else if constexpr (!is_absorbed<typename Mode::escape, Index>)
            subject_in<Unit, Index, Scope>::visit(
                current, print_result<escaper_at<Mode, Unit, Index>, Mode, Unit, Index, Scope>{out, current});
    }
};

} // namespace stubble::detail::render
