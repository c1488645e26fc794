#pragma once

#include <stubble/base/search.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/treatment.hpp>
#include <stubble/escapes/url.hpp>
#include <stubble/escapes/url_check.hpp>
#include <stubble/escapes/url_path.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/text_buffer.hpp>

#include <cstddef>
#include <string_view>

// A value as a URL, or as a part of one.
namespace stubble::detail::inline escapes {

/// Writes text that is right as a URL, escaped for what holds it.
struct url_writer {
    const treatment& how;
    writer& out;

    constexpr void operator()(std::string_view text) const {
        out.make_room();
        if (how.holder != url_holder::style)
            return html_escaper::escape(text, out);
        const auto put = [this](std::string_view piece) {
            out.make_room();
            if (how.decodes)
                html_escaper::escape(piece, out);
            else
                out(piece);
        };
        put_percent_encoded(text, "%/?#:@!$&*+,;=[]", put);
    }
};

/// The output since the URL began. Without `is_known`, it began too far back.
class url_so_far {
public:
    bool is_known = false;
    std::string_view text;

    constexpr url_so_far(const treatment& how, const writer& out) {
        const std::string_view recent = out.out.recent(out.at, memory_);
        std::size_t start = recent.size();
        while (start != 0 && !begins_after(how, recent[start - 1]))
            --start;
        is_known = start != 0;
        text = recent.substr(start);
        began_outside_ = out.out.size_at(out.at) - text.size() <= out.out.borrowed;
    }

    url_so_far(const url_so_far&) = delete;
    url_so_far& operator=(const url_so_far&) = delete;

    constexpr url_state state(const treatment& how) const {
        std::string_view url = text;
        if (how.holder == url_holder::refresh)
            url = url_of_refresh(without_leading(
                url, [](char c) { return is_digit(c) || c == '.' || is_space(c); }));
        else if (how.holder == url_holder::style && url.starts_with("&quot;"))
            url.remove_prefix(6);
        url_state reached{is_known ? url_part::start : url_part::dots};
        for (std::size_t at = 0; is_known && at != url.size() && reached.part != url_part::query;
             ++at)
            if (at == 0 || url[at - 1] != '&') // the `#` of a character reference
                read_url(reached, url[at]);
        return reached;
    }

    /// A helper may join several renders of its body, so no value in one may make a scheme.
    constexpr bool forbids_scheme(const url_state& reached) const {
        return began_outside_ && reached.part <= url_part::scheme;
    }

    constexpr url_state state_for_value(const treatment& how) const {
        const url_state reached = state(how);
        return forbids_scheme(reached) ? url_state{url_part::dots} : reached;
    }

private:
    /// No value leaves these characters as they are, or else they end its URL. An unquoted
    /// attribute may not hold a `=`.
    static constexpr bool begins_after(const treatment& how, char c) {
        if (how.holder == url_holder::style)
            return c == '(' || c == '"' || c == '\'';
        return c == (how.quote != 0 ? how.quote : '=') ||
               (how.holder == url_holder::srcset && c == ',') ||
               ((how.holder == url_holder::srcset || how.holder == url_holder::list) &&
                is_space(c));
    }

