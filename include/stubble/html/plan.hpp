#pragma once

#include <stubble/analysis/walk_plan.hpp>
#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/html/annotation.hpp>
#include <stubble/html/tracker.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/attribute_writer.hpp>
#include <stubble/html/writing/helper_bodies.hpp>
#include <stubble/html/writing/place_escaper.hpp>
#include <stubble/html/writing/watcher.hpp>
#include <stubble/output/plain_bodies.hpp>

#include <type_traits>

namespace stubble::detail::html {

/// The escaping of a template under contextual HTML: see resolve/escaping.hpp.
template <class Sequence, class Entry, bool IsIncluded, class Markup>
struct plan : analysis::plan<tracker, Sequence, Entry, IsIncluded, Markup> {
    using walked = analysis::plan<tracker, Sequence, Entry, IsIncluded, Markup>;
    using as_html = plan;
    using plain_escaper = html_escaper;
    using watcher = html::watcher;

    static constexpr const html::annotation& annotation(unsigned index) {
        return walked::result.annotations[index];
    }
    static constexpr bool knows_place(unsigned /*index*/) { return true; }
    static constexpr bool lacks_watcher = false;

    template <unsigned Index>
    using bodies = std::conditional_t<walked::result.annotations[Index].is_outside_text,
                                      helper_bodies, plain_bodies<watcher>>;

    template <treatment How, unsafe_reason Why>
    static auto escaper_for() {
        if constexpr (How.attributes_of != 0)
            return attributes_escaper<How, Why, Markup>{};
        else if constexpr (!html::is_ordinary_text(How))
            return place_escaper<How, html::admits_form(How, value_form::text) ? unsafe_reason::none
                                                                               : Why>{};
        else
            return std::conditional_t<How.holds_no_markup, html_text_escaper, html_escaper>{};
    }

    template <unsigned Index>
    using escaper = decltype(escaper_for<walked::result.annotations[Index].chosen.how,
                                         walked::result.annotations[Index].chosen.why>());

    template <unsigned Index>
    static auto find_entry() {
        if constexpr (walked::result.annotations[Index].is_outside_text)
            return walked::template find_entry<Index>();
        else
            return analysis::at_start{};
    }

    template <class Inner, unsigned Index>
    using inside = plan<Inner, decltype(find_entry<Index>()), true, Markup>;
};

/// What `escape::contextual_html` holds.
struct contextual {};

} // namespace stubble::detail::html

namespace stubble::escape {
/// Each tag is escaped for its place in the HTML, or refused at compile time.
inline constexpr detail::escape_option<detail::html::contextual> contextual_html{};
} // namespace stubble::escape
