#pragma once

// How a tag prints what its expression, helper or lambda gives.

#include <stubble/bind/reads.hpp>
#include <stubble/printing/guesses.hpp>
#include <stubble/render/include.hpp>
#include <stubble/render/print.hpp>
#include <stubble/resolve/inclusion/inclusion.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

template <class T, class Rules, class Escaper>
auto find_print_error() {
    if constexpr (!printing::admits<Escaper, T>())
        return errors::unsafe_context<T>{};
    else if constexpr (of_kind<T, kind::template_object>)
        return;
    else if constexpr (!printable<T, Rules> || is_misprinted<T>)
        return std::conditional_t<is_misread<T>, errors::needs_header<T>, errors::unprintable<T>>{};
}

template <class T>
using is_template_type = std::bool_constant<of_kind<T, kind::template_object>>;

/// What the unwrapped types `Values` say of printing them. All tags with those types share it.
template <class Values, class Rules, class Escaper>
struct printability {
    template <class T>
    using error_of = decltype(resolve::find_print_error<T, Rules, Escaper>());

    using templates = mp::mp_copy_if<Values, is_template_type>;
    using error = mp::mp_apply<first_non_void, mp::mp_transform<error_of, Values>>;
    static constexpr bool has_printable =
        mp::mp_contains<mp::mp_transform<error_of, without_null<Values>>, void>::value;
};

template <class Site, bool IsEscaped>
struct printed_templates {
    template <class Template>
    using included = inclusion<Site, entry_of_value<Template>, typename Site::scope, IsEscaped>;

    template <class Template>
    using include = render::include<included<Template>>;

    template <class Template>
    using notes_for = mp::mp_push_front<typename included<Template>::notes,
                                        template_request<entry_of_value<Template>>>;
};

/// Where the types depend on a dynamic value, it is enough that one of them can be printed.
template <class Site, class Escaper, class Yields, bool IsDynamic>
struct printed {
    using found = printability<alternatives<Yields>, typename Site::rules, Escaper>;
    using values = render::values_only<
        typename Site::rules, Escaper,
        std::conditional_t<std::is_void_v<typename found::error>, void, subject_at<Site>>>;
    static constexpr bool is_escaped = !std::is_same_v<Escaper, no_escaper>;
    using templates = printed_templates<Site, is_escaped>;

    using printing =
        std::conditional_t<mp::mp_empty<typename found::templates>::value, values,
                           render::values_and_templates<values, templates, is_escaped>>;
    using notes =
        joined<notes_at<Site, guess_notes<guessed_in<Yields, Site::rules::prints_lists>>>,
               error_at<Site, std::conditional_t<IsDynamic && found::has_printable, void,
                                                 typename found::error>>,
               notes_at<Site, flat_map<templates::template notes_for, typename found::templates>>>;
};

} // namespace stubble::detail::resolve
