#pragma once

#include <stubble/bind/fault.hpp>
#include <stubble/bind/inclusion.hpp>
#include <stubble/bind/mode.hpp>
#include <stubble/check/overrides.hpp>
#include <stubble/check/site.hpp>
#include <stubble/printing/escaped.hpp>

#include <type_traits>

// Checks what a tag prints.
namespace stubble::detail::check {

/// A printer may have a say, and so may an opt-in header, unless the value would pass for text.
template <class T>
concept is_misprinted =
    is_misread<T> && !has_printer<T> && (!has_library_printer<T> || looks_like_nlohmann_json<T>);

template <class Site, class Escaper, class T>
auto check_printed() {
    using unit = typename Site::unit;
    using scope = typename Site::scope;
    if constexpr (!printing::admits<Escaper, T>())
        return reject<Site, fault::unsafe_context<T, typename Site::mode::escape>>{};
    else if constexpr (of_kind<T, kind::template_object>)
        return concatenated<later<value_inclusion<T, !std::is_same_v<Escaper, no_escaper>,
                                                  typename Site::mode, unit, Site::index, scope>>,
                            std::conditional_t<scope::environment_type::lenient, types<>,
                                               sought_by<Site, typename opened<T>::options>>>{};
    else if constexpr (printable<T, rules_in<unit, scope>> && !is_misprinted<T>)
        return types<>{};
    else if constexpr (is_misread<T>)
        return reject<Site, fault::needs_header<T>>{};
    else
        return reject<Site, fault::unprintable<T>>{};
}

template <class Site, class Escaper, class... Ts>
auto check_all_printed(types<Ts...>)
    -> concatenated<decltype(check::check_printed<Site, Escaper, Ts>())...>;

template <class Site, class Escaper, class Yields>
using when_printed = decltype(check::check_all_printed<Site, Escaper>(alternatives<Yields>{}));

template <class Rules, class Escaper>
struct is_printed {
    template <class T>
    using fn = std::bool_constant<can_be_printed<T, Rules, Escaper>>;
};

/// Of a dynamic value, it is enough that some type can be printed.
template <class Site>
auto check_tag(tag<node_kind::value>) {
    using unit = typename Site::unit;
    using escaper = escaper_at<typename Site::mode, unit, Site::index>;
    using yields = typename subject_at<Site>::yields;
    using found = when_printed<Site, escaper, yields>;
    if constexpr (mp::mp_empty<found>::value) {
        return found{};
    } else if constexpr (is_loose<ast::subject_of<unit, Site::index>, typename Site::scope>) {
        using fit = mp::mp_copy_if_q<alternatives<yields>,
                                     is_printed<rules_in<unit, typename Site::scope>, escaper>>;
        return std::conditional_t<mp::mp_empty<without_null<fit>>::value, found,
                                  when_printed<Site, escaper, fit>>{};
    } else {
        return found{};
    }
}

} // namespace stubble::detail::check
