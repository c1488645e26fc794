#pragma once

#include <stubble/render/blocks.hpp>
#include <stubble/resolve/block.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

/// `#with` over an optional scalar is a way to ask whether it is there, so it is allowed.
template <class Site, class Opening>
auto resolve_with() {
    using subject = bound_subject<Site, list_use::none, false>;
    using values = alternatives<typename subject::type::yields>;
    if constexpr (has_failed<subject>)
        return rejected<Site, subject>{};
    else if constexpr (mp::mp_all_of<values, is_scalar_type>::value)
        return rejected<Site, subject, errors::not_a_scope<mp::mp_front<values>>>{};
    else
        return resolved_block<Site, subject,
                              entering_block<Site, bodies_at<Site, subject>, Opening>>{};
}

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::with, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_with<site<Unit, Index, Mode, Scope>, render::enter_value>()) {};

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::defaults, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_with<site<Unit, Index, Mode, Scope>, render::replace_value>()) {};

} // namespace stubble::detail::resolve
