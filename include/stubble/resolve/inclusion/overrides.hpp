#pragma once

// What a template gives for the slots of its layout.

#include <stubble/resolve/inclusion/reach.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::resolve {

/// The slot tag at `Index`, which stands directly inside a layout tag. `Escaper` is that of
/// its template, for where a `CONTENT_TYPE: TEXT` on the way has turned escaping off.
template <class Unit, unsigned Index, class Escaper>
struct slot_override {
    using unit = Unit;
    static constexpr unsigned index = Index;
    static constexpr std::string_view name = Unit::view(Unit::tree.nodes[Index].text);
    using content = ast::body_of<Unit, Index>;
    using escaper = Escaper;
};

/// The child of `parent` that is its slot number `skip`, or the parent's end.
constexpr unsigned slot_of(const syntax::node* nodes, unsigned parent, std::size_t skip) {
    unsigned at = parent + 1;
    while (at != nodes[parent].end && (nodes[at].kind != node_kind::slot || skip-- != 0))
        at = nodes[at].end;
    return at;
}

constexpr std::size_t count_overrides(const syntax::node* nodes, unsigned parent) {
    std::size_t count = 0;
    if (syntax::traits_of(nodes[parent].kind).body == syntax::body_use::overrides)
        for (unsigned at = parent + 1; at != nodes[parent].end; at = nodes[at].end)
            count += nodes[at].kind == node_kind::slot ? 1 : 0;
    return count;
}

template <class Unit, unsigned Index, class Escaper, std::size_t... Slot>
auto list_overrides(std::index_sequence<Slot...>)
    -> types<slot_override<Unit, resolve::slot_of(Unit::tree.nodes, Index, Slot), Escaper>...>;

/// The overrides inside the tag at `Index`.
template <class Unit, unsigned Index, class Escaper>
using overrides_in = decltype(resolve::list_overrides<Unit, Index, Escaper>(
    std::make_index_sequence<resolve::count_overrides(Unit::tree.nodes, Index)>{}));

template <class Override>
using part_of_override = part<typename Override::content>;

template <class... Parts>
consteval bool has_slots(reach<Parts...>) {
    return mp::mp_any<mp::mp_bool<
        ast::names_in<typename Parts::sequence, ast::name_kind::slot>.count != 0>...>::value;
}

/// The note of an override that no slot within `Reach` takes. `Given` are the overrides in force.
template <class Override, class Reach, class Given>
struct unused_override {};

template <class Override, class Reach>
inline constexpr bool is_taken =
    Reach::template names<ast::name_kind::slot>::has(hash_of<Override>);

/// A slot in the content of another override takes it too.
template <class Override, class Environment, class Layout, class Given>
auto note_if_unused() {
    if constexpr (is_taken<Override, Layout>) {
        return types<>{};
    } else {
        using others = mp::mp_transform<part_of_override, mp::mp_remove<Given, Override>>;
        using all = reach_of<Environment, joined<typename Layout::parts, others>>;
        return std::conditional_t<is_taken<Override, all>, types<>,
                                  types<unused_override<Override, all, Given>>>{};
    }
}

template <class Environment, class Layout, class Given, class... Overrides>
auto note_unused(types<Overrides...>)
    -> joined<decltype(resolve::note_if_unused<Overrides, Environment, Layout, Given>())...>;

} // namespace stubble::detail::resolve
