#pragma once

// Some values cannot be escaped by their place alone. What they become depends on the output around
// them, whichever blocks and partials write that. So contextual HTML watches its output: it follows
// each URL as it is written, and holds a value back until enough of what follows is known.

#include <stubble/base/search.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/url.hpp>
#include <stubble/html/links/direct_links.hpp>
#include <stubble/html/links/link.hpp>
#include <stubble/html/links/url_cursor.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/held_attributes.hpp>
#include <stubble/html/writing/held_output.hpp>
#include <stubble/html/writing/neighbour.hpp>
#include <stubble/html/writing/style.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::html {

class watcher : output_watcher {
public:
    /// With `records`, it holds everything until it is asked for it.
    constexpr explicit watcher(buffer& watched, bool records = false)
        : output_watcher{&take_leaving}, out_(watched), position_(watched.size_at(watched.begin)),
          is_holding_(records), records_(records) {
        attach();
    }
    watcher(const watcher&) = delete;
    watcher& operator=(const watcher&) = delete;
    constexpr ~watcher() { out_.watcher = nullptr; }

    static constexpr watcher& of(const buffer& watched) {
        return static_cast<watcher&>(*watched.watcher);
    }

    constexpr bool is_holding() const { return is_holding_; }

    STUBBLE_INLINE constexpr writer start(char* at) const { return {at, out_}; }

    /// The template's `text`, just written, has begun a URL and brought it to `cursor`.
    STUBBLE_INLINE constexpr char* begin_url(char* at, const url_cursor& cursor,
                                             const url_site& site, std::string_view text) {
        outer_loop_ = out_.loop;
        if (is_holding_) [[unlikely]]
            return hold(at, {{.kind = piece_kind::url_start, .site = site}, text});
        cursor_ = cursor;
        position_ = out_.size_at(at);
        return at;
    }

    /// The template's `text`, just written, `is_plain_path`. To say so spares reading it.
    STUBBLE_INLINE constexpr void pass_path(const char* at, std::string_view text) {
        const url_part part = cursor_.url.part;
        if (is_holding_ || cursor_.site.holder != url_holder::attribute ||
            cursor_.reference.is_open() || position_ + text.size() != out_.size_at(at) ||
            (part != url_part::host && part != url_part::dots && part != url_part::segment))
            return;
        cursor_.url.is_named = cursor_.url.is_named && part != url_part::host;
        read_path_run(cursor_.url, text);
        cursor_.is_in_value = false;
        position_ += text.size();
    }

    /// For a value of `form` whose treatment is `place::url`.
    STUBBLE_INLINE constexpr char* put_in_url(char* at, const treatment& how, value_form form,
                                              std::string_view text) {
        if (!std::is_constant_evaluated() && how.quote != 0 && !how.is_in_comment &&
            how.holder == url_holder::attribute && form <= value_form::json)
            return ends_path(how) ? try_directly<true>(at, how, text.data(), text.size(), form)
                                  : try_directly<false>(at, how, text.data(), text.size(), form);
        return put_any_link(at, how, text.data(), text.size(), form);
    }

    /// Writes a value or a gap, or holds it if what follows is not known yet.
    STUBBLE_NOINLINE constexpr char* put(char* at, const piece& value) {
        if (is_holding_ || !value.how.next.is_known)
            return hold(at, value);
        catch_up(at);
        piece_reader rest{{},
                          {&value.how.next.delimiter, value.how.next.delimiter != '\0' ? 1U : 0U}};
        host_ending host;
        return write(at, value, rest, host);
    }

    /// For a block that has written nothing. That matters only where a slash could begin a host.
    STUBBLE_NOINLINE constexpr char* put_gap(char* at) {
        if (!is_holding_)
            catch_up(at);
        return is_holding_ || may_begin_host(cursor_.url) ? hold(at, {{piece_kind::gap}, {}}) : at;
    }

    /// Is called while it holds, before the template's `text` is written.
    STUBBLE_NOINLINE constexpr char* see_text(char* at, std::string_view text) {
        url_cursor probe{latest_site_, {url_part::segment}};
        probe.read_text(text);
        if (records_ || is_within_held_tag(text) || probe.is_open() || text == "." ||
            without_leading(text, is_style_name_character).empty())
            return at;
        return release(at, text);
    }

