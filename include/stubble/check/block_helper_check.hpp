#pragma once

#include <stubble/bind/block_scopes.hpp>
#include <stubble/check/site.hpp>
#include <stubble/check/value_check.hpp>

#include <type_traits>

namespace stubble::detail::check {

/// The body in each scope that `Function` renders it in, then what `Function` returns.
template <class Site, class Function, class Probe, class Results, bool Instantiated>
auto check_body_and_results() {
    using data = decltype(bind::probed_data<Probe, std::remove_const_t<Function>, Instantiated>());
    using scopes = mp::mp_transform_q<mp::mp_bind_front<body_scope, typename Site::scope>, data>;
    return concatenated<decltype(check::in_bodies<Site>(scopes{})),
                        when_printed<Site, no_escaper, Results>>{};
}

template <class Callee, class... Combinations>
constexpr bool instantiate_calls(types<Combinations...>) {
    return (mp::mp_apply<Callee::template chosen, Combinations>::instantiate() && ...);
}

template <class Site>
auto check_tag(tag<node_kind::block_helper>) {
    using call = block_call<typename Site::unit, Site::index, typename Site::scope>;
    if constexpr (!std::is_void_v<typename call::fault>) {
        return report<Site, typename call::fault>{};
    } else if constexpr (requires { typename call::callee; }) {
        using callee = typename call::callee;
        return check::check_body_and_results<
            Site, typename callee::function,
            body_probe<typename Site::unit, Site::index, typename Site::scope>,
            typename call::yields,
            check::instantiate_calls<callee>(typename call::combinations{})>();
    } else {
        return types<>{};
    }
}

} // namespace stubble::detail::check
