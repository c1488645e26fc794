#pragma once

// Tells the walker what the text and the tags of a template do to the readings of a format. See
// analysis/walker.hpp.
//
// Most values get an escaper from their place alone, and cost nothing more at run time. Wherever
// that is not sure to be right, the tracker asks for a *watcher*, which follows all of the page's
// output while it is written (writing/filter.hpp).

#include <stubble/analysis/progress.hpp>
#include <stubble/analysis/reading_set.hpp>
#include <stubble/analysis/walker.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/syntax/tags.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>
#include <utility>

namespace stubble::detail::formats {

struct tag_annotation {
    placement place = {};
    /// See `analysis::walker_memory`.
    unsigned entry = 0;
};

/// A format needs none of the settings that contextual HTML has.
struct no_settings {
    static constexpr bool rules = false;
};

template <class Reading>
class tracker {
public:
    using readings = analysis::reading_set<Reading, 8>;
    using annotation = tag_annotation;

    template <class Rules>
    constexpr tracker(const analysis::text_range& range, analysis::findings& found, const Rules&)
        : range_(range), found_(found) {}

    constexpr void begin(readings& all) const { settle(all); }

    static constexpr void begin_text(const readings& /*all*/, const annotation& /*text*/) {}
    static constexpr void end_text(const readings& /*all*/, const annotation& /*text*/) {}
    static constexpr bool begin_tag(const readings& /*all*/, const annotation* /*annotations*/,
                                    unsigned /*index*/) {
        return true;
    }
    static constexpr void end_slot(const readings& /*entry*/, const readings& /*exit*/) {}

    /// Reads up to the end of a line, where most readings meet again.
    constexpr void read(readings& all, analysis::text_run& run, unsigned& work) const {
        if (run.at != run.end && run.chars[run.at] == byte_order_mark[0])
            pass_byte_order_mark(all, run);
        for (char c = 0; c != '\n' && run.at != run.end && work < analysis::work_of_round;
             work += analysis::work_of_character * all.count) {
            c = run.chars[run.at++];
            for (unsigned index = 0; index != all.count; ++index)
                all.each[index].read(c);
        }
        settle(all);
        work += analysis::work_of_character * all.count * all.count;
    }

    constexpr void pass_value(readings& all, annotation& tag, std::string_view /*next*/) const {
        tag.place = place_among(all);
        found_.needs_watcher = found_.needs_watcher || tag.place.how != certainty::direct;
        for (unsigned index = 0; index != all.count; ++index)
            all.each[index].pass_value();
        settle(all);
    }

    /// The included text is not known here. It is taken to leave all as it was, or to be a value.
    /// If it does anything else, `end_included` asks for the watcher.
    constexpr void pass_inclusion(readings& all, const syntax::node& tag,
                                  std::string_view next) const {
        for (unsigned index = 0, count = all.count; index != count && may_be_value(tag, next);
             ++index) {
            Reading guess = all.each[index];
            guess.pass_value();
            guess.is_guess = true;
            all.add(guess);
        }
        settle(all);
    }

    constexpr void enter(readings& entry, const syntax::node& tag, std::string_view next) const {
        const bool is_partial = syntax::traits_of(tag.kind).includes();
        const readings outer = std::exchange(entry, {0});
        for (Reading one : outer) {
            if constexpr (requires { one.enter(inclusion{}); })
                one.enter({tag.begins_line,
                           range_.source.substr(tag.indentation.offset, tag.indentation.size)});
            one.may_end_as_value = may_be_value(tag, next);
            one.needs_watcher = one.needs_watcher || !is_partial;
            entry.add(one);
        }
    }

    constexpr bool join(readings& ways, const readings& other) const {
        for (const Reading& one : other)
            ways.add(one);
        settle(ways);
        return true;
    }

    constexpr bool end_included(const readings& entry, const readings& exit) const {
        for (const Reading& reached : exit) {
            bool is_expected = false;
            bool has_same_quotes = reached.is_guess;
            for (Reading start : entry) {
                has_same_quotes =
                    has_same_quotes || start.where().quoting == reached.where().quoting;
                is_expected = is_expected || are_alike(start, reached);
                start.pass_value();
                is_expected = is_expected || (start.may_end_as_value && are_alike(start, reached));
            }
            found_.needs_watcher = found_.needs_watcher || !is_expected;
            found_.ends_elsewhere = found_.ends_elsewhere || !has_same_quotes;
        }
        return true;
    }

private:
    static constexpr bool may_be_value(const syntax::node& tag, std::string_view next) {
        return !next.empty() && !(tag.kind == node_kind::slot ? tag.stands_alone : tag.begins_line);
    }

    /// Only the watcher knows whether this is the very start, so the mark may also be text.
    static constexpr void pass_byte_order_mark(readings& all, analysis::text_run& run) {
        if (!drops_byte_order_mark<Reading> || !all.has(Reading{}) || all.count != 1 ||
            !std::string_view(run.chars + run.at, run.end - run.at).starts_with(byte_order_mark))
            return;
        Reading as_text{};
        for (const char c : byte_order_mark)
            as_text.read(c);
        as_text.is_guess = true;
        all.add(as_text);
        run.at += static_cast<unsigned>(byte_order_mark.size());
    }

    static constexpr bool are_alike(Reading one, const Reading& other) {
        static_cast<format_reading&>(one) = other;
        return one == other;
    }

    /// A reading that is only a guess is no reason for a warning.
    static constexpr placement place_among(const readings& all) {
        placement united = all.each[0].where();
        for (unsigned index = 1; index != all.count; ++index) {
            const placement other = all.each[index].where();
            if (other.quoting != united.quoting && !all.each[index].is_guess)
                return {certainty::disputed};
            if (other.escaper != united.escaper || other.how != united.how)
                united.how = certainty::watched;
        }
        return united;
    }

    /// Collects the requests for a watcher, and merges equal readings. Guesses come last.
    constexpr void settle(readings& all) const {
        for (unsigned index = 0; index != all.count; ++index) {
            all.each[index].may_end_as_value = false;
            found_.needs_watcher =
                std::exchange(all.each[index].needs_watcher, false) || found_.needs_watcher;
        }
        found_.needs_watcher = found_.needs_watcher || all.overflowed;
        if (all.count == 1)
            return;
        readings merged{0};
        for (const bool takes_guesses : {false, true})
            for (const Reading& one : all) {
                bool is_new = one.is_guess == takes_guesses;
                for (const Reading& known : merged)
                    is_new = is_new && !are_alike(one, known);
                if (is_new)
                    merged.each[merged.count++] = one;
            }
        all.assign(merged);
    }

    const analysis::text_range& range_;
    analysis::findings& found_;
};

} // namespace stubble::detail::formats
