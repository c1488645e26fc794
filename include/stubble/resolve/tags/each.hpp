#pragma once

#include <stubble/model/kind.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/collections.hpp>
#include <stubble/resolve/block.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

template <class T>
using is_map_without_entries = std::bool_constant<of_kind<T, kind::map> && !has_entries<T>>;

template <class Site, class Bodies>
struct looping_choice {
    template <class Value, class Held>
    static auto choose()
        -> std::conditional_t<is_collection<Held>, loop_case<Site, Bodies, Held>, skip_case>;
};

/// In a variant, one alternative that is a list is enough.
template <class Site>
auto resolve_each() {
    using subject = bound_subject<Site, reading::walk>;
    using values = without_null<alternatives<typename subject::type::yields>>;
    if constexpr (has_failed<subject>)
        return rejected<Site, subject>{};
    else if constexpr (!mp::mp_empty<values>::value &&
                       mp::mp_none_of<values, is_collection_type>::value)
        return rejected<Site, subject, errors::not_a_list<mp::mp_front<values>>>{};
    else if constexpr (mp::mp_any_of<values, is_map_without_entries>::value)
        return rejected<
            Site, subject,
            errors::not_a_list<mp::mp_front<mp::mp_copy_if<values, is_map_without_entries>>>>{};
    else
        return resolved_block<Site, subject, looping_choice<Site, bodies_at<Site, subject>>>{};
}

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::each, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_each<site<Unit, Index, Mode, Scope>>()) {};

} // namespace stubble::detail::resolve
