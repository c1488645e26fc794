#pragma once

#include <stubble/html/context.hpp>
#include <stubble/html/readings.hpp>
#include <stubble/html/tokenizer.hpp>

#include <string_view>

// What values and partials do to a reading. `next` is the template's text after the tag; it is
// empty where another tag follows.
namespace stubble::detail::html {

constexpr bool is_host_character(char c) {
    return is_alphanumeric(c) || c == '.' || c == '-';
}

/// Whether the template goes on with the host after a value, as in `https://eu{{n}}.example.com/`.
constexpr bool continues_host(const url_state& url, std::string_view next) {
    std::size_t size = 0;
    unsigned dots = 0;
    for (; size != next.size() && is_host_character(next[size]); ++size)
        dots += next[size] == '.' ? 1U : 0U;
    if (url.part != url_part::host || !url.is_named)
        return size != 0 || (url.part == url_part::host && next.starts_with(':'));
    return dots > 1 ||
           (dots == 1 && size != next.size() && (next[size] == '/' || next[size] == ':'));
}

constexpr bool is_in_unnamed_host(const url_state& url) {
    return (url.part == url_part::host_start || url.part == url_part::host) && !url.is_named;
}

/// Whether `text` ends a host, as `.example.com` does, rather than the name of a file.
constexpr bool is_domain(std::string_view text) {
    return (text.starts_with('.') || text.starts_with('-')) &&
           continues_host({.part = url_part::host, .is_named = true}, text);
}

constexpr void pass_url_value(url_state& url, std::string_view next) {
    using enum url_part;
    if (url.part == start || url.part == scheme || url.part == unknown)
        url = {url.part == scheme ? scheme : unknown, url.has_value || url.part != unknown,
               url.is_checked};
    else if (url.part == host && !continues_host(url, next))
        url = {unknown};
    else if (url.part == host_start || url.part == host_open)
        url = {host, false, true, url.is_named};
    else if (url.part == colon || url.part == colon_slash)
        url = {opaque};
    else if (url.part == slash)
        url = {dots};
    else if (url.part == media_type)
        url = {script};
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

constexpr void pass_content_value(context& here, std::string_view next) {
    content_state& content = here.content;
    // A number could be the rest of a reference. After a lone `&`, no value begins one.
    if (content.reference != 0 && content.reference != "&"_name && !is_settled(content.url))
        content = {language::lost};
    if (content.reference == "&"_name) {
        readings unused;
        read_decoded(here, '&', unused);
    }
    content.reference = content.code = content.radix = 0;
    content.after_comma = false;
    content.list_word = 0;
    if (content.in == language::script) {
        pass_script_value(content.script);
    } else if (content.in == language::style && content.style.part >= style_part::before_url) {
        content.style.part =
            content.style.part == style_part::lost ? style_part::lost : style_part::url;
        pass_url_value(content.url, next);
    } else if (content.in == language::style) {
        content.style.is_word_unknown = content.style.part == style_part::code;
        content.style.word = 0;
        content.style.last = content.style.part == style_part::code ? '.' : '\0';
    } else if (content.in == language::refresh && content.refresh < refresh_part::equals) {
        content.refresh = refresh_part::gap;
        content.url.has_value = true;
    } else if (content.in_descriptor) {
        content.url.has_value = true;
    } else if (content.in == language::url || content.in == language::refresh) {
        content.refresh = content.in == language::refresh ? refresh_part::begun : content.refresh;
        pass_url_value(content.url, next);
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
constexpr void pass_value(context& here, std::string_view next) {
    if (here.at == state::tag_open || here.at == state::tag_name) {
        here.move_to(state::tag_name);
        here.name = other_name;
    } else if (here.at >= state::before_name && here.at <= state::after_name) {
        if (here.at != state::name ||
            (here.value_of != attribute::data && here.value_of != attribute::handler))
            begin_unknown_name(here, state::name);
    } else if (here.at == state::declaration) {
        lose(here);
    } else {
        if (here.at == state::before_value)
            begin_value(here, '\0');
        if (here.value_of == attribute::script_type || here.value_of == attribute::http_equiv)
            assume_the_worst(here.tag);
        here.closing = here.dashes = 0;
        here.opening = here.at == state::comment && here.opening != 0 ? 1 : 0;
        pass_content_value(here, next);
    }
}

/// Whether the reading before a value also holds after it, if it prints nothing. In a URL the
/// escaper sees to that case, and in code null prints a word where it would matter.
constexpr bool survives_empty_value(const context& here, std::string_view next) {
    if (here.closing != 0 || here.opening != 0 || here.dashes != 0 || here.content.reference != 0)
        return here.content.in != language::url;
    if (here.at == state::before_value)
        return false;
    if (here.content.in == language::script && here.content.script.part <= script_part::slash)
        return next.empty();
    if (here.content.in == language::style)
        return here.content.style.part < style_part::before_url;
    return here.content.in != language::url && here.content.in != language::refresh;
}

constexpr void pass_value(readings& all, std::string_view next) {
    const unsigned count = all.count;
    for (unsigned index = 0; index != count; ++index) {
        if (only_stop(all.each[index]) != '\0' && all.each[index].content.in == language::none)
            continue;
        const context before = all.each[index];
        context other = before;
        pass_value(all.each[index], next);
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
        tidy(all);
}

/// What a partial that begins at `entry` may leave behind: more of the same text, the same
/// attribute value, or more attributes.
constexpr context after_partial(context entry) {
    content_state& content = entry.content;
    if (is_between_attributes(entry)) {
        begin_unknown_name(entry, state::name);
    } else if (content.in == language::script && content.script.part == script_part::code) {
        begin_part(content.script, script_part::code, expects::either);
    } else if (content.in == language::style && content.style.part == style_part::code) {
        content.style = {style_part::code, 0, 0, false, content.style.depth};
    } else if (content.in != language::none && content.in != language::script &&
               content.in != language::lost) {
        pass_content_value(entry, {});
    }
    return entry;
}

constexpr void pass_partial(readings& all) {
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

constexpr bool returns_to(const readings& entry, const readings& exit) {
    for (const context& reached : exit) {
        bool found = false;
        for (const context& start : entry)
            found = found || start.at == state::lost || stands_for(after_partial(start), reached);
        if (!found)
            return false;
    }
    return true;
}

} // namespace stubble::detail::html
