#pragma once

// A template's *escaping* gives the escaper for each of its tags. It is `uniform_escaping` below,
// or an `html::plan`, which has the same members.

#include <stubble/html/plan.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

/// The same escaper for every tag.
template <class Escaper>
struct uniform_escaping {
    template <unsigned Index>
    using escaper = Escaper;

    /// The escaping of `Sequence` where the tag at `Index` includes it.
    template <class Sequence, unsigned Index>
    using inside = uniform_escaping;

    /// What Mustache's `CONTENT_TYPE: HTML` makes of it.
    using as_html = uniform_escaping<html_escaper>;

    /// Whether the text around the tags is wrong.
    static constexpr bool has_error() { return false; }
    static constexpr const html::note& note(unsigned /*index*/) { return html::empty_note; }
};

using no_escaping = uniform_escaping<no_escaper>;

/// The escaping of a page whose options choose `Escaper`.
template <class Escaper, class Sequence>
using page_escaping =
    std::conditional_t<std::is_same_v<Escaper, html::contextual>,
                       html::plan<Sequence, html::in_text, false>, uniform_escaping<Escaper>>;

/// `Escaping`, unless a triple tag or a pragma says otherwise.
template <class Escaping, syntax::escaping Written>
struct as_written : Escaping {};

template <class Escaping>
struct as_written<Escaping, syntax::escaping::none> : no_escaping {};

template <class Escaping>
struct as_written<Escaping, syntax::escaping::html> : Escaping::as_html {};

template <class Site>
using escaper_at =
    typename as_written<typename Site::mode::escaping,
                        Site::unit::tree.nodes[Site::index].escape>::template escaper<Site::index>;

/// `{{{lambda}}}` says nothing of the tags in the template that the lambda returns.
constexpr syntax::escaping passed_on_by(const syntax::node& tag) {
    return tag.kind == node_kind::value ? syntax::escaping::inherited : tag.escape;
}

/// The escaping of `Sequence` where the tag at `Site` includes it.
template <class Site, class Sequence>
using escaping_inside =
    typename as_written<typename Site::mode::escaping,
                        resolve::passed_on_by(Site::unit::tree.nodes[Site::index])>::
        template inside<Sequence, Site::index>;

} // namespace stubble::detail::resolve
