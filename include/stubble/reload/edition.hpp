#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/escapes/html_watcher.hpp>
#include <stubble/escapes/links/url_cursor.hpp>
#include <stubble/escapes/treatment.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/reload/contexts.hpp>
#include <stubble/reload/decode.hpp>
#include <stubble/reload/parsed_file.hpp>
#include <stubble/reload/runtime.hpp>
#include <stubble/reload/text_table.hpp>
#include <stubble/render/watched.hpp>
#include <stubble/syntax/tree.hpp>

#include <forward_list>
#include <mutex>
#include <optional>
#include <string>
#include <utility>

namespace stubble::detail::reload {

/// A file as it was at one moment, beside the one that was built. Threads may share it.
class edition {
public:
    edition(const parsed_file& built, decoded read)
        : built_(built), edited_(std::move(read.text), built.input()) {
        if (!read.error.empty())
            error_ = edited_.message_at(edited_.line_at(edited_.input().text.size()),
                                        read.error + "; save the file as UTF-8");
        else if (!edited_.error().ok())
            error_.append("stubble: ")
                .append(edited_.error().message())
                .append("; mend the file, and rebuild the program if its tags have changed");
        else if (built.settings() != edited_.settings())
            error_ = edited_.message_at(1, "the settings have changed; rebuild the program");
        else if (const unsigned line = table_.emplace(built, edited_).line_of_change(); line != 0)
            error_ = edited_.message_at(line, "the tags have changed; rebuild the program");
    }

    bool is_usable() const { return error_.empty(); }

    /// Raises the error of a file that cannot be used.
    const text_table& table() const {
        if (!table_ || !is_usable())
            raise_without_place(error_.c_str());
        return *table_;
    }

    const parsed_file& file() const { return edited_; }
    const node& tag(unsigned built_index) const { return edited_[table().twin_of(built_index)]; }

    /// `range` is known by its address.
    void require_same_contexts(const escaped_range& range) const {
        if (!is_as_built() && !checked(range).error().empty())
            raise_without_place(checked(range).error().c_str());
    }

    void require_same_entry(const escaped_range& range, unsigned index) const {
        if (!is_as_built() && checked(range).has_moved(index))
            raise_without_place(context_check::message_at(edited_, tag(index).tag_offset).c_str());
    }

    void write(const gap& text, writer& out, const text_style& style) const {
        if (style.range.follows != escaped_range::kind::html || text.text.empty())
            return text.write(out, style.indent);
        render::announce_text(out, text.text);
        text.write(out, style.indent);
        const url_site site = checked(style.range).url_after(text.end - 1);
        if (site.holder != url_holder::none && start_of_url(site, text.text) != 0)
            out.at = html_watcher::of(out.out).begin_url(out.at, cursor_after(site, text.text),
                                                         site, text.text);
    }

    void require_same_literal(syntax::term_id id) const {
        if (table().literal(id) != built_.literal(id))
            raise_without_place(
                edited_
                    .message_at(
                        edited_.line_at(edited_.term(id).text.offset),
                        "the compiler has read this text, and it has changed; rebuild the program")
                    .c_str());
    }

    void require_same_body(unsigned index) const {
        if (built_.view(built_[index].body) != edited_.view(tag(index).body))
            raise_without_place(edited_
                                    .message_at(edited_.line_at(tag(index).tag_offset),
                                                "this block has changed, and its helper reads "
                                                "`body.source`; rebuild the program")
                                    .c_str());
    }

private:
    bool is_as_built() const { return built_.input().text == edited_.input().text; }

    const context_check& checked(const escaped_range& range) const {
        const std::scoped_lock lock(mutex_);
        for (const auto& [key, check] : checks_)
            if (key == &range)
                return check;
        return checks_.emplace_front(&range, context_check(built_, edited_, table(), range)).second;
    }

    const parsed_file& built_;
    parsed_file edited_;
    std::optional<text_table> table_;
    std::string error_;
    mutable std::mutex mutex_;
    mutable std::forward_list<std::pair<const escaped_range*, context_check>> checks_;
};

} // namespace stubble::detail::reload
