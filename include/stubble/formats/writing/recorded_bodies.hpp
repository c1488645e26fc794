#pragma once

// A block helper gets its body as finished text. That text is made by a copy of the page's writer,
// so its values are escaped for the place of the block. Most helpers return it as it is, somewhere
// in their result. There it is replaced by a recording of the body, which the page's own writer
// then judges along with the output around it.

#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/formats/writing/filter.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/recording.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace stubble::detail::formats {

using recorded_parts = recording<value_class>;

/// The bodies of one call.
class recorded_bodies {
public:
    /// Writes what the helper has returned, less the `dropped` blanks at its end.
    constexpr void put_result(std::string_view result, std::size_t dropped, writer& out) const {
        any_filter& page = any_filter::of(out.out);
        // A helper that has changed unescaped text has made a value of it.
        const value_class made = has_unescaped_ ? value_class::text : value_class::raw;
        const auto put = [&](std::string_view text) {
            if (made != value_class::raw && has_left_token_ && !text.empty())
                raise_error("stubble: the block begins within a field or scalar that needs quotes "
                            "as a whole; put the block around all of it");
            out.at = text.empty() ? out.at : page.put(out.at, made, text);
        };
        for (recording<bool> bodies{bodies_}; !bodies.is_at_end();) {
            const std::string_view body = bodies.take().text;
            recorded_parts parts{bodies.take().text};
            const std::size_t at = find_in(result, body);
            if (at == not_found || (body.empty() && !result.empty()))
                continue;
            put(result.substr(0, at));
            result.remove_prefix(at + body.size());
            while (!parts.is_at_end()) {
                auto [kind, text] = parts.take();
                if (kind == value_class::raw && parts.is_at_end() && result.empty())
                    text.remove_suffix(dropped <= text.size() ? dropped : 0);
                out.at = page.put(out.at, kind, text);
            }
        }
        put(result.substr(0, result.size() - (dropped <= result.size() ? dropped : 0)));
    }

    /// `is_apart` is false if the body has no text of its own, since quotes go around more than it.
    constexpr void add(std::string_view text, std::string_view parts, bool is_apart,
                       bool has_written) {
        has_unescaped_ = has_unescaped_ || !is_apart;
        has_left_token_ = has_left_token_ || (!is_apart && has_written);
        recording<bool>::add(bodies_, {}, text);
        recording<bool>::add(bodies_, {}, parts);
    }

private:
    /// Two pieces for each: its text, and its recording.
    text_buffer bodies_;
    bool has_unescaped_ = false;
    bool has_left_token_ = false;
};

template <class Writer>
class body_filter final : public filter_with<Writer> {
public:
    constexpr explicit body_filter(const writer& outer) : filter_with<Writer>(outer.out) {
        this->follow_unseen(outer.out, outer.at);
    }

    constexpr void pass_over(const char* /*at*/, value_class /*kind*/,
                             std::string_view /*text*/) override {}

    text_buffer made;
    text_buffer parts;

protected:
    constexpr void take(value_class kind, std::string_view text) override {
        recorded_parts::add(parts, kind, text);
        this->state.put(kind, text, made);
        this->held_size = parts.view().size();
    }
};

template <class Writer>
struct helper_bodies : recorded_bodies {
    static constexpr bool is_recorded = true;

    /// Runs `render(at, buffer)`, and returns the body's text. `outer` is where it is bound for.
    template <class Render>
    constexpr std::string record(writer& outer, const Render& render) {
        return record_in(*this, outer, render);
    }

    template <class Render>
    static constexpr std::string record_in(recorded_bodies& call, writer& outer,
                                           const Render& render) {
        any_filter::of(outer.out).catch_up(outer.at);
        body_filter<Writer> body(outer);
        excerpt<Writer> own;
        own.begin(body.state);
        body.catch_up(render(body.begin, body));
        const bool has_written = !body.made.view().empty();
        std::string_view text;
        const bool is_apart = own.end(body.state, body.made, text);
        text_buffer unescaped;
        for (recorded_parts rest{body.parts}; !is_apart && !rest.is_at_end();)
            unescaped(rest.take().text);
        std::string result;
        result.append(is_apart ? text : unescaped.view());
        call.add(result, body.parts, is_apart, has_written);
        return result;
    }
};

} // namespace stubble::detail::formats
