#pragma once

#include <stubble/check/site.hpp>

#include <utility>

namespace stubble::detail::check {

template <class Site, unsigned... Branch>
auto check_later_branches(std::integer_sequence<unsigned, Site::index, Branch...>)
    -> concatenated<findings<ast::node<node_kind::otherwise, typename Site::unit, Branch>,
                             typename Site::mode, typename Site::scope>...>;

template <class Site>
auto check_tag(tag<node_kind::conditional>) {
    return concatenated<in_body<Site>,
                        decltype(check::check_later_branches<Site>(
                            ast::branches_of<typename Site::unit, Site::index>{}))>{};
}

template <class Site>
auto check_tag(tag<node_kind::otherwise>) {
    return in_body<Site>{};
}

template <class Site>
auto check_tag(tag<node_kind::inverted_section>) {
    return in_body<Site>{};
}

} // namespace stubble::detail::check