    /// The template's `text`, just written, has begun a tag that may get attributes from the data.
    STUBBLE_NOINLINE constexpr char* begin_tag(char* at, std::string_view text) {
        return hold(at, {{piece_kind::tag_start}, text});
    }

    /// Holds one of those, since the template may yet write the same.
    STUBBLE_NOINLINE constexpr char* put_attribute(char* at, std::string_view whole) {
        return hold(at, {{piece_kind::attribute}, whole});
    }

    /// Reads the template's `text`, which is not written.
    constexpr char* pass_over(char* at, std::string_view text) {
        at = is_holding_ ? release(at, text) : at;
        catch_up(at);
        cursor_.read_text(text);
        return at;
    }

    /// Writes all that it holds.
    constexpr char* finish(char* at) { return is_holding_ ? release(at, {}) : at; }

    /// Lets a recording know of the loops that `outer` is in.
    constexpr void share_loops_of(const watcher& outer) {
        out_.loop = outer.out_.loop;
        outer_loop_ = outer.outer_loop_;
    }

    /// The pieces that were recorded.
    constexpr std::string_view recording(char* at) {
        take_written(at);
        return held_;
    }

    /// Takes the pieces of a recording as if they were written here.
    constexpr char* replay(char* at, std::string_view pieces) {
        at = hold(at, {});
        held_(pieces);
        held_size = held_.view().size();
        for (piece_reader rest{{pieces}, {}}; !rest.is_at_end();)
            note_site(rest.take());
        return at;
    }

    /// Begins where `outer` stands. No value may then make a scheme for the URL that is open.
    constexpr char* go_on_from(char* at, watcher& outer, char*& outer_at) {
        outer_at = outer.hold(outer_at, {});
        cursor_ = outer.cursor_;
        at = finish(replay(at, outer.held_));
        catch_up(at);
        if (cursor_.url.part <= url_part::scheme)
            cursor_ = {cursor_.site, {url_part::dots}};
        return at;
    }

private:
    /// Where g++ 16 sees this and not that the destructor undoes it, it warns of a dangling
    /// pointer.
    STUBBLE_NOINLINE constexpr void attach() { out_.watcher = this; }

    STUBBLE_NOINLINE constexpr char* put_any_link(char* at, const treatment& how, const char* chars,
                                                  std::size_t size, value_form form) {
        return put(at, {{piece_kind::value, form, out_.loop != outer_loop_, how}, {chars, size}});
    }

    /// After a value that `EndsPath` nothing need be remembered. Each way out of here is a tail
    /// call.
    template <bool EndsPath>
    STUBBLE_NOINLINE char* try_directly(char* at, const treatment& how, const char* chars,
                                        std::size_t size, value_form form) {
        if (is_holding_ || out_.size_at(at) != position_) [[unlikely]]
            return catch_up_and_try(at, how, chars, size, form);
        switch (role_of(cursor_, how, {chars, size})) {
        case link_role::nothing: return at;
        case link_role::whole: return put_whole<EndsPath>(at, how, chars, size, form);
        case link_role::unchecked: return put_if_whole<EndsPath>(at, how, chars, size, form);
        case link_role::host: return put_whole<false>(at, how, chars, size, form);
        case link_role::path:
#ifdef STUBBLE_USES_AVX2
            if (has_avx2())
                return put_path_with_avx2<EndsPath>(at, chars, size);
#endif
            return put_path_with_baseline<EndsPath>(at, chars, size);
        case link_role::segment:
            if (!EndsPath)
                return put_inner_segment(at, chars, size);
            cursor_.site = {};
            return escape_scanned<url_rules<>>(at, out_, chars, size);
        case link_role::address: return put_address(at, {chars, size});
        case link_role::depends: break;
        }
        return put_any_link(at, how, chars, size, form);
    }

