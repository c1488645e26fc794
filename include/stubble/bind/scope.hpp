#pragma once

#include <stubble/base/types.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/list.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/platform/builtins.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline bind {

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

/// Which names such a value has is known only at run time.
template <class T>
inline constexpr bool is_dynamic =
    mp::mp_any_of<alternatives<types<T>, keep_variants>, is_map_or_variant>::value;

template <class Base, class... Names>
inline constexpr bool is_dynamic<named_scope<Base, Names...>> = is_dynamic<Base>;

/// A value on the scope stack.
template <class T>
struct scope_link {
    const T* value;
    /// Counted from the root, over every scope entered, even those since dropped.
    unsigned level;
    /// The next scope out that has the same type, if its names are dynamic.
    const scope_link* hidden;
};

/// It `Hides` an outer frame of its type, which must still be searched.
template <class T, class Loop, bool Hides>
struct frame {
    using value_type = T;
    using loop_type = Loop;
    static constexpr bool hides = Hides;

    scope_link<T> link;
    Loop loop;
};

/// The scope stack, innermost frame first, with all else that a tag can reach.
template <class Environment, class Root, class... Frames>
struct scope {
    using environment_type = Environment;
    using root_type = Root;
    using value_types = types<typename Frames::value_type...>;
    static constexpr std::size_t depth = sizeof...(Frames);
    static constexpr bool has_dynamic_frame = (is_dynamic<typename Frames::value_type> || ...);

    template <std::size_t Index>
    using frame_type = mp::mp_at_c<types<Frames...>, Index>;

    Environment around;
    const Root* root;
    boost::hana::basic_tuple<Frames...> frames;
};

template <std::size_t Index, class Scope>
STUBBLE_INLINE constexpr const auto& frame_at(const Scope& current) {
    return boost::hana::at_c<Index>(current.frames);
}

template <class Environment, class Root>
using root_scope = scope<Environment, Root, frame<Root, no_loop, false>>;

template <class Environment, class Root>
STUBBLE_INLINE constexpr root_scope<Environment, Root> make_root_scope(const Environment& around,
                                                                       const Root& root) {
    using only = frame<Root, no_loop, false>;
    const Root* const address = STUBBLE_ADDRESS_OF(root);
    return {around, address, boost::hana::basic_tuple<only>(only{{address, 0, nullptr}, {}})};
}

template <class Scope, class T, class Loop, class Indices = std::make_index_sequence<Scope::depth>>
struct push;

template <class Environment, class Root, class... Frames, class T, class Loop, std::size_t... Index>
struct push<scope<Environment, Root, Frames...>, T, Loop, std::index_sequence<Index...>> {
    using outer = scope<Environment, Root, Frames...>;
    using top = frame<T, Loop, is_dynamic<T> && one_of<T, typename Frames::value_type...>>;
    using type = scope<Environment, Root, top, Frames...>;

    STUBBLE_INLINE static constexpr type onto(const outer& from, const T& value, const Loop& loop) {
        top added{{STUBBLE_ADDRESS_OF(value), bind::frame_at<0>(from).link.level + 1, nullptr},
                  loop};
        if constexpr (top::hides)
            added.link.hidden = STUBBLE_ADDRESS_OF(
                bind::frame_at<mp::mp_find<typename outer::value_types, T>::value>(from).link);
        return {from.around, from.root,
                boost::hana::basic_tuple<top, Frames...>(added, bind::frame_at<Index>(from)...)};
    }
};

template <class Scope>
using loop_of = typename Scope::template frame_type<0>::loop_type;

/// `Scope` with a value of type `T` entered.
template <class Scope, class T, class Loop = loop_of<Scope>>
using pushed = typename push<Scope, T, Loop>::type;

template <class Scope, class T, class Loop>
STUBBLE_INLINE constexpr pushed<Scope, T, Loop> enter(const Scope& from, const T& value,
                                                      const Loop& loop) {
    return push<Scope, T, Loop>::onto(from, value, loop);
}

/// Enters a value, and stays in the same round of the same loop.
template <class Scope, class T>
STUBBLE_INLINE constexpr pushed<Scope, T> enter(const Scope& from, const T& value) {
    return push<Scope, T, loop_of<Scope>>::onto(from, value, bind::frame_at<0>(from).loop);
}

/// The frames of `from` that `Index` lists, in another environment.
template <class Scope, class Environment, class... Index>
STUBBLE_INLINE constexpr auto keep_frames(const Scope& from, const Environment& around,
                                          types<Index...>) {
    using frames = boost::hana::basic_tuple<typename Scope::template frame_type<Index::value>...>;
    return scope<Environment, typename Scope::root_type,
                 typename Scope::template frame_type<Index::value>...>{
        around, from.root, frames(bind::frame_at<Index::value>(from)...)};
}

} // namespace stubble::detail::inline bind
