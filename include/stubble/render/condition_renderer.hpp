#pragma once

#include <stubble/bind/conditions.hpp>
#include <stubble/render/sequence.hpp>

#include <utility>

namespace stubble::detail::render {

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::conditional, Unit, Index>> {
    template <unsigned Branch, class Mode, class Scope>
    STUBBLE_INLINE static constexpr bool try_branch(writer& out, const Scope& current) {
        if constexpr (Unit::tree.nodes[Branch].expression != 0)
            if (!bind::holds<ast::subject_of<Unit, Branch>, Unit::language>(current))
                return false;
        renderer<ast::body_of<Unit, Branch>>::template run<Mode>(out, current);
        return true;
    }

    /// An array rather than a fold, whose length clang limits.
    template <class Mode, class Scope, unsigned... Branch>
    STUBBLE_INLINE static constexpr void try_branches(writer& out, const Scope& current,
                                                      std::integer_sequence<unsigned, Branch...>) {
        bool taken = false;
        [[maybe_unused]] const bool tried[] = {
            (taken = taken || try_branch<Branch, Mode>(out, current))...};
    }

    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        if constexpr (Unit::tree.nodes[Index].body_end == Unit::tree.nodes[Index].end)
            try_branch<Index, Mode>(out, current);
        else
            try_branches<Mode>(out, current, ast::branches_of<Unit, Index>{});
    }
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::inverted_section, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        if (!bind::holds<ast::subject_of<Unit, Index>, Unit::language>(current))
            renderer<ast::body_of<Unit, Index>>::template run<Mode>(out, current);
    }
};

} // namespace stubble::detail::render
