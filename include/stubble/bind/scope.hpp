#pragma once

#include <stubble/model/lists/list.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/options/entries.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

// The stack of values that names are looked for in. Each frame derives from the scope around it, so
// an outer frame is reached by a conversion, which costs the compiler no function.
namespace stubble::detail::inline bind {

struct scope_state;

/// The scopes that a slot's content may be rendered in, besides that of the slot.
enum class captured_scope : unsigned char {
    none,
    caller, // of the tag that called the innermost component
    slot,   // of the slot whose content `@super` prints
};

/// What stays the same for a whole render, or changes seldom.
struct page_state {
    const option_set_base* options;
    /// Set only for an escaper of the user's, since the others have no state.
    const escaper_base* escaper;
    /// For `guard_stack`.
    std::uintptr_t stack_end;
    /// See `captured_scope`.
    const scope_state* caller = nullptr;
    const scope_state* slot = nullptr;
};

/// The part of a scope that does not depend on the data.
struct scope_state {
    const page_state* page;
    const indentation* indent;
    /// How many more partials may be entered.
    unsigned depth_left;
};

/// What lies under the frames. `Root` is `void` in a partial that never says `@root`.
template <class Root, class... Sets>
struct scope_base : scope_state, held_options<Sets>... {
    using root_type = Root;
    using held_sets = types<Sets...>;
    using value_types = types<>;
    static constexpr std::size_t depth = 0;

    const Root* root;
};

struct no_loop {};

/// The innermost loop. `Key` is `void` unless it walks a map.
template <class Key, loop_knowledge Known>
struct loop_state {
    using key_type = Key;
    static constexpr loop_knowledge known = Known;

    loop_position position;
    const Key* key;
};

template <class T>
using is_map_or_variant = std::bool_constant<is_record_map<T> || of_kind<T, kind::variant>>;

/// Whether it is known only at run time which names such a value has.
template <class T>
inline constexpr bool has_dynamic_names =
    mp::mp_any_of<alternatives<types<T>, keep_variants>, is_map_or_variant>::value;
template <class Base, class... Names>
inline constexpr bool has_dynamic_names<named_scope<Base, Names...>> = has_dynamic_names<Base>;

/// A value on the stack.
template <class T>
struct scope_link {
    const T* value;
    /// Counted from the root, over every scope entered, even those that a partial has dropped.
    unsigned level;
    /// The next scope out that has the same type, if its names are dynamic. A recursive partial
    /// keeps one frame of each type, and reaches the others through this.
    const scope_link* hidden;
    bool has_hidden;
};

template <class T, class Loop, class Outer>
struct scope : Outer {
    using value_type = T;
    using loop_type = Loop;
    using outer_scope = Outer;
    using value_types = mp::mp_push_front<typename Outer::value_types, T>;
    static constexpr std::size_t depth = Outer::depth + 1;

    scope_link<T> link;
    Loop loop;
};

template <class Scope, std::size_t Levels>
struct find_frame : find_frame<typename Scope::outer_scope, Levels - 1> {};
template <class Scope>
struct find_frame<Scope, 0> {
    using type = Scope;
};

/// The scope `Levels` out, which is a base of `Scope`.
template <class Scope, std::size_t Levels>
using frame_at = typename find_frame<Scope, Levels>::type;

template <class Scope, std::size_t Levels>
using value_type_at = typename frame_at<Scope, Levels>::value_type;

template <class Root, class... Sets>
using root_scope = scope<Root, no_loop, scope_base<Root, Sets...>>;

template <class Scope, class T, class Loop>
STUBBLE_INLINE constexpr scope<T, Loop, Scope> enter(const Scope& outer, const T& value,
                                                     const Loop& loop) {
    constexpr std::size_t same = mp::mp_find<typename Scope::value_types, T>::value;
    if constexpr (same != Scope::depth && has_dynamic_names<T>)
        return {outer,
                {STUBBLE_ADDRESS_OF(value), outer.link.level + 1,
                 &static_cast<const frame_at<Scope, same>&>(outer).link, true},
                loop};
    else
        return {outer, {STUBBLE_ADDRESS_OF(value), outer.link.level + 1, nullptr, false}, loop};
}

/// `Scope` with a value of type `T` entered, in the same round of the same loop.
template <class Scope, class T>
using entered = scope<T, typename Scope::loop_type, Scope>;

} // namespace stubble::detail::inline bind
