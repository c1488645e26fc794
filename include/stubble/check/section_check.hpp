#pragma once

#include <stubble/bind/block_scopes.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/check/block_helper_check.hpp>
#include <stubble/check/loop_check.hpp>
#include <stubble/check/site.hpp>

#include <type_traits>

namespace stubble::detail::check {

template <class Site, class T>
auto check_lambda() {
    using probe = lambda_probe<T, typename Site::unit, Site::index, typename Site::scope>;
    using call = typename lambda_callee<T, probe>::template chosen<>;
    if constexpr (std::is_same_v<typename call::result, mismatch>)
        return reject<Site, fault::not_a_lambda<T>>{};
    else
        return check::check_body_and_results<Site, T, probe, types<typename call::result>,
                                             call::instantiate()>();
}

/// `Value` is `T`, or the variant that holds it.
template <class Site, class Value, class T>
auto check_section_over() {
    using scope = typename Site::scope;
    constexpr section_role role =
        bind::role_in_section<Value, T, typename Site::unit, Site::index, scope>();
    if constexpr (role == section_role::skip)
        return types<>{};

    else if constexpr (role == section_role::loop)
        return decltype(check::in_loops<Site>(types<T>{})){};
    else if constexpr (role == section_role::lambda)
        return check::check_lambda<Site, T>();
    else
        return decltype(check::in_bodies<Site>(bind::scope_in_role<role, scope, Value>())){};
}

template <class Site, class Value, class... Ts>
auto check_section_value(types<Ts...>)
    -> concatenated<decltype(check::check_section_over<Site, Value, Ts>())...>;

template <class Site, class... Values>
auto check_section_values(types<Values...>) -> concatenated<
    decltype(check::check_section_value<Site, Values>(alternatives<types<Values>>{}))...>;

template <class Site>
auto check_tag(tag<node_kind::section>) {
    return decltype(check::check_section_values<Site>(entered_values<Site>{})){};
}

} // namespace stubble::detail::check
