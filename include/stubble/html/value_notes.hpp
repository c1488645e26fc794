#pragma once

#include <stubble/html/choice.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/hindrance.hpp>
#include <stubble/html/readings.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/html/transitions.hpp>
#include <stubble/html/united_choice.hpp>
#include <stubble/html/url_choice.hpp>
#include <stubble/syntax/printed_text.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>

namespace stubble::detail::html {

/// Notes a treatment for each value that the tracker meets, and revises it if later text says more.
class value_notes {
public:
    constexpr value_notes(const tracked_range& range, tracker_state& state, note* notes,
                          unsigned& work)
        : range_(range), nodes_(range.nodes), state_(state), here_(state.here), notes_(notes),
          work_(work) {}

    constexpr void visit_value() {
        const unsigned first = state_.node;
        treat_value(first);
        ++state_.node;
        if (notes_[first].chosen.how.at == place::whole_url &&
            nodes_[first].escape != syntax::escaping::none)
            hold_scheme(first);
    }

    /// Across a block, a parenthesis may turn out to make a value the name of a function.
    constexpr void refuse_function_name() {
        for (const context& here : here_)
            if (here.content.style.is_word_unknown)
                notes_[state_.style_value - 1].chosen = refusal(hindrance::style);
    }

    /// `http-equiv` may follow `content`.
    constexpr void settle_meta(char next) {
        bool is_open = false;
        bool may_refresh = false;
        for (context here : here_) {
            if (next == '>')
                end_attribute(here);
            is_open = is_open || here.tag.in == element::meta;
            may_refresh = may_refresh || here.tag.may_refresh;
        }
        for (unsigned index = state_.meta_value - 1; may_refresh && index < state_.node; ++index)
            if (notes_[index].meta_quote != 0)
                notes_[index].chosen.how =
                    in_url(place::refresh, notes_[index].meta_quote, url_holder::refresh);
        state_.meta_value = is_open && !may_refresh ? state_.meta_value : 0;
    }

    /// As in `{{#a}}{{url}}{{/a}}{{^a}}https://...{{/a}}`, where the tracker cannot know that only
    /// one of them is written.
    constexpr void begin_text(const node& current) {
        note& found = notes_[state_.node];
        found.absorbed = false;
        for (unsigned index = 0; index != here_.count; ++index) {
            context& here = here_.each[index];
            url_state& url = here.content.url;
            if (!url.has_value || url.is_checked || url.part == url_part::start ||
                here.content.in_descriptor || scheme_stop(current) != ':')
                continue;
            url_state alone;
            for (unsigned at = current.text.offset; range_.source[at] != ':'; ++at)
                read_url(alone, range_.source[at]);
            if (!is_allowed_scheme(alone.name))
                continue;
            found.writes_scheme = true;
            found.chosen.how = in_url(place::url_continued, here.quote, holder_of(here));
            url = {};
        }
    }

private:
    static constexpr unsigned most_nodes_in_scheme = 8;

    /// The text that is sure to follow the node `index`.
    constexpr std::string_view text_after(unsigned index) const {
        return index + 1 != range_.branch_end(state_) ? start_of(nodes_[index + 1]) : "";
    }

    /// Whether only tags and parts of a host stand between the node `index` and a domain.
    constexpr bool domain_follows(unsigned index) {
        unsigned depth = state_.depth;
        for (unsigned next = index + 1; next != range_.end; work_ += work_of_character) {
            if (depth != 0 && next == nodes_[range_.blocks[depth - 1].branch].body_end) {
                next = nodes_[range_.blocks[--depth].node].end;
                continue;
            }
            const std::string_view text = start_of(nodes_[next]);
            if (is_domain(text))
                return true;
            if (!without_leading(text, is_host_character).empty())
                return false;
            next = nodes_[next].kind == node_kind::text ? next + 1 : nodes_[next].end;
        }
        return false;
    }

    /// Empty for a tag, and less a first character that an escape changes.
    constexpr std::string_view start_of(const node& text) const {
        if (text.kind != node_kind::text)
            return {};
        const char* chars = range_.source + text.text.offset;
        unsigned size = text.text.size < 80 ? text.text.size : 80;
        if (text.has_escapes && size > 1 && chars[0] == '\\' && syntax::is_escapable(chars[1])) {
            ++chars;
            --size;
        }
        return {chars, size};
    }

    constexpr void treat_value(unsigned index) {
        note& found = notes_[index];
        const std::string_view next = text_after(index);
        for (unsigned reading = 0; next.empty() && reading != here_.count; ++reading)
            if (url_state& url = here_.each[reading].content.url;
                is_in_unnamed_host(url) && domain_follows(index))
                url.part = url_part::host_open;
        found.chosen = choose(here_, next);
        for (const context& here : here_)
            if (here.value_of == attribute::content && found.chosen.how.at <= place::inert_script) {
                found.meta_quote = here.quote;
                state_.meta_value = state_.meta_value != 0 ? state_.meta_value : index + 1;
            }
        if (found.chosen.how.at == place::style_value || found.chosen.how.at == place::style_name)
            state_.style_value = index + 1;
        pass_value(here_, next);
    }

    /// The first character of a text that cannot be part of a scheme, or 0.
    constexpr char scheme_stop(const node& text) {
        const char* const chars = range_.source + text.text.offset;
        const bool in_list = here_.each[0].value_of == attribute::srcset ||
                             here_.each[0].value_of == attribute::url_list;
        constexpr unsigned longest = 64;
        for (unsigned at = 0; at != text.text.size; ++at, work_ += work_of_character) {
            if (at == longest)
                return '?';
            if (!is_scheme_character(chars[at]) &&
                (in_list || static_cast<unsigned char>(chars[at]) > ' '))
                return chars[at];
        }
        return '\0';
    }

    /// Takes the siblings that share a scheme with the value at `first` as one.
    constexpr void hold_scheme(unsigned first) {
        unsigned end = first + 1;
        char stop = '\0';
        for (unsigned next = end; next != range_.branch_end(state_) &&
                                  next - first < most_nodes_in_scheme && stop == '\0';
             ++next) {
            if (nodes_[next].kind == node_kind::text)
                stop = scheme_stop(nodes_[next]);
            else if (nodes_[next].kind == node_kind::value &&
                     nodes_[next].escape != syntax::escaping::none)
                end = next + 1;
            else
                break;
        }

        const bool colon_follows = stop == ':';
        for (unsigned next = first + 1; next != end; ++next) {
            if (nodes_[next].kind == node_kind::value)
                treat_value(next);
            for (unsigned at = 0;
                 nodes_[next].kind == node_kind::text && at != nodes_[next].text.size; ++at)
                read(here_, range_.source[nodes_[next].text.offset + at]);
            notes_[next].absorbed = true;
            notes_[next].scheme_end = 0;
        }
        notes_[first].colon_follows = colon_follows;
        notes_[first].scheme_end = end != first + 1 || colon_follows ? end : 0;
        for (unsigned index = 0; colon_follows && index != here_.count; ++index)
            here_.each[index].content.url.is_checked = here_.each[index].content.url.has_value;
        state_.node = end;
    }

    tracked_range range_;
    const node* nodes_;
    tracker_state& state_;
    readings& here_;
    note* notes_;
    unsigned& work_;
};

} // namespace stubble::detail::html
