#pragma once

// Tells the walker what the text and the tags of a template do to the readings of an HTML page. See
// analysis/walker.hpp.

#include <stubble/analysis/progress.hpp>
#include <stubble/analysis/walker.hpp>
#include <stubble/base/search.hpp>
#include <stubble/html/annotation.hpp>
#include <stubble/html/choosing/united_choice.hpp>
#include <stubble/html/choosing/url_choice.hpp>
#include <stubble/html/markup.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/context_set.hpp>
#include <stubble/html/reading/plain_markup.hpp>
#include <stubble/html/text_ahead.hpp>
#include <stubble/html/transitions.hpp>
#include <stubble/html/writing/attribute_names.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>

namespace stubble::detail::html {

class tracker {
public:
    using readings = context_set;
    using annotation = html::annotation;

    constexpr tracker(const analysis::text_range& range, analysis::findings& found,
                      const markup_rules& markup)
        : range_(range), found_(found), markup_(markup) {}

    static constexpr void begin(const context_set& /*all*/) {}

    constexpr void begin_text(const context_set& all, annotation& text) const {
        if (!is_only_markup(all) || all.each[0].at != state::text)
            note_start(all, text);
        text.is_watched = text.is_watched || (text.is_in_tag && found_.needs_watcher);
    }

    constexpr void read(context_set& all, analysis::text_run& run, unsigned& work) const {
        constexpr unsigned work_of_plain_markup = 6;
        constexpr unsigned window = 4096;
        context& first = all.each[0];
        for (unsigned& at = run.at; at != run.end && work < analysis::work_of_round;
             ++at, work += analysis::work_of_character * all.count * all.count) {
            if (const unsigned start = at; all.count == 1 && is_in_plain_markup(first)) {
                at = skip_plain_markup(first, run.chars, at,
                                       run.end - at > window ? at + window : run.end);
                work += (at - start) * work_of_plain_markup;
                if (at == run.end)
                    return;
            }
            if (const char stop = all.count == 1 ? only_stop(first) : '\0'; stop != '\0') {
                const unsigned start = at;
                at = index_of(stop, run.chars, at, run.end - 1);
                work += at - start;
            }
            if (run.chars[at] == '=' || markup_.count != 0)
                examine_attribute(all, run);
            if (!html::read(all, run.chars[at]))
                return found_.fail(analysis::context_error::unchecked_scheme,
                                   range_.nodes[run.index].text.offset + at);
        }
    }

    static constexpr void end_text(const context_set& all, annotation& text) {
        if (is_only_markup(all) && all.each[0].at == state::text)
            return;
        for (const context& here : all)
            if (text.url_after.holder == url_holder::none && !is_in_query(here))
                text.url_after = site_of(here);
    }

    constexpr bool begin_tag(const context_set& all, annotation* annotations,
                             unsigned index) const {
        if (all.count != 1 || all.each[0].at != state::text || !all.each[0].tree.is_plain())
            note_start(all, annotations[index]);
        if (annotations[index].is_in_tag && may_write_attributes(all, range_.nodes[index].kind))
            hold_tag(annotations, index);
        return annotations[index].is_outside_text;
    }

    constexpr void pass_value(context_set& all, annotation& tag, std::string_view next) const {
        if (!tag.is_outside_text)
            return;
        // A value could make the rest of `data-` any attribute of a framework's.
        for (unsigned index = 0; markup_.count != 0 && index != all.count; ++index)
            if (context& here = all.each[index]; here.at == state::name &&
                                                 here.value_of == attribute::data &&
                                                 markup_.may_match(here.name))
                here.value_of = attribute::unknown;
        tag.chosen = choose(all, next);
        tag.doubted = doubt_among(all, tag.chosen.how);
        html::pass_value(all, next);
    }

    static constexpr void pass_inclusion(context_set& all, const syntax::node& /*tag*/,
                                         std::string_view /*next*/) {
        pass_partial(all);
    }

