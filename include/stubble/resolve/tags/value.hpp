#pragma once

// `{{path}}` and `{{$helper attributes}}`.

#include <stubble/ast/node.hpp>
#include <stubble/base/types.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/render/print.hpp>
#include <stubble/render/url_scheme.hpp>
#include <stubble/resolve/escaping.hpp>
#include <stubble/resolve/printing.hpp>
#include <stubble/resolve/site.hpp>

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

template <class Binding, class Rules, class Escaper>
concept prints_quickly =
    is_scalar<typename Binding::value_type> && !Escaper::has_state &&
    std::is_void_v<typename printability<typename Binding::yields, Rules, Escaper>::error>;

template <class Site>
auto resolve_value() {
    using subject = printed_subject<Site>;
    using binding = typename subject::type;
    using notes = notes_at<Site, typename subject::notes>;
    constexpr unsigned url_end = Site::mode::escaping::note(Site::index).scheme_end;
    if constexpr (url_end != 0)
        return resolved_as<decltype(resolve::hold_url<Site>(
                               std::make_index_sequence<url_end - Site::index>{})),
                           joined<notes, typename printed_value<Site>::notes>>{};
    else if constexpr (Site::mode::escaping::note(Site::index).absorbed)
        return resolved_as<render::absorbed, joined<notes, typename printed_value<Site>::notes>>{};
    else if constexpr (prints_quickly<binding, typename Site::rules, escaper_at<Site>>)
        return resolved_as<render::print_scalar<binding, typename Site::rules, escaper_at<Site>>,
                           notes>{};
    else
        return resolved_as<render::print<binding, typename printed_value<Site>::printing>,
                           joined<notes, typename printed_value<Site>::notes>>{};
}

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::value, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_value<site<Unit, Index, Mode, Scope>>()) {};

} // namespace stubble::detail::resolve
