#pragma once

#include <stubble/base/name_hash.hpp>
#include <stubble/html/links/url_cursor.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/reading/attributes.hpp>
#include <stubble/html/reading/content.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/context_set.hpp>
#include <stubble/html/reading/elements.hpp>
#include <stubble/html/reading/known_names.hpp>
#include <stubble/html/reading/open_elements.hpp>
#include <stubble/html/reading/script_reader.hpp>
#include <stubble/html/reading/style_reader.hpp>
#include <stubble/html/reading/tokenizer.hpp>

#include <string_view>

// What values and partials do to a reading. `next` is the template's text after the tag; it is
// empty where another tag follows.
namespace stubble::detail::html {

/// Only the render knows where a value leaves a URL. The tracker needs no more than whether the URL
/// can hold script, and whether its host may still be open.
constexpr void pass_url_value(content_state& content) {
    using enum url_part;
    const url_part part = content.url.part;
    if (part == start || part == scheme || part == unknown) {
        content.url = {unknown, content.url.is_named};
        content.scheme_has_value = true;
    } else if (part >= colon && part <= host) {
        content.url = {part == slash ? dots : host};
    } else if (part == media_type) {
        content.url = {script};
    }
}

constexpr void pass_script_value(script_state& js) {
    if (js.part == script_part::slash)
        begin_part(js,
                   js.next == expects::operand  ? script_part::regex
                   : js.next == expects::either ? script_part::lost
                                                : script_part::code,
                   expects::operand);
    if (js.part != script_part::code) {
        js.last = trail::none;
    } else if (js.last == trail::word &&
               expected_after(js.after_dot ? 0 : js.word) == expects::operator_) {
        js.word = other_name; // a number goes on with a name
    } else {
        begin_part(js, script_part::code, expects::operator_);
        js.last = trail::value;
    }
}

constexpr void pass_content_value(context& here) {
    content_state& content = here.content;
    // A number could be the rest of a reference. After a lone `&`, no value begins one.
    if (content.reference.is_lone_ampersand()) {
        context_set unused;
        read_decoded(here, '&', unused);
    } else if (content.reference.is_open() && !is_settled(content.url)) {
        content = {language::lost};
    }
    content.reference = {};
    content.list.after_comma = false;
    if (content.in == language::script) {
        pass_script_value(content.script);
    } else if (content.in == language::style && content.style.part >= style_part::before_url) {
        content.style.part =
            content.style.part == style_part::lost ? style_part::lost : style_part::url;
        pass_url_value(content);
    } else if (content.in == language::style) {
        content.style.is_word_unknown = content.style.part == style_part::code;
        content.style.word = 0;
        content.style.last = content.style.part == style_part::code ? '.' : '\0';
    } else if (content.in == language::refresh && content.refresh < refresh_part::equals) {
        content.refresh = refresh_part::gap;
        content.scheme_has_value = here.tag.may_refresh;
    } else if ((content.in == language::url && !content.list.in_descriptor) ||
               content.in == language::refresh) {
        content.refresh = content.in == language::refresh ? refresh_part::begun : content.refresh;
        pass_url_value(content);
    }
}

constexpr void begin_unknown_name(context& here, state next) {
    end_name(here);
    end_attribute(here);
    here.move_to(next);
    here.value_of = attribute::unknown;
    here.tag.after_slash = false;
    assume_the_worst(here.tag);
}

/// The reading after a value that prints something.
constexpr void pass_value(context& here) {
    if (here.at == state::tag_open || here.at == state::tag_name) {
        here.move_to(state::tag_name);
        here.name = other_name;
    } else if (here.at >= state::before_name && here.at <= state::after_name) {
        if (here.at != state::name ||
            (here.value_of != attribute::data && here.value_of != attribute::handler))
            begin_unknown_name(here, state::name);
        else
            here.name = other_name;
    } else if (here.at == state::declaration) {
        lose(here);
    } else {
        if (here.at == state::before_value)
            begin_value(here, '\0');
        if (here.value_of == attribute::script_type || here.value_of == attribute::http_equiv)
            assume_the_worst(here.tag);
        here.closing = here.dashes = 0;
        here.opening = here.at == state::comment && here.opening != 0 ? 1 : 0;
        pass_content_value(here);
    }
}

/// Whether the reading before a value also holds after it, if it prints nothing. In a URL the
/// escaper sees to that case, and in code null prints a word where it would matter.
constexpr bool survives_empty_value(const context& here, std::string_view next) {
    if (here.closing != 0 || here.opening != 0 || here.dashes != 0 ||
        here.content.reference.is_open())
        return here.content.in != language::url;
    if (here.at == state::before_value)
        return false;
    if (here.content.in == language::script && here.content.script.part <= script_part::slash)
        return next.empty();
    if (here.content.in == language::style)
        return here.content.style.part < style_part::before_url;
    return here.content.in != language::url && here.content.in != language::refresh;
}

constexpr void pass_value(context_set& all, std::string_view next) {
    const unsigned count = all.count;
    for (unsigned index = 0; index != count; ++index) {
        if (only_stop(all.each[index]) != '\0' && all.each[index].content.in == language::none)
            continue;
        const context before = all.each[index];
        context other = before;
        pass_value(all.each[index]);
        if (before.at == state::before_value) // null prints `""`
            other.move_to(state::before_name);
        else if (before.at == state::tag_open && !before.tag.is_end) // `<5` is text
            resume_text(other);
        else if (before.at == state::tag_open)
            other.move_to(state::bogus_comment);
        else
            other = all.each[index];
        all.add(other);
        if (survives_empty_value(before, next))
            all.add(before);
    }
    if (all.count != 1)
        merge_states(all);
}

/// What a partial that begins at `entry` may leave behind: more of the same text, the same
/// attribute value, or more attributes.
constexpr context after_partial(context entry) {
    content_state& content = entry.content;
    // It may have written the `]` of Outlook's condition.
    entry.opening = entry.at == state::comment && entry.opening != 0 ? 2 : entry.opening;
    if (is_between_attributes(entry)) {
        begin_unknown_name(entry, state::name);
    } else if (content.in == language::script && content.script.part == script_part::code) {
        begin_part(content.script, script_part::code, expects::either);
    } else if (content.in == language::style && content.style.part == style_part::code) {
        content.style = {style_part::code, 0, 0, false, content.style.depth};
    } else if (content.in != language::none && content.in != language::script &&
               content.in != language::lost) {
        const url_part before = content.url.part;
        pass_content_value(entry);
        // Unlike a value, the partial's own text may have written a slash that begins a host.
        if (before == url_part::slash)
            content.url = {url_part::opaque};
        content.url.is_named = content.url.is_named || content.url.part == url_part::unknown;
    }
    return entry;
}

constexpr void pass_partial(context_set& all) {
    const unsigned count = all.count;
    for (unsigned index = 0; index != count; ++index) {
        const context before = all.each[index];
        all.each[index] = after_partial(before);
        if (is_between_attributes(before)) {
            context gap = all.each[index];
            gap.at = state::after_name;
            all.add(gap);
            if (before.at == state::tag_name)
                all.add(before);
        }
    }
}

/// Whether `expected`, from `after_partial`, is at least as strict as `reached`.
constexpr bool stands_for(const context& expected, context reached) {
    reached.tree.template_is_empty = expected.tree.template_is_empty;
    if (is_between_attributes(expected) && is_between_attributes(reached)) {
        begin_unknown_name(reached, state::name);
        return reached.tag.in == expected.tag.in && reached.tree == expected.tree;
    }
    const content_state& content = reached.content;
    const bool in_url = content.in == language::url || content.style.part == style_part::url;
    if (in_url || content.in == language::refresh || expected.content.in == language::refresh) {
        if (content.url.part == url_part::script || content.url.part == url_part::media_type)
            return expected.content.url.part == url_part::script;
        reached.content =
            content.style.part == expected.content.style.part ? expected.content : content;
    }
    reached.tag = reached.at == state::value ? expected.tag : reached.tag;
    reached.name = reached.opening = 0;
    reached = after_partial(reached);
    reached.content =
        in_url || expected.content.in == language::lost || expected.content.in == language::refresh
            ? expected.content
            : reached.content;
    reached.name = expected.name;
    reached.opening = expected.opening;
    return reached == expected;
}

constexpr bool returns_to(const context_set& entry, const context_set& exit) {
    for (const context& reached : exit) {
        bool found = false;
        for (const context& start : entry)
            found = found || start.at == state::lost || stands_for(after_partial(start), reached);
        if (!found)
            return false;
    }
    return true;
}

/// Whether the last word decides how the text after it is read, which `after_partial` forgets. It
/// is the start of a special attribute's name or of CSS's `url`, or a keyword such as `if`.
constexpr bool ends_in_deciding_word(const context& here) {
    if (here.at == state::name)
        return here.value_of == attribute::handler ||
               (here.value_of != attribute::data && here.name != 0 &&
                start_of_any(here.name, known_attributes) != other_name);
    script_state js = here.content.script;
    end_word(js);
    const name_hash word = here.content.style.word;
    return js.before_condition || (word != 0 && start_of_any(word, "url expression") != other_name);
}

/// Whether a partial has gone on with a name that matters, has begun the
/// scheme of a script, or has left open CSS's `url(`, a quote in it, or an unquoted value that
/// would swallow a `/`. `returns_to` lets these pass.
constexpr bool is_unexpected_end(const context_set& entry, const context& reached) {
    bool has_same_name = false;
    bool began_in_url = false;
    for (const context& start : entry) {
        has_same_name = has_same_name || (start.at == reached.at && start.name == reached.name &&
                                          start.content.url.name == reached.content.url.name);
        began_in_url = began_in_url || (start.content.style.part >= style_part::before_url &&
                                        start.content.style.quote == reached.content.style.quote);
    }
    const url_state& url = reached.content.url;
    const bool has_name_that_matters =
        reached.at == state::tag_name
            ? start_of_any(reached.name, known_elements) != other_name
            : url.part == url_part::scheme &&
                  start_of_any(url.name, "javascript vbscript") != other_name;
    return (has_name_that_matters && !has_same_name) || ends_in_deciding_word(reached) ||
           (reached.tag.precedes_slash && reached.at == state::value && reached.quote == 0) ||
           (reached.content.style.part == style_part::url && !began_in_url);
}

/// Whether a slot's own content has left its place, and stops within the name of a tag. The text
/// after it then means one thing with that content, and quite another with a page's.
constexpr bool ends_in_another_tag(const context_set& entry, const context_set& exit) {
    for (const context& reached : exit)
        if (reached.at == state::tag_name ||
            (reached.at == state::element_content && reached.closing > 1))
            return !returns_to(entry, exit);
    return false;
}

/// A partial that includes itself within SVG would begin one element deeper each time. It is
/// compiled once if a run of elements that has come round to the same name is cut back.
constexpr void shorten_repeats(tree_state& tree) {
    if (tree.depth < 2 ||
        (tree.innermost() != open_kind::svg && tree.innermost() != open_kind::math))
        return;
    const unsigned last = tree.depth - 1U;
    for (unsigned level = last; level != 0 && tree.kind_at(level - 1) == tree.innermost(); --level)
        if (tree.open[level - 1] == tree.open[last])
            return tree.close_from(level);
}

} // namespace stubble::detail::html
