#pragma once

// `{{path}}` and `{{$helper attributes}}`.

#include <stubble/render/url_scheme.hpp>
#include <stubble/resolve/printing.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::resolve {

template <class Site>
using printed_subject = bound_subject<Site, reading::walk, false>;

template <class Site, class Binding = typename printed_subject<Site>::type>
using printed_value =
    printed<Site, escaper_at<Site>, typename Binding::yields, depends_on_dynamic<Binding>>;

template <class Site, std::size_t... Offset>
auto hold_url(std::index_sequence<Offset...>) {
    using unit = typename Site::unit;
    const auto piece =
        []<unsigned Index,
           class At = site<unit, Index, typename Site::mode, typename Site::scope>>() {
            if constexpr (unit::tree.nodes[Index].kind == node_kind::text)
                return types<>{};
            else
                return types<render::url_piece<unit, Index, typename printed_subject<At>::type,
                                               typename At::rules, escaper_at<At>,
                                               typename printed_value<At>::printing>>{};
        };
    using pieces = joined<decltype(piece.template operator()<Site::index + Offset>())...>;
    return []<class... Pieces>(types<Pieces...>) {
        return render::held_url<Site::mode::escaping::note(Site::index).colon_follows, Pieces...>{};
    }(pieces{});
}

template <class Site, class Subject = printed_subject<Site>>
auto resolve_value() {
    using notes =
        joined<notes_at<Site, typename Subject::notes>, typename printed_value<Site>::notes>;
    constexpr unsigned url_end = Site::mode::escaping::note(Site::index).scheme_end;
    if constexpr (url_end != 0)
        return resolved_as<decltype(resolve::hold_url<Site>(
                               std::make_index_sequence<url_end - Site::index>{})),
                           notes>{};
    else if constexpr (Site::mode::escaping::note(Site::index).absorbed)
        return resolved_as<render::absorbed, notes>{};
    else
        return resolved_as<
            render::print<typename Subject::type, typename printed_value<Site>::printing>, notes>{};
}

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
          bool IsSimple = requires { typename Simple::step; } &&
                          Site::mode::escaping::note(Site::index).scheme_end == 0 &&
                          !Site::mode::escaping::note(Site::index).absorbed>
struct resolved_value : decltype(resolve::resolve_value<Site>()) {};

template <class Site, class Simple>
struct resolved_value<Site, Simple, true> : Simple {};

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::value, Unit, Index>, Mode, Scope>
    : resolved_value<
          site<Unit, Index, Mode, Scope>,
          simple_value<bound<ast::subject_of<Unit, Index>, typename Mode::environment, Scope>,
                       typename site<Unit, Index, Mode, Scope>::rules,
                       escaper_at<site<Unit, Index, Mode, Scope>>>> {};

} // namespace stubble::detail::resolve
