#pragma once

#include <stubble/bind/fault.hpp>
#include <stubble/check/site.hpp>

namespace stubble::detail::check {

/// `#with` over an optional scalar is a way to ask whether it is there, so it is allowed.
template <class Site>
auto check_tag(tag<node_kind::with>) {
    using all = alternatives<typename subject_at<Site>::yields>;
    if constexpr (mp::mp_all_of<all, is_scalar_type>::value)
        return reject<Site, fault::not_a_scope<mp::mp_front<all>>>{};
    else
        return concatenated<decltype(check::in_bodies<Site>(
                                decltype(check::scopes_for<Site>(entered_values<Site>{})){})),
                            in_else<Site>>{};
}

} // namespace stubble::detail::check
