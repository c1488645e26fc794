#pragma once

// `{{path}}` and `{{$helper attributes}}`.

#include <stubble/base/ascii.hpp>
#include <stubble/bind/errors.hpp>
#include <stubble/resolve/printing.hpp>
#include <stubble/resolve/site.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::resolve {

template <class Site>
using printed_subject =
    read_as<subject_at<Site>, list_use::walk, for_printing<typename Site::environment>,
            typename Site::scope, false>;

template <class Site, class Binding = typename printed_subject<Site>::type>
using printed_value =
    printed<Site, escaper_at<Site>, typename Binding::yields, depends_on_dynamic<Binding>>;

template <class T>
using is_text_type = std::bool_constant<
    !of_kind<T, kind::null, kind::boolean, kind::integer, kind::floating, kind::decimal> &&
    !is_instance<T, raw>>;

/// As in `\textbf{{{name}}}` and `${{{ sha }}}`, where one pair of braces is meant to be printed.
constexpr bool is_triple_after_command(const char* source, const syntax::node& tag) {
    unsigned start = tag.tag_offset;
    while (start != 0 && is_letter(source[start - 1]))
        --start;
    return tag.escape == syntax::escaping::none &&
           std::string_view(source + tag.tag_offset, 3) == "{{{" && start != 0 &&
           source[start - 1] == (start != tag.tag_offset ? '\\' : '$');
}

template <class Site>
concept loses_braces =
    Site::mode::escaping::plain_escaper::meets_braces &&
    resolve::is_triple_after_command(Site::unit::text, Site::unit::tree.nodes[Site::index]);

template <class Site>
concept is_in_known_place =
    Site::mode::escaping::knows_place(Site::index) &&
    Site::mode::escaping::annotation(Site::index).doubted == html::doubt::none;

/// Numbers are harmless in most places where text is not.
template <class Site, class Yields>
auto warning_of_place() {
    constexpr html::doubt doubted = Site::mode::escaping::annotation(Site::index).doubted;
    if constexpr (is_in_known_place<Site> ||
                  Site::unit::tree.nodes[Site::index].escape == syntax::escaping::none ||
                  (Site::unit::tree.nodes[Site::index].escape == syntax::escaping::html &&
                   doubted == html::doubt::none))
        return;
    else if constexpr (doubted == html::doubt::unwatched_host)
        return warnings::unknown_place{};
    else if constexpr (mp::mp_any_of<alternatives<Yields>, is_text_type>::value)
        return std::conditional_t<doubted == html::doubt::unnamed_handler,
                                  warnings::unnamed_handler, warnings::unknown_place>{};
}

template <class Site, class Subject = printed_subject<Site>>
struct resolved_print {
    using step =
        located_at<Site,
                   render::print<typename Subject::type, typename printed_value<Site>::printing>>;
    using notes = joined<
        notes_at<Site, typename Subject::notes>, typename printed_value<Site>::notes,
        error_at<Site, std::conditional_t<loses_braces<Site>, errors::triple_after_command, void>>,
        warning_at<Site,
                   decltype(resolve::warning_of_place<Site, typename Subject::type::yields>())>>;
};

template <class Yields, class Rules, class Escaper>
inline constexpr bool is_printable_scalar = false;

template <is_scalar T, class Rules, class Escaper>
inline constexpr bool is_printable_scalar<types<T>, Rules, Escaper> =
    !Escaper::has_state && std::is_void_v<typename printability<types<T>, Rules, Escaper>::error>;

/// Most tags print a scalar that lies in the data, and are spared the general way.
template <class Bound, class Rules, class Escaper>
struct simple_value {};

template <class Bound, class Rules, class Escaper>
    requires is_direct<typename Bound::type> &&
             is_printable_scalar<typename Bound::type::yields, Rules, Escaper> &&
             std::is_same_v<typename Bound::notes, types<>>
struct simple_value<Bound, Rules, Escaper> {
    using step = render::print_scalar<typename Bound::type, Rules, Escaper>;
    using notes = types<>;
};

template <class Site, class Simple,
          bool IsSimple =
              requires { typename Simple::step; } && is_in_known_place<Site> && !loses_braces<Site>>
struct resolved_value : resolved_print<Site> {};

template <class Site, class Simple>
struct resolved_value<Site, Simple, true> : Simple {};

template <class Site, class Simple>
    requires escaper_at<Site>::may_refuse
struct resolved_value<Site, Simple, true> : resolved_as<located_at<Site, typename Simple::step>> {};

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::value, Unit, Index>, Mode, Scope>
    : resolved_value<site<Unit, Index, Mode, Scope>,
                     simple_value<bound<ast::subject_of<Unit, Index>,
                                        for_printing<typename Mode::environment>, Scope>,
                                  typename site<Unit, Index, Mode, Scope>::rules,
                                  escaper_at<site<Unit, Index, Mode, Scope>>>> {};

} // namespace stubble::detail::resolve
