#pragma once

#include <stubble/bind/block_scopes.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/check/site.hpp>

namespace stubble::detail::check {

template <class Site, class... Lists>
auto in_loops(types<Lists...>) -> concatenated<decltype(check::in_bodies<Site>(
    typename loop_over<Lists, typename Site::unit, typename Site::scope>::scopes{}))...>;

/// In a variant, one alternative that is a list is enough.
template <class Site>
auto check_tag(tag<node_kind::each>) {
    using values = without_null<alternatives<typename subject_at<Site>::yields>>;
    using lists = mp::mp_copy_if<values, is_collection_type>;
    if constexpr (mp::mp_empty<lists>::value && !mp::mp_empty<values>::value)
        return reject<Site, fault::not_a_list<mp::mp_front<values>>>{};
    else
        return concatenated<decltype(check::in_loops<Site>(lists{})), in_else<Site>>{};
}

} // namespace stubble::detail::check
