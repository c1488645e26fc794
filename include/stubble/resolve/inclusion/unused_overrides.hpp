#pragma once

// Notes the overrides that no slot takes. check/slots.hpp decides which of them are errors.

#include <stubble/ast/names.hpp>
#include <stubble/base/types.hpp>
#include <stubble/resolve/inclusion/overrides.hpp>
#include <stubble/resolve/inclusion/select.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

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
        using others = flat_map<parts_of_override, mp::mp_remove<Given, Override>>;
        using all = slot_reach_of<Environment, joined<typename Layout::parts, others>>;
        return std::conditional_t<is_taken<Override, all>, types<>,
                                  types<unused_override<Override, all, Given>>>{};
    }
}

template <class Environment, class Layout, class Given, class... Overrides>
auto note_unused(types<Overrides...>)
    -> joined<decltype(resolve::note_if_unused<Overrides, Environment, Layout, Given>())...>;

} // namespace stubble::detail::resolve