    STUBBLE_NOINLINE char* catch_up_and_try(char* at, const treatment& how, const char* chars,
                                            std::size_t size, value_form form) {
        if (owes_gap_ && size != 0 && out_.size_at(at) == position_)
            is_holding_ = owes_gap_ = false;
        else if (!is_holding_)
            catch_up(at);
        return is_holding_      ? put_any_link(at, how, chars, size, form)
               : ends_path(how) ? try_directly<true>(at, how, chars, size, form)
                                : try_directly<false>(at, how, chars, size, form);
    }

    template <bool EndsPath>
    STUBBLE_NOINLINE char* put_if_whole(char* at, const treatment& how, const char* chars,
                                        std::size_t size, value_form form) {
        return is_whole_url(how, {chars, size}) ? put_whole<EndsPath>(at, how, chars, size, form)
                                                : put_any_link(at, how, chars, size, form);
    }

    template <bool EndsPath>
    STUBBLE_INLINE char* put_whole(char* at, const treatment& how, const char* chars,
                                   std::size_t size, value_form form) {
        if (EndsPath) {
            cursor_.site = {};
            return escape_scanned<html_rules>(at, out_, chars, size);
        }
#ifdef STUBBLE_USES_AVX2
        if (has_avx2())
            return put_start_with_avx2(at, how, chars, size, form);
#endif
        return put_start_with_baseline(at, how, chars, size, form);
    }

    STUBBLE_NOINLINE char* put_inner_segment(char* at, const char* chars, std::size_t size) {
        cursor_.url = {url_part::segment, true};
        return write_unread(
            [&]() STUBBLE_INLINE { return escape_scanned<url_rules<>>(at, out_, chars, size); });
    }

    /// Runs `write()`, whose output `cursor_` must not take for the template's text.
    template <class Write>
    STUBBLE_INLINE char* write_unread(const Write& write) {
        is_writing_ = true;
        char* const end = write();
        is_writing_ = false;
        position_ = out_.size_at(end);
        return end;
    }

    STUBBLE_NOINLINE char* put_address(char* at, std::string_view text) {
        return write_unread([&] {
            writer out{at, out_};
            escapes::put_percent_encoded(text, "@+", [&](std::string_view run) { out(run); });
            return out.at;
        });
    }

    template <bool EndsPath, class Whole>
    STUBBLE_INLINE char* put_path(char* at, std::string_view text) {
        const auto write = [&]() STUBBLE_INLINE {
            writer out{at, out_};
            html::put_path_directly<Whole>(cursor_, text, EndsPath, out);
            return out.at;
        };
        if (!EndsPath)
            return write_unread(write);
        cursor_.site = {};
        return write();
    }

    /// A whole URL that more follows, or a host that is only a name.
    template <class Whole>
    STUBBLE_INLINE char* put_start(char* at, const treatment& how, std::string_view text,
                                   value_form form) {
        if (text.size() > whole_text_size) [[unlikely]]
            return put_any_start(at, how, text);
        const Whole whole(text);
        if (cursor_.url.part != url_part::start && whole.template find<url_rules<>::special>() != 0)
            return put_any_link(at, how, text.data(), text.size(), form);
        if (whole.template find<run_stops>() != 0) [[unlikely]]
            return put_any_start(at, how, text);
        whole.store(at);
        position_ += text.size();
        const std::size_t read = cursor_.read_first_run(text, whole, 0);
        cursor_.is_in_value = true;
        return read == text.size() && !may_begin_host(cursor_.url)
                   ? at + text.size()
                   : end_start(at + text.size(), how, text.substr(read));
    }

    STUBBLE_NOINLINE char* put_any_start(char* at, const treatment& how, std::string_view text) {
        return end_start(write_unread([&] {
                             return escape_scanned<html_rules>(at, out_, text.data(), text.size());
                         }),
                         how, text);
    }

    /// If the value ends where a slash would begin a host, what follows must be seen, as after a
    /// gap.
    STUBBLE_NOINLINE char* end_start(char* at, const treatment& how, std::string_view unread) {
        if (!unread.empty())
            cursor_.read_value(unread);
        cursor_.is_in_value = true;
        if (!cursor_.is_open() || !may_begin_host(cursor_.url))
            return at;
        if (how.next.is_known)
            return put(at, {{.kind = piece_kind::gap, .how = how}, {}});
        is_holding_ = owes_gap_ = true;
        latest_site_ = cursor_.site;
        return at;
    }

