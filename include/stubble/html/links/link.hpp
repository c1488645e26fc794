#pragma once

// Writes a value into a URL, given all that stands before it and after it. docs/safety.md has the
// rules, under "Links".

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/url_path.hpp>
#include <stubble/html/links/lookahead.hpp>
#include <stubble/html/links/path_runs.hpp>
#include <stubble/html/links/url_check.hpp>
#include <stubble/html/links/url_cursor.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/held_output.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::html {

/// Stands for a host that is missing, so that the path after it does not become one.
inline constexpr std::string_view missing_host = "about.invalid";

/// A path may have `..` only as long as nothing is named before it.
constexpr bool may_climb(const url_state& url) {
    return url.part != url_part::segment && url.part != url_part::scheme && !url.is_named;
}

/// For a path that goes on with the value before it.
STUBBLE_INLINE constexpr std::string_view
without_doubled_slash(const url_state& url, std::string_view text, const writer& out) {
    if (url.part == url_part::slash)
        return without_leading(text, is_slash);
    const bool follows_root =
        url.part == url_part::dots && !url.is_named && out.out.byte_before(out.at) == '/';
    text.remove_prefix(follows_root && text.starts_with('/') ? 1 : 0);
    return text;
}

/// `rest` is moved on past any later values that are replaced along with this one.
class link_writer {
public:
    constexpr link_writer(url_cursor& cursor, piece_reader& rest, host_ending& host, writer& out)
        : cursor_(cursor), rest_(rest), host_(host), out_(out) {}

    constexpr void put(const piece& value) {
        value_ = &value;
        // The template's own `&` must not begin a character reference with the value.
        if (cursor_.reference.is_open() && !value.text.empty()) {
            if (cursor_.reference.is_lone_ampersand() &&
                (value.text[0] == '#' || contains(value.text, ';')))
                out_("amp;");
            cursor_.end_reference(false);
        }
        if (value.kind == piece_kind::value)
            put_text(value.text);
        if (cursor_.is_open() && !cursor_.list.in_descriptor)
            keep_rest_in_place();
    }

    /// Writes text that is right as a URL, escaped for what holds it.
    STUBBLE_NOINLINE constexpr void operator()(std::string_view text) const {
        if (value_->how.holder == url_holder::style)
            escapes::put_percent_encoded(text, "%/?#:@!$&*+,;=[]",
                                         [this](std::string_view part) { write(part); });
        else
            write(text);
    }

private:
    STUBBLE_NOINLINE constexpr void write(std::string_view text) const {
        cursor_.read_value(text);
        out_.make_room();
        if (value_->how.decodes)
            html_escaper::escape(text, out_);
        else
            out_(text);
    }

    constexpr void put_text(std::string_view text) {
        using enum url_part;
        const url_part part =
            cursor_.is_open() && !cursor_.list.in_descriptor ? cursor_.url.part : query;
        if (value_->form == value_form::trusted_url && part != query)
            put_free(text);
        else if (cursor_.is_before_refresh_url() || cursor_.refresh == refresh_part::no_refresh)
            put_in_refresh(text);
        else if (part == start)
            put_whole(text);
        else if (part >= host_start && part <= host && (cursor_.has_own_host || part != host_start))
            put_in_host(text);
        else if (part == address || part == payload)
            put_encoded(text, part == address ? "%@+" : "%+/=");
        else if (part == script || part == media_type) // only a raw value can have begun it
            (*this)(value_->form == value_form::number ? text : "");
        else if (part >= query || !cursor_.is_in_value)
            put_segment(text);
        else
            continue_value(text, part);
    }

    /// Goes on with a scheme, a host or a path that the value before has begun.
    constexpr void continue_value(std::string_view text, url_part part) {
        using enum url_part;
        if (part >= colon && part <= host_start && part != slash)
            escapes::put_percent_encoded(text, "%/?#:@!$&*+;=[]", *this);
        else if (part == scheme && joins_allowed_scheme())
            put_free(text);
        else
            put_path(without_doubled_slash(cursor_.url, text, out_), may_climb(cursor_.url));
    }

