#pragma once

#include <stubble/bind/bound.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/printing/spell.hpp>
#include <stubble/render/sequence.hpp>

#include <string_view>
#include <type_traits>

// The steps that render one template inside another. Their `Inclusion` has the `site` of the tag,
// the `program` to run, and whether that `is_indented`.
namespace stubble::detail::render {

/// Whether the tag passes indentation on to what it includes.
constexpr bool passes_indentation(const syntax::node& tag, bool is_indented) {
    return tag.begins_line && (is_indented || tag.indentation.size != 0);
}

/// The blanks that the lines of a slot's content have of their own. The content is the slot's own
/// where `@super` prints it; an override has given its blanks up.
constexpr std::size_t own_blanks_of(const syntax::node& content) {
    return content.kind == node_kind::slot && content.begins_line ? content.indentation.size : 0;
}

/// Runs `write()`. If that writes nothing, what follows the slot on its line still keeps its place.
template <class Write>
STUBBLE_INLINE constexpr void keep_place_after(writer& out, const indentation& indent,
                                               const Write& write) {
    const std::size_t before = out.out.progress(out.at);
    write();
    if (out.out.progress(out.at) == before) {
        out.make_room();
        indent.write(out);
    }
}

template <fixed_string Blanks>
inline constexpr indentation outermost_indentation{Blanks.view()};

/// It is built only where two must be joined.
template <class Inclusion, class Site = typename Inclusion::site>
STUBBLE_INLINE constexpr decltype(auto) indentation_for([[maybe_unused]] const scope_state& scope) {
    using unit = typename Site::unit;
    constexpr syntax::slice own = unit::tree.nodes[Site::index].indentation;
    if constexpr (!Site::mode::is_indented)
        return (outermost_indentation<ast::text_at<unit, own.offset, own.size>>);
    else if constexpr (own.size == 0)
        return *scope.indent;
    else
        return indentation(*scope.indent, ast::text_at<unit, own.offset, own.size>.view());
}

inline constexpr const char* nested_too_deeply =
    "stubble: partials are nested deeper than max_depth; is the data cyclic?";

/// A partial, or a template that is a value. The latter comes with its own `options`.
template <class Inclusion>
struct include {
    template <class Scope, class... Set>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope,
                                             const Set&... options) {
        if (scope.depth_left == 0) [[unlikely]]
            raise_error(nested_too_deeply);

        if constexpr (Inclusion::may_recurse)
            model::guard_stack(scope.page->stack_end);
        const auto captured = Inclusion::narrowing::capture(scope);
        auto inner = Inclusion::narrowing::narrow(scope, captured, options...);
        --inner.depth_left;
        [[maybe_unused]] std::conditional_t<Inclusion::is_component, page_state, null_t> state{};
        if constexpr (Inclusion::is_component) {
            state = *scope.page;
            state.caller =
                STUBBLE_ADDRESS_OF(static_cast<const typename Inclusion::site::scope&>(scope));
            inner.page = &state;
        }
        if constexpr (Inclusion::is_indented) {
            const indentation& indent = render::indentation_for<Inclusion>(scope);
            inner.indent = &indent;
            run_program(out, inner);
        } else {
            run_program(out, inner);
        }
    }

    template <class Inner>
    STUBBLE_INLINE static constexpr void run_program(writer& out, const Inner& inner) {
        if constexpr (Inclusion::is_inlined)
            Inclusion::program::step::run(out, inner);
        else
            out.at = render::run_apart<typename Inclusion::program>(out.at, out.out, inner);
    }
};

/// What a page gives for a slot of its layout, or a tag for a slot of its component.
template <class Filling>
struct fill_slot {
    using site = typename Filling::site;
    using home = typename Filling::home;

    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {

        if constexpr (home::which == captured_scope::none &&
                      std::is_void_v<typename Filling::super>) {
            run_in(out, scope, scope);
        } else {
            const scope_state* const found =
                home::which == captured_scope::caller ? scope.page->caller
                : home::which == captured_scope::slot ? scope.page->slot
                                                      : STUBBLE_ADDRESS_OF(scope);
            auto inner = static_cast<const typename home::scope&>(*found);
            page_state state = *inner.page;
            if constexpr (!std::is_void_v<typename Filling::super>)
                state.slot =
                    home::which == captured_scope::slot ? found : STUBBLE_ADDRESS_OF(scope);
            inner.page = &state;
            inner.depth_left = scope.depth_left;
            run_in(out, scope, inner);
        }
    }

    template <class Home>
    STUBBLE_INLINE static constexpr void
    run_in(writer& out, [[maybe_unused]] const scope_state& scope, const Home& at_home) {
        using content = typename Filling::content;
        if constexpr (Filling::is_indented) {
            const indentation& passed = render::indentation_for<Filling>(scope);
            const indentation indent =
                passed.less(render::own_blanks_of(content::unit::tree.nodes[content::index]));
            Home inner = at_home;
            inner.indent = &indent;
            const auto write = [&]() STUBBLE_INLINE {
                out.at = render::run_apart<typename Filling::program>(out.at, out.out, inner);
            };
            if constexpr (site::mode::seeks_slot || home::which == captured_scope::slot ||
                          site::unit::tree.nodes[site::index].stands_alone)
                write();
            else
                render::keep_place_after(out, indent, write);
        } else {
            out.at = render::run_apart<typename Filling::program>(out.at, out.out, at_home);
        }
    }
};

/// Stands for a file that a dynamic name may pick, but that cannot be rendered there.
template <fixed_string Message>
struct raise {
    static constexpr void run(writer&, const scope_state&) { detail::raise_error(Message.data()); }
};

/// `Tag::include<Entry>` is the step for each of the partials that the name can pick.
template <class Binding, class Rules, class Tag, class... Entries>
struct dynamic_partial {
    template <class Scope>
    static constexpr void run(writer& out, const Scope& scope) {
        bind::with_value<Binding, keep_dynamic<>>(scope, [&](const auto& name) {
            out.at = pick(out.at, out.out, scope, printing::spelled<Rules>(name));
        });
    }

    template <class Scope>
    static constexpr char* pick(char* at, buffer& to, [[maybe_unused]] const Scope& scope,
                                [[maybe_unused]] std::string_view name) {
        writer out{at, to};
        bool found = false;
        // An array rather than a fold, whose length clang limits.
        [[maybe_unused]] const bool tried[] = {
            found,
            (found = found || (name == Entries::name && run_picked<Entries>(out, scope)))...};
        return out.at;
    }

    template <class Entry, class Scope>
    static constexpr bool run_picked(writer& out, const Scope& scope) {
        Tag::template include<Entry>::run(out, scope);
        return true;
    }
};

} // namespace stubble::detail::render
