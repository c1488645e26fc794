#pragma once

#include <stubble/render/text.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

// A resolved template is a tree of *steps*. A step is a type with `run(out, scope)`; all that could
// be decided about it has been, so this folder only writes.
namespace stubble::detail::render {

struct nothing {
    STUBBLE_INLINE static constexpr void run(writer&, const scope_state&) {}
};

/// A bit for each child before which room must be made. A run of texts and values that together
/// fit the buffer's slack shares one check.
constexpr std::uint64_t plan_checks(const syntax::node* nodes, const ast::division& children) {
    std::uint64_t checks = 0;
    std::size_t room = 0;
    for (unsigned child = 0; child != children.count && !children.in_chunks; ++child) {
        const unsigned index = children.starts[child];
        if (nodes[index].kind != node_kind::text && nodes[index].kind != node_kind::value) {
            room = 0; // a block checks for itself, and may leave no room
            continue;
        }
        const std::size_t size = syntax::written_size(nodes, index);
        const std::size_t needed =
            nodes[index].kind == node_kind::value
                ? writer::value_size
                : writer::block_size(size < longest_block ? size : longest_block);
        if (needed > room) {
            checks |= std::uint64_t{1} << child;
            room = buffer::slack;
        }
        room -= needed;
    }
    return checks;
}

/// Runs the step that `Resolved` has for each of its `Children`. The steps are no arguments of this
/// type, so that its name stays short however much lies under it.
template <class Resolved, class Children,
          class Indices = std::make_index_sequence<mp::mp_size<Children>::value>>
struct sequence;

template <class Resolved, class... Children, std::size_t... Index>
struct sequence<Resolved, boost::hana::basic_tuple<Children...>, std::index_sequence<Index...>> {
    template <class Scope>
    STUBBLE_INLINE static constexpr void run([[maybe_unused]] writer& out,
                                             [[maybe_unused]] const Scope& scope) {
        (((Resolved::checks >> Index) % 2 != 0 ? out.make_room() : void(),
          Resolved::template step_of<Children>::run(out, scope)),
         ...);
    }
};

/// Renders in a function of its own, which the compiler may still inline.
template <class Resolved, class Scope>
constexpr char* run_apart(char* at, buffer& to, const Scope& scope) {
    writer out{at, to};
    Resolved::step::run(out, scope);
    return out.at;
}

/// A body that several places run, and that must not be inlined in each.
template <class Resolved>
struct shared_body {
    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        out.at = render::run_apart<Resolved>(out.at, out.out, scope);
    }
};

/// A part of a long sequence.
template <class Resolved>
struct chunk {
    template <class Scope>
    STUBBLE_NOINLINE static constexpr char* run_alone(char* at, buffer& to, const Scope& scope) {
        writer out{at, to};
        Resolved::step::run(out, scope);
        return out.at;
    }

    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        out.at = run_alone(out.at, out.out, scope);
    }
};

template <class Test, class Body>
struct branch {
    using test = Test;
    using body = Body;
};

struct always {
    STUBBLE_INLINE static constexpr bool holds(const scope_state&) { return true; }
};

/// Runs the first branch whose test holds.
template <class... Branches>
struct condition {
    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        bool taken = false;
        // An array rather than a fold, whose length clang limits.
        [[maybe_unused]] const bool tried[] = {
            (taken = taken ||
                     (Branches::test::holds(scope) && (Branches::body::run(out, scope), true)))...};
    }
};

} // namespace stubble::detail::render