    constexpr void put_free(std::string_view text) {
        (*this)(text);
        cursor_.is_in_value = cursor_.is_in_value || !text.empty();
    }

    /// `kept` begins with `%`, which stays only in what a helper has encoded.
    STUBBLE_NOINLINE constexpr void put_encoded(std::string_view text,
                                                std::string_view kept) const {
        escapes::put_percent_encoded(
            text, kept.substr(value_->form == value_form::url_encoded ? 0 : 1), *this);
    }

    constexpr void put_whole(std::string_view text) {
        if (!is_allowed_in(value_->how.holder, text, value_->how.is_image) ||
            makes_forbidden_scheme(text))
            put_free(blocked_url);
        else if (value_->how.holder == url_holder::srcset)
            put_candidates(text);
        else
            put_free(text);
    }

    constexpr bool makes_forbidden_scheme(std::string_view text) {
        if (!after_scheme(text).empty())
            return false;
        url_cursor after = cursor_;
        after.read_value(text);
        after.is_in_value = true;
        if (after.url.part != url_part::scheme)
            return false;
        const scheme_ending ending(after, rest_, true);
        if (!ending.is_forbidden || ending.has_own_scheme)
            return false;
        rest_ = ending.after_values;
        return true;
    }

    constexpr bool joins_allowed_scheme() const {
        url_cursor after = cursor_;
        after.read_value(value_->text);
        return ends_scheme(cursor_, *value_) && is_allowed_scheme(after.scheme);
    }

    /// A space in `srcset` ends a URL only where a descriptor, such as `2x`, or a comma is beside
    /// it.
    STUBBLE_COLD constexpr void put_candidates(std::string_view text) {
        for (std::size_t at = find_in(text, ' '); at != not_found; at = find_in(text, ' ')) {
            put_free(text.substr(0, at));
            text.remove_prefix(at + 1);
            const std::string_view unit =
                without_leading(text, [](char c) { return is_digit(c) || c == '.' || c == ' '; });
            const bool has_descriptor = unit.size() != text.size() && !unit.empty() &&
                                        contains("xwh", unit[0]) &&
                                        (unit.size() == 1 || unit[1] == ',' || unit[1] == ' ');
            const bool separates = has_descriptor || text.empty() || cursor_.list.after_comma ||
                                   cursor_.list.in_descriptor ||
                                   cursor_.url.part == url_part::start;
            put_free(separates ? " " : "%20");
        }
        put_free(text);
    }

    /// The value may hold the delay of a refresh, and its URL too.
    STUBBLE_COLD constexpr void put_in_refresh(std::string_view text) {
        url_cursor after = cursor_;
        std::size_t start = 0;
        for (; start != text.size() && after.is_before_refresh_url(); ++start)
            after.read_value(text.substr(start, 1));
        const std::string_view url = url_of_refresh(text.substr(start != 0 ? start - 1 : 0));
        if (after.refresh <= refresh_part::gap || after.refresh == refresh_part::no_refresh ||
            is_allowed_url(url, false) || (value_->how.may_be_prose && is_prose(url)))
            put_free(text);
        else
            put_free(cursor_.refresh == refresh_part::delay ? "/" : blocked_url);
    }

    /// As in "10 tips: read on".
    static constexpr bool is_prose(std::string_view url) {
        url_state read;
        const std::size_t colon = find_in(url, ':');
        for (const char c : url.substr(0, colon + 1))
            read_url(read, c);
        return read.part == url_part::colon &&
               (contains(url.substr(0, colon), ' ') || url.substr(colon).starts_with(": "));
    }

