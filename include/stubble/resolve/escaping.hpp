#pragma once

// A template's *escaping* gives the escaper for each of its tags. It is one of the two types below,
// or an `html::plan`, which has the same members.

#include <stubble/bind/errors.hpp>
#include <stubble/escapes/quoting/formats.hpp>
#include <stubble/escapes/quoting/quote_plan.hpp>
#include <stubble/html/plan.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

struct no_watcher {
    constexpr explicit no_watcher(buffer&) {}
    static constexpr char* finish(char* at) { return at; }
};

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

    /// Whether the text around the tags is wrong, or ends in another place than it began in.
    static constexpr bool has_error() { return false; }
    static constexpr bool ends_elsewhere() { return false; }
    static constexpr bool knows_place(unsigned /*index*/) { return true; }
    /// Whether a value may be a `render_error`, which must then name its tag.
    static constexpr bool may_refuse = false;
    static constexpr const html::note& note(unsigned /*index*/) { return html::empty_note; }
};

/// The escaper depends on the template's quotes around a tag.
template <class Escaper, class Sequence, quote_state Entry = quote_state{}, bool IsIncluded = false>
struct quoted_escaping : uniform_escaping<Escaper> {
    using format = typename format_of<Escaper>::type;
    using sequence = Sequence;
    using plan = quote_plan<format, Sequence, Entry>;
    static constexpr quote_state entry = Entry;
    static constexpr bool may_refuse = format::may_refuse;

    template <unsigned Index>
    using escaper = typename format::template escaper<plan::place_at(Index)>;

    template <class Inner, unsigned Index>
    static auto find_inside() {
        return quoted_escaping<Escaper, Inner, plan::result.states[Index], true>{};
    }

    template <class Inner, unsigned Index>
    using inside = decltype(find_inside<Inner, Index>());

    static constexpr bool ends_elsewhere() { return IsIncluded && !plan::returns(); }
    static constexpr bool knows_place(unsigned index) {
        return plan::place_at(index) != unknown_place;
    }
};

using no_escaping = uniform_escaping<no_escaper>;

/// The escaping of a page whose options choose `Escaper`.
template <class Escaper, class Sequence, class Markup>
struct page_escaping : std::type_identity<uniform_escaping<Escaper>> {};

template <class Escaper, class Sequence, class Markup>
    requires requires { typename format_of<Escaper>::type; }
struct page_escaping<Escaper, Sequence, Markup>
    : std::type_identity<quoted_escaping<Escaper, Sequence>> {};

template <class Sequence, class Markup>
struct page_escaping<html::contextual, Sequence, Markup>
    : std::type_identity<html::plan<Sequence, html::in_text, false, Markup>> {};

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
