#pragma once

#include <stubble/bind/errors.hpp>
#include <stubble/check/messages/html_messages.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/readings.hpp>
#include <stubble/html/tracked_text.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/reload/parsed_file.hpp>
#include <stubble/reload/text_table.hpp>
#include <stubble/syntax/tags.hpp>

#include <string>
#include <vector>

// The escaping of each value was compiled in. So the tracker reads the edited text too, and must
// come to the same choices.
namespace stubble::detail::reload {

using html::planned_range;

/// How the contexts of an edited file compare with those of one plan.
class context_check {
public:
    context_check(const parsed_file& built, const parsed_file& edited, const text_table& table,
                  const planned_range& range)
        : moved_(range.end) {
        const unsigned first = range.first != 0 ? table.twin_of(range.first - 1) + 1 : 0;
        const unsigned end = range.first != 0 ? edited[first - 1].body_end : edited.node_count();
        const html::tracked_text before(built.input().text, built.nodes(), range);
        const html::tracked_text now(edited.input().text, edited.nodes(),
                                     {range.entry, first, end, range.is_included});

        if (now.state().found != html::context_error::none)
            error_ = edited.message_at(edited.line_at(now.state().error_offset),
                                       std::string(check::sentence_for(now.state().found)) +
                                           "; mend the file, or rebuild the program");
        else
            compare_tags(built, edited, table, range, before, now);
    }

    /// Empty if each value is escaped as it must be.
    const std::string& error() const { return error_; }

    /// Whether a template that this tag includes would begin in another context.
    bool has_moved(unsigned tag) const { return moved_[tag] != 0; }

    static std::string message_at(const parsed_file& edited, unsigned offset) {
        return edited.message_at(edited.line_at(offset),
                                 "the HTML context of a tag has changed; rebuild the program");
    }

private:
    void compare_tags(const parsed_file& built, const parsed_file& edited, const text_table& table,
                      const planned_range& range, const html::tracked_text& before,
                      const html::tracked_text& now) {
        const auto keeps_scheme = [&](const gap& text) {
            if (writes_same_scheme(text, before, now))
                return true;
            error_ = message_at(edited, text.first != text.end ? edited[text.first].text.offset
                                        : text.first != 0      ? edited[text.first - 1].tag_offset
                                                               : 0);
            return false;
        };

        for (unsigned index = range.first; index != range.end; ++index) {
            if (built[index].kind == node_kind::text)
                continue;
            const unsigned twin = table.twin_of(index);
            if (!are_alike(before[index], now[twin])) {
                error_ = message_at(edited, edited[twin].tag_offset);
                return;
            }
            const html::readings one = before.entry_of(index);
            const html::readings other = now.entry_of(twin);
            moved_[index] = html::is_subset(one, other) && html::is_subset(other, one) ? 0 : 1;
            if ((built[index].kind != node_kind::otherwise && !keeps_scheme(table.before(index))) ||
                !keeps_scheme(table.closing(index + 1)))
                return;
        }
        keeps_scheme(table.closing(range.first));
    }

    static bool are_alike(const html::note& one, const html::note& other) {
        return one.chosen.how == other.chosen.how && one.absorbed == other.absorbed &&
               one.colon_follows == other.colon_follows &&
               (one.scheme_end != 0) == (other.scheme_end != 0);
    }

    /// The compiled code can close a scheme only at the start of a gap, and only if it did before.
    static bool writes_same_scheme(const gap& text, const html::tracked_text& before,
                                   const html::tracked_text& now) {
        const bool did =
            text.built_first != text.built_end && before[text.built_first].writes_scheme;
        const bool does = text.first != text.end && now[text.first].writes_scheme;
        for (unsigned index = text.first + 1; index < text.end; ++index)
            if (now[index].writes_scheme && !does)
                return false;
        return did == does &&
               (!did || before[text.built_first].chosen.how == now[text.first].chosen.how);
    }

    std::string error_;
    std::vector<char> moved_;
};

} // namespace stubble::detail::reload