    constexpr void put_in_host(std::string_view text) {
        const piece_reader ahead = cursor_.has_own_host ? rest_ : piece_reader{};
        host_.look(ahead);
        const piece next = piece_reader(ahead).take_written();
        const char own = next.kind == piece_kind::text && !next.text.empty() ? next.text[0] : '\0';
        const bool is_end = next.text.empty() || (own != '\0' && own == cursor_.site.quote);
        const bool is_unnamed = !cursor_.url.is_named && !cursor_.is_in_value;
        const bool host_goes_on =
            host_.has_domain() || host_.has_user() || (is_unnamed && is_in_host_name(own));
        if (cursor_.url.part == url_part::host_start && !host_goes_on)
            put_encoded(text, is_end ? "%:[]/" : "%:[]");
        else if (cursor_.url.part != url_part::host || host_goes_on ||
                 (host_.has_port() && (is_unnamed || cursor_.is_in_value)) ||
                 (is_unnamed && value_->form == value_form::number))
            put_encoded(text, "%");
        else
            put_after_host(text);
        cursor_.is_in_value = cursor_.is_in_value || !text.empty();
    }

    /// The host is whole, so anything more begins the path.
    constexpr void put_after_host(std::string_view text) {
        const char first = text.empty() ? next_own_character(rest_, cursor_.site) : text[0];
        if ((first != '\0' || !text.empty()) && !contains("/?#", first) &&
            (!text.empty() || !cursor_.is_in_value))
            (*this)("/");
        put_path(text, true);
    }

    STUBBLE_NOINLINE constexpr void put_path(std::string_view text, bool climbs) const {
        // In `srcset`, a comma may begin the next URL.
        const std::string_view kept =
            kept_in_path.substr(cursor_.site.holder == url_holder::srcset ? 1 : 0);
        html::for_each_path_run(text, 0, climbs, [&](std::string_view run) {
            escapes::put_percent_encoded(run, kept, *this);
        });
    }

    constexpr void put_segment(std::string_view text) const {
        const bool is_encoded = value_->form == value_form::url_encoded;
        const url_part part = cursor_.is_open() ? cursor_.url.part : url_part::query;
        if (is_encoded &&
            (part == url_part::slash || part == url_part::colon_slash || part == url_part::colon))
            text = without_leading(text, is_slash);
        if ((part == url_part::slash || part == url_part::dots) && is_dot_segment(text) &&
            !names_segment(rest_))
            (*this)(escapes::stand_in_for_dots(text));
        else
            put_encoded(text, is_encoded ? "%/" : "%");
    }

    /// The template's text after a value must mean what it would after any other value.
    constexpr void keep_rest_in_place() const {
        const url_part part = cursor_.url.part;
        if (part == url_part::scheme && value_->kind != piece_kind::gap &&
            value_->form != value_form::trusted_url) {
            (*this)(scheme_ending(cursor_, rest_, false).is_forbidden ? "/" : "");
        } else if (would_open_css_string()) {
            (*this)(blocked_url);
        } else if (is_slash(next_own_character(rest_, cursor_.site))) {
            // A browser reads `//x` and `https:///x` as the host `x`.
            if (part == url_part::slash || part == url_part::colon_slash)
                (*this)(".");
            else if (part == url_part::host_start && skips_extra_slashes())
                (*this)(missing_host);
        }
    }

    /// In `url({{a}}'`, the quote begins a string only if the value is empty.
    constexpr bool would_open_css_string() const {
        if (cursor_.site.holder != url_holder::style || cursor_.site.opener != '(' ||
            cursor_.url.part != url_part::start || value_->kind != piece_kind::value)
            return false;
        const char next = next_own_character(rest_, cursor_.site);
        return next == '"' || next == '\'';
    }

    constexpr bool skips_extra_slashes() const {
        const name_hash name = cursor_.scheme;
        return name == 0 || name == "http"_name || name == "https"_name || name == "ws"_name ||
               name == "wss"_name || name == "ftp"_name;
    }

    url_cursor& cursor_;
    piece_reader& rest_;
    host_ending& host_;
    writer& out_;
    const piece* value_ = nullptr;
};

} // namespace stubble::detail::html
