#pragma once

// A template's *escaping* gives the escaper for each of its tags. It is a `uniform_escaping`, or an
// `html::plan` or a `formats::plan`, which have the same members.

#include <stubble/analysis/progress.hpp>
#include <stubble/bind/errors.hpp>
#include <stubble/formats/format_plan.hpp>
#include <stubble/formats/formats.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/output/plain_bodies.hpp>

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
    /// What serves where the place is not followed.
    using plain_escaper = Escaper;
    /// What a render needs beside its buffer.
    using watcher = no_watcher;
    /// What makes the text of the body for the block helper at `Index`.
    template <unsigned Index>
    using bodies = plain_bodies<no_watcher>;

    static constexpr analysis::findings found = {};
    /// Whether a `watcher_request` would be granted.
    static constexpr bool lacks_watcher = false;
    static constexpr bool knows_place(unsigned /*index*/) { return true; }
    static constexpr const html::annotation& annotation(unsigned /*index*/) {
        return html::empty_annotation;
    }
};

using no_escaping = uniform_escaping<no_escaper>;

/// The note that the page's output must be followed while it is written.
struct watcher_request {};

template <class Escaping, bool IsNeeded = true>
using watcher_request_if =
    std::conditional_t<IsNeeded && Escaping::lacks_watcher, types<watcher_request>, types<>>;

/// The escaping of a page whose options choose `Escaper`.
template <class Escaper, class Sequence, class Markup, bool HasRequestedWatcher>
struct page_escaping : std::type_identity<uniform_escaping<Escaper>> {};

/// A page whose own text needs the watcher is spared an attempt without it.
template <formats::has_format Escaper, class Sequence, class Markup, bool HasRequestedWatcher>
struct page_escaping<Escaper, Sequence, Markup, HasRequestedWatcher> {
    using own = formats::walked<Escaper, Sequence, analysis::at_start, false>;
    using type = formats::plan<uniform_escaping<Escaper>,
                               HasRequestedWatcher || own::found.needs_watcher, Sequence>;
};

template <class Sequence, class Markup>
struct page_escaping<html::contextual, Sequence, Markup, false>
    : std::type_identity<html::plan<Sequence, analysis::at_start, false, Markup>> {};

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

/// `{{{lambda}}}` says nothing of the tags in the template that the lambda returns. Nor does a
/// layout's `CONTENT_TYPE: TEXT` say anything of what a page puts in its slots.
constexpr syntax::escaping passed_on_by(const syntax::node& tag) {
    const bool is_inherited = tag.kind == node_kind::value ||
                              (tag.kind == node_kind::slot && tag.escape == syntax::escaping::none);
    return is_inherited ? syntax::escaping::inherited : tag.escape;
}

/// The escaping that the tag at `Site` passes on.
template <class Site>
using escaping_from = as_written<typename Site::mode::escaping,
                                 resolve::passed_on_by(Site::unit::tree.nodes[Site::index])>;

/// The escaping of `Sequence` where the tag at `Site` includes it.
template <class Site, class Sequence>
using escaping_inside = typename escaping_from<Site>::template inside<Sequence, Site::index>;

} // namespace stubble::detail::resolve