    template <bool EndsPath>
    STUBBLE_NOINLINE char* put_path_with_baseline(char* at, const char* chars, std::size_t size) {
        return put_path<EndsPath, baseline_text>(at, {chars, size});
    }

    STUBBLE_NOINLINE char* put_start_with_baseline(char* at, const treatment& how,
                                                   const char* chars, std::size_t size,
                                                   value_form form) {
        return put_start<baseline_text>(at, how, {chars, size}, form);
    }

#ifdef STUBBLE_USES_AVX2
    template <bool EndsPath>
    STUBBLE_AVX2 STUBBLE_INLINE_CALLEES STUBBLE_NOINLINE char*
    put_path_with_avx2(char* at, const char* chars, std::size_t size) {
        return put_path<EndsPath, avx2_text>(at, {chars, size});
    }

    STUBBLE_AVX2 STUBBLE_INLINE_CALLEES STUBBLE_NOINLINE char*
    put_start_with_avx2(char* at, const treatment& how, const char* chars, std::size_t size,
                        value_form form) {
        return put_start<avx2_text>(at, how, {chars, size}, form);
    }
#endif

    static constexpr std::string_view take_leaving(output_watcher& base, std::string_view piece,
                                                   std::size_t offset) {
        auto& self = static_cast<watcher&>(base);
        if (self.is_writing_ || (!self.is_holding_ && !self.cursor_.is_open()))
            return piece;
        const std::size_t seen = self.position_ - offset;
        if (self.is_holding_) {
            self.add_held({}, piece.substr(seen));
            return piece.substr(0, seen);
        }
        self.cursor_.read_text(piece.substr(seen));
        self.position_ = offset + piece.size();
        return piece;
    }

    /// What was written since `position_`. All of it is the template's own, and is still in the
    /// buffer.
    constexpr std::string_view unseen(const char* at) const {
        const std::size_t size = out_.size_at(at) - position_;
        return {at - size, size};
    }

    STUBBLE_NOINLINE constexpr void catch_up(const char* at) {
        if (cursor_.is_open() && out_.size_at(at) != position_)
            cursor_.read_text(unseen(at));
        position_ = out_.size_at(at);
    }

    /// Every text of a held tag is announced, so its end is the first `>` outside quotes.
    constexpr bool is_within_held_tag(std::string_view text) {
        for (std::size_t at = 0; holds_tag_ && at != text.size(); ++at) {
            tag_quote_ = quote_after(tag_quote_, text[at]);
            holds_tag_ = tag_quote_ != 0 || text[at] != '>';
        }
        return holds_tag_;
    }

    constexpr void add_held(const piece_header& header, std::string_view text) {
        if (std::exchange(owes_gap_, false))
            add_held({piece_kind::gap}, {});
        // What many empty values in a row do to a URL, the first few have done.
        constexpr unsigned many = 8;
        const bool is_empty =
            text.empty() && (header.kind == piece_kind::gap || header.how.at == place::url);
        empty_count_ = is_empty ? empty_count_ + 1 : 0;
        has_empty_value_ = is_empty && has_empty_value_;
        if (empty_count_ > many && (header.kind == piece_kind::gap || has_empty_value_))
            return;
        has_empty_value_ = has_empty_value_ || (is_empty && header.kind == piece_kind::value);
        held_pieces::add(held_, header, text);
        held_size = held_.view().size();
    }

    constexpr char* take_written(char* at) {
        const std::string_view text = unseen(at);
        if (std::exchange(owes_gap_, false))
            add_held({piece_kind::gap}, {});
        if (!text.empty())
            add_held({}, text);
        return at - text.size();
    }

    constexpr void note_site(const piece& held) {
        if (held.kind == piece_kind::url_start)
            latest_site_ = held.site;
        if (held.kind == piece_kind::tag_start ||
            (held.kind == piece_kind::attribute && !holds_tag_)) {
            holds_tag_ = true;
            tag_quote_ = 0;
            for (const char c : held.kind == piece_kind::tag_start ? held.text : "")
                tag_quote_ = quote_after(tag_quote_, c);
        }
    }

