#pragma once

#include <stubble/bind/block_scopes.hpp>
#include <stubble/bind/mode.hpp>
#include <stubble/printing/write_value.hpp>
#include <stubble/render/print_result.hpp>
#include <stubble/render/sequence.hpp>
#include <stubble/render/url_scheme.hpp>

namespace stubble::detail::render {

template <class Escape, unsigned Index>
concept begins_scheme = html::is_plan<Escape> && Escape::result.notes[Index].scheme_end != 0;

template <class Binding>
concept is_direct_scalar = is_scalar<typename Binding::value_type>;

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::value, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        using subject = subject_in<Unit, Index, Scope>;
        using escaper = escaper_at<Mode, Unit, Index>;
        if constexpr (begins_scheme<typename Mode::escape, Index>)
            out.at = url_scheme_renderer<Mode, Unit, Scope>::template run<Index>(out.at, out.out,
                                                                                 current);
        else if constexpr (is_absorbed<typename Mode::escape, Index>)
            return;
        else if constexpr (is_direct_scalar<subject>)
            printing::write_value<rules_in<Unit, Scope>>(
                out, render::escaper_object<escaper>(current), subject::get(current));
        else
            subject::visit(current, print_result<escaper, Mode, Unit, Index, Scope>{out, current});
    }
};

} // namespace stubble::detail::render
