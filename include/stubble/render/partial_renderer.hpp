#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/bind/block_scopes.hpp>
#include <stubble/bind/inclusion.hpp>
#include <stubble/check/verdict.hpp>
#include <stubble/render/enter_template.hpp>
#include <stubble/render/sequence.hpp>
#include <stubble/render/with_renderer.hpp>

#include <string_view>
#include <type_traits>

// Partials and layouts, by a written or a dynamic name.
namespace stubble::detail::render {

template <class Entry, class Mode, class Unit, unsigned Index, class Scope>
STUBBLE_INLINE constexpr void include_partial(writer& out, const Scope& current) {
    render::include<partial_inclusion<Entry, Mode, Unit, Index, Scope>, Mode, Unit, Index>(
        out, current, Entry::get(current.around));
}

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::partial, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        using entry = partial_for<Unit, Index, Scope>;
        if constexpr (std::is_void_v<entry>)
            return;
        else if constexpr (enters_subject<Unit, Index>)
            render::with_subject_entered<Unit, Index>(
                current, [&](const auto& inner) STUBBLE_INLINE {
                    render::include_partial<entry, Mode, Unit, Index>(out, inner);
                });
        else
            render::include_partial<entry, Mode, Unit, Index>(out, current);
    }
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::dynamic_partial, Unit, Index>> {
    template <class Entry, class Mode, class Scope>
    static constexpr bool include_if_named(writer& out, const Scope& current,
                                           std::string_view name) {
        using included = partial_inclusion<Entry, Mode, Unit, Index, Scope>;
        if (name != Entry::name)
            return false;
        if constexpr (is_refused<Entry>)
            detail::raise_error(("stubble: a dynamic name picked a template file, but " +
                                 Entry::entry::source::complaint)
                                    .data());
        else if constexpr (std::is_void_v<check::error_in_part<typename included::sequence,
                                                               typename included::mode,
                                                               typename included::scope>>)
            render::include_partial<Entry, Mode, Unit, Index>(out, current);
        else
            raise_error(
                "stubble: a dynamic name picked a template file that does not fit the data");
        return true;
    }

    template <class Mode, class Scope, class... Entries>
    static constexpr char* pick(char* at, buffer& to, [[maybe_unused]] const Scope& current,
                                [[maybe_unused]] std::string_view name, types<Entries...>) {
        writer out{at, to};
        bool found = false;
        // An array rather than a fold, whose length clang limits.
        [[maybe_unused]] const bool tried[] = {
            found, (found = found || include_if_named<Entries, Mode>(out, current, name))...};
        return out.at;
    }

    template <class Mode, class Scope>
    static constexpr void run(writer& out, const Scope& current) {
        subject_in<Unit, Index, Scope>::visit(current, [&](const auto& name) {
            out.at =
                pick<Mode>(out.at, out.out, current, printing::spelled<rules_in<Unit, Scope>>(name),
                           typename pickable_partials<Scope>::type{});
        });
    }
};

} // namespace stubble::detail::render