    STUBBLE_NOINLINE constexpr char* hold(char* at, const piece& next) {
        if (!std::exchange(is_holding_, true)) {
            catch_up(at);
            latest_site_ = cursor_.site;
        }
        note_site(next);
        at = take_written(at);
        if (next.kind != piece_kind::text)
            add_held(next, next.text);
        return at;
    }

    STUBBLE_NOINLINE constexpr char* release(char* at, std::string_view following) {
        at = take_written(at);
        is_holding_ = holds_tag_ = has_empty_value_ = false;
        empty_count_ = 0;
        host_ending host;
        held_attributes attributes;
        for (piece_reader rest{{held_}, following}; !rest.held.is_at_end();) {
            piece next = rest.take();
            if (next.kind == piece_kind::tag_start || next.kind == piece_kind::text)
                attributes.see(next);
            if (next.kind == piece_kind::url_start) {
                cursor_ = cursor_after(next.site, next.text);
            } else if (next.kind == piece_kind::attribute) {
                at = attributes.write(at, out_, next, rest);
                catch_up(at);
            } else if (next.kind == piece_kind::text) {
                at = write_text(at, out_, next.text);
                catch_up(at);
            } else if (next.kind != piece_kind::tag_start) {
                next.how.next = neighbour_of(next.how, text_at_start(rest), true);
                at = write(at, next, rest, host);
            }
        }
        held_.clear();
        held_size = 0;
        return out_.make_room(at);
    }

    /// Enough of the text before the next value to tell what it does to a value before it.
    static constexpr text_buffer text_at_start(piece_reader rest) {
        return text_buffer([&](text_buffer& text) {
            for (piece next = rest.take_written(); !next.text.empty() && text.view().size() < 64;
                 next = rest.take_written()) {
                if (next.kind != piece_kind::text && next.how.at != place::style_value &&
                    next.how.at != place::style_name)
                    return;
                text(next.text.substr(0, 64));
            }
        });
    }

    STUBBLE_NOINLINE constexpr char* write(char* at, piece value, piece_reader& rest,
                                           host_ending& host) {
        writer out{out_.make_room(at), out_};
        is_writing_ = true;
        std::string_view last = cut_end_of_comment(value.how, value.text);
        // If that was the whole value, it must not pass for an empty one, and go on with a host.
        if (value.how.at == place::url && value.text.empty() && !last.empty()) {
            value.text = std::exchange(last, {});
            value.form = value_form::url_encoded;
        }
        if (value.how.at == place::url || value.kind != piece_kind::value)
            link_writer(cursor_, rest, host, out).put(value);
        else if (value.how.is_code)
            put_token(value.how, value.form, value.text, out, out_.size_at(out.at) == token_end_);
        else
            put_before_neighbour(value.how, value.form, value.text, out);
        out(last);
        is_writing_ = false;
        position_ = out_.size_at(out.at);
        token_end_ = value.text.empty() && value.form != value_form::null ? token_end_ : position_;
        return out.at;
    }

    buffer& out_;
    url_cursor cursor_;
    /// While it holds: that of the latest URL, which `cursor_` may not have reached yet.
    url_site latest_site_ = no_url_site;
    /// The size of the output that `cursor_` has read, or from which on it is held.
    std::size_t position_;
    /// Where the latest value ended.
    std::size_t token_end_ = 0;
    const loop_progress* outer_loop_ = nullptr;
    bool is_holding_;
    bool records_;
    /// It holds only a gap, which is not stored yet. A value that follows makes it needless.
    bool owes_gap_ = false;
    /// Whether it holds a tag for the sake of its attributes, and the quote that is open in that.
    bool holds_tag_ = false;
    char tag_quote_ = 0;
    /// How many of the latest pieces are empty parts of a URL, and whether one of them is a value.
    unsigned empty_count_ = 0;
    bool has_empty_value_ = false;
    /// While it is set, what leaves the buffer is a value, and must not be read as the template's
    /// text.
    bool is_writing_ = false;
    text_buffer held_;
};

} // namespace stubble::detail::html