    bool began_outside_ = false;
    char memory_[buffer::remembered];
};

constexpr void put_whole_url(const treatment& how, std::string_view text, writer& out) {
    url_writer{how, out}(is_allowed_in(how, text) ? text : blocked_url);
}

/// Never leaves its part of the URL. What a helper has encoded is not encoded again.
constexpr void put_url_component(value_form form, std::string_view text, writer& out) {
    if (form == value_form::url_encoded)
        out(text);
    else
        url_escaper::escape(text, out);
}

/// After a lone `/`, one more would begin a host.
STUBBLE_NOINLINE constexpr std::string_view guard_root(const treatment& how, std::string_view text,
                                                       writer& out) {
    if (url_so_far(how, out).state(how).part != url_part::slash)
        return text;
    text = without_leading(text, [](char c) { return c == '/'; });
    if (text.empty() && how.guards_host &&
        (how.next == '/' || how.next == '\\' || how.next == '\0'))
        out(how.next == '\0' ? "./" : ".");
    return text;
}

constexpr void put_url_segment(const treatment& how, value_form form, std::string_view text,
                               writer& out) {
    if (text.empty() ? how.guards_host : form == value_form::url_encoded && text[0] == '/')
        [[unlikely]]
        text = guard_root(how, text, out);
    if (how.guards_dots && is_dot_segment(text)) [[unlikely]]
        put_stand_in_for_dots(text, out);
    else
        put_url_component(form, text, out);
}

/// A path, with its query and fragment. It may climb only as long as nothing is named before it.
constexpr void put_url_tail(const treatment& how, std::string_view text, bool may_climb,
                            writer& out) {
    const url_writer put{how, out};
    // In `srcset`, a comma may begin the next URL.
    std::string_view kept = ",%/?#@!$&'()*+;=:";
    kept.remove_prefix(how.holder == url_holder::srcset ? 1 : 0);
    const std::string_view query =
        without_leading(text, [](char c) { return c != '?' && c != '#'; });
    for_each_segment(text.substr(0, text.size() - query.size()), put,
                     [&](std::string_view segment) {
                         if (!may_climb && is_dot_segment(segment))
                             put_stand_in_for_dots(segment, put);
                         else
                             put_percent_encoded(segment, kept.substr(0, kept.size() - 1), put);
                     });
    put_percent_encoded(query, kept, put);
}

/// The host is whole, so anything more begins the path.
constexpr void put_after_host(const treatment& how, std::string_view text, writer& out) {
    if (text.empty() ? how.guards_host : !contains("/?#", text[0]))
        out("/");
    put_url_tail(how, text, true, out);
}

constexpr void put_keeping(const treatment& how, value_form form, std::string_view text,
                           std::string_view kept, writer& out) {
    // `kept` begins with `%`.
    put_percent_encoded(text, kept.substr(form == value_form::url_encoded ? 0 : 1),
                        url_writer{how, out});
}

constexpr void put_url_at(const treatment& how, const url_state& reached, value_form form,
                          std::string_view text, writer& out) {
    using enum url_part;
    const bool is_own = how.url != unknown;
    if (reached.part == start)
        put_whole_url(how, text, out);
    else if (reached.part == host && !(how.numbers_host && form == value_form::number))
        put_after_host(how, text, out);
    else if (reached.part == host_start && (is_own || how.may_follow_slash))
        put_keeping(how, form, text, how.next == how.quote && how.next != 0 ? "%:[]/" : "%:[]",
                    out);
    else if (reached.part == host_open || reached.part == host)
        put_keeping(how, form, text, "%", out);
    else if (reached.part == address)
        put_keeping(how, form, text, "%@+", out);
    else if (reached.part == payload)
        put_keeping(how, form, text, "%+/=", out);
    else if (reached.part == script || reached.part == media_type)
        return; // only a raw value can have begun it
    else if (reached.part >= query || how.may_follow_slash)
        put_url_segment(how, form, text, out);
    else if (reached.part >= colon && reached.part <= host_start && reached.part != slash)
        put_percent_encoded(text, "%/?#:@!$&*+;=[]", url_writer{how, out});
    else if (reached.part == dots && !reached.is_named && text.starts_with('/') &&
             out.out.byte_before(out.at) == '/')
        put_url_tail(how, text.substr(1), true, out);
    else
        put_url_tail(how, reached.part == slash ? guard_root(how, text, out) : text,
                     reached.part != segment && reached.part != scheme && !reached.is_named, out);
}

/// `text` from its first character that cannot go on with a scheme that is open before it.
constexpr std::string_view after_scheme(std::string_view text) {
    return without_leading(text, [](char c) {
        return is_scheme_character(c) || static_cast<unsigned char>(c) <= ' ';
    });
}

/// `is_held` says that the URL so far is held back, and will be checked as a whole.
STUBBLE_NOINLINE constexpr void put_url_continued(const treatment& how, value_form form,
                                                  std::string_view text, writer& out,
                                                  bool is_held) {
    // The template's own `&` must not begin a character reference with the value.
    if (how.decodes && out.out.byte_before(out.at) == '&' &&
        (text.starts_with('#') || contains(text, ';')))
        out("amp;");
    const url_state reached = how.url != url_part::unknown
                                  ? url_state{how.url}
                                  : url_so_far(how, out).state_for_value(how);
    if (is_held && (reached.part == url_part::start ||
                    (reached.part == url_part::scheme && !how.may_follow_slash &&
                     after_scheme(text).starts_with(':'))))
        url_writer{how, out}(text);
    else
        put_url_at(how, reached, form, text, out);
}

/// The template is about to write a scheme. What a value left open before it must not be its start.
STUBBLE_NOINLINE constexpr void close_open_scheme(const treatment& how, writer& out) {
    const url_so_far before(how, out);
    if (before.is_known ? before.state(how).part == url_part::scheme
                        : !before.text.empty() && after_scheme(before.text).empty())
        out("/");
    out.make_room();
}

constexpr void put_in_refresh(const treatment& how, std::string_view text, writer& out) {
    const url_so_far before(how, out);
    text_buffer whole;
    whole(before.text);
    whole(text);
    const url_state reached = before.state(how);
    const bool is_allowed =
        before.is_known && !before.forbids_scheme(reached) && is_allowed_refresh(whole);
    url_writer{how, out}(is_allowed ? text : reached.part == url_part::start ? blocked_url : "/");
}

} // namespace stubble::detail::inline escapes
