#pragma once

#include <stubble/bind/errors.hpp>
#include <stubble/check/messages/html_messages.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>
#include <stubble/escapes/treatment.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/context_set.hpp>
#include <stubble/html/tracked_text.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/reload/parsed_file.hpp>
#include <stubble/reload/runtime.hpp>
#include <stubble/reload/text_table.hpp>
#include <stubble/syntax/tags.hpp>

#include <string>
#include <vector>

// The escaping of each value was compiled in. So the tracker reads the edited text too, and must
// come to the same choices.
namespace stubble::detail::reload {

/// How the places of the tags in an edited file compare with those that were compiled.
class context_check {
public:
    context_check(const parsed_file& built, const parsed_file& edited, const text_table& table,
                  const escaped_range& range)
        : built_(built), edited_(edited), table_(table), moved_(range.nodes.end) {
        html::planned_range now = range.nodes;
        now.first = now.first != 0 ? table.twin_of(now.first - 1) + 1 : 0;
        now.end = now.first != 0 ? edited[now.first - 1].body_end : edited.node_count();
        if (range.follows == escaped_range::kind::html)
            compare_html(range.nodes, now);
        else
            compare_quotes(range, now);
    }

    /// Empty if each value is escaped as it must be.
    const std::string& error() const { return error_; }

    /// Whether a template that this tag includes would begin in another context.
    bool has_moved(unsigned tag) const { return moved_[tag] != 0; }

    /// Of an edited text node.
    url_site url_after(unsigned index) const { return notes_[index].url_after; }

    static std::string message_at(const parsed_file& edited, unsigned offset) {
        return edited.message_at(edited.line_at(offset),
                                 "the HTML context of a tag has changed; rebuild the program");
    }

private:
    void compare_html(const html::planned_range& range, const html::planned_range& edited_range) {
        const html::tracked_text before(built_.input().text, built_.nodes(), range);
        const html::tracked_text now(edited_.input().text, edited_.nodes(), edited_range);
        notes_ = now.notes();
        if (now.state().found != html::context_error::none)
            error_ = edited_.message_at(edited_.line_at(now.state().error_offset),
                                        std::string(check::sentence_for(now.state().found)) +
                                            "; mend the file, or rebuild the program");
        for (unsigned index = range.first; index != range.end && error_.empty(); ++index) {
            if (built_[index].kind == node_kind::text)
                continue;
            const unsigned twin = table_.twin_of(index);
            if (!serves(before[index], now[twin]))
                error_ = message_at(edited_, edited_[twin].tag_offset);
            const html::context_set one = before.entry_of(index);
            const html::context_set other = now.entry_of(twin);
            moved_[index] = html::is_subset(one, other) && html::is_subset(other, one) ? 0 : 1;
        }
    }

    /// A tag that was compiled to look at the following text at run time stays right when that text
    /// is edited.
    static bool serves(const html::note& compiled, html::note needed) {
        if (!compiled.chosen.how.next.is_known)
            needed.chosen.how.next = compiled.chosen.how.next;
        return compiled.chosen.how == needed.chosen.how &&
               (compiled.is_in_url || !needed.is_in_url);
    }

    static std::vector<quote_state> follow_quotes(const parsed_file& file,
                                                  const escaped_range& range,
                                                  const html::planned_range& nodes) {
        std::vector<quote_state> states(nodes.end + 1);
        quote_progress progress{range.entry, nodes.first};
        while (!progress.is_done)
            quote_tracker(range.quotes, file.input().text.data(), file.nodes(), nodes.end, progress,
                          states.data())
                .run_round();
        states.back() = progress.here;
        return states;
    }

    void compare_quotes(const escaped_range& range, const html::planned_range& edited_range) {
        const std::vector<quote_state> before = follow_quotes(built_, range, range.nodes);
        const std::vector<quote_state> now = follow_quotes(edited_, range, edited_range);
        const auto place_of = [&](const quote_state& at) {
            return at.is_lost ? unknown_place : range.quotes.place_of(at);
        };
        for (unsigned index = range.nodes.first; index != range.nodes.end && error_.empty();
             ++index) {
            const bool is_tag = syntax::traits_of(built_[index].kind).may_include();
            if (is_tag && place_of(before[index]) != place_of(now[table_.twin_of(index)]))
                error_ =
                    edited_.message_at(edited_.line_at(edited_[table_.twin_of(index)].tag_offset),
                                       "the quotes around a tag have changed; rebuild the program");
        }
    }

    const parsed_file& built_;
    const parsed_file& edited_;
    const text_table& table_;
    std::string error_;
    std::vector<char> moved_;
    std::vector<html::note> notes_;
};

} // namespace stubble::detail::reload