    static constexpr void enter(context_set& entry, const syntax::node& /*tag*/,
                                std::string_view next) {
        for (unsigned index = 0; index != entry.count; ++index) {
            context& here = entry.each[index];
            shorten_repeats(here.tree);
            if (!next.empty())
                here.tag.precedes_slash =
                    next[0] == '/' && is_between_attributes(here) && may_close_itself(here);
        }
    }

    constexpr bool join(context_set& ways, const context_set& other) const {
        const bool agree = are_alike(ways, other);
        html::join(ways, other, markup_);
        return agree && !ways.overflowed;
    }

    constexpr void end_slot(const context_set& entry, const context_set& exit) const {
        found_.ends_elsewhere = found_.ends_elsewhere || ends_in_another_tag(entry, exit);
    }

    constexpr bool end_included(const context_set& entry, const context_set& exit) const {
        for (const context& reached : exit)
            found_.ends_elsewhere = found_.ends_elsewhere || is_unexpected_end(entry, reached);
        return returns_to(entry, exit);
    }

private:
    static constexpr bool is_only_markup(const context_set& all) {
        return all.count == 1 && all.each[0].content.in == language::none;
    }

    static constexpr void note_start(const context_set& all, annotation& found) {
        found.is_outside_text = true;
        for (const context& here : all) {
            found.is_in_url =
                found.is_in_url || (site_of(here).holder != url_holder::none && !is_in_query(here));
            found.is_in_tag =
                found.is_in_tag || (here.at >= state::tag_name && here.at <= state::value);
            found.is_watched = found.is_watched || found.is_in_url || here.at == state::comment ||
                               here.content.in >= language::script;
        }
    }

    static constexpr bool may_write_attributes(const context_set& all, node_kind kind) {
        bool may = false;
        for (const context& here : all)
            may = may || (kind == node_kind::value
                              ? here.at == state::before_name || here.at == state::after_name
                              : syntax::traits_of(kind).includes() && is_between_attributes(here));
        return may;
    }

    /// Has the watcher hold all of the HTML tag that the node `index` stands in.
    constexpr void hold_tag(annotation* annotations, unsigned index) const {
        const syntax::node* const nodes = range_.nodes;
        found_.needs_watcher = true;
        while (index-- != range_.first) {
            if (nodes[index].kind != node_kind::text)
                continue;
            if (start_of_last_tag(range_.source.substr(nodes[index].text.offset,
                                                       nodes[index].text.size)) != not_found) {
                annotations[index].begins_held_tag = true;
                return;
            }
            annotations[index].is_watched = true;
        }
    }

    static constexpr doubt doubt_among(const context_set& all, const treatment& how) {
        for (const context& here : all) {
            if (here.is_framework_handler && here.at == state::value &&
                here.value_of == attribute::plain)
                return doubt::unnamed_handler;
            const url_part part = here.content.url.part;
            if (is_lost(here) && part == url_part::host && here.content.url.is_named)
                return doubt::unwatched_host;
            if (is_lost(here) || part < url_part::colon || part > url_part::host ||
                part == url_part::slash || is_url_place(how.at))
                continue;
            for (const context& other : all)
                if ((site_of(other).holder != site_of(here).holder || other.quote != here.quote) &&
                    (site_of(other).holder != url_holder::none || part >= url_part::host_start))
                    return doubt::unwatched_host;
        }
        return doubt::none;
    }

    /// Is called before the next character of `run` is read.
    constexpr void examine_attribute(context_set& all, const analysis::text_run& run) const {
        const char c = run.chars[run.at];
        for (unsigned index = 0; index != all.count; ++index) {
            context& here = all.each[index];
            if (here.at == state::name && here.value_of <= attribute::data)
                here.value_of =
                    markup_.kind_of(here.name, c == '=' || is_html_space(c), here.value_of);
            // `http-equiv` may follow `content`.
            if (c == '=' && here.tag.in == element::meta && here.at != state::value &&
                !here.tag.may_refresh)
                look_for_refresh(
                    here.tag, {range_.source.data(), range_.nodes, run.index, run.at, range_.end});
        }
    }

    const analysis::text_range& range_;
    analysis::findings& found_;
    markup_rules markup_;
};

} // namespace stubble::detail::html
