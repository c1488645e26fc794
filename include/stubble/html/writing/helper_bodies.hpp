#pragma once

// A block helper gets its body as finished text, so the values in it are escaped without knowing
// what follows the block. Most helpers return that text as it is, somewhere in their result. There
// it is replaced by a recording of the body, and so is judged along with the output around it.

#include <stubble/base/search.hpp>
#include <stubble/html/writing/held_output.hpp>
#include <stubble/html/writing/watcher.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/sinks.hpp>
#include <stubble/output/text_buffer.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace stubble::detail::html {

class helper_bodies {
public:
    static constexpr bool is_recorded = true;

    /// Runs `render(at, buffer)`, and returns the body's text. `outer` is where it is bound for.
    template <class Render>
    constexpr std::string record(writer& outer, const Render& render) {
        text_buffer pieces;
        output::collect<nested_buffer_size>([&](char* at, buffer& to) {
            watcher recorder(to, true);
            recorder.share_loops_of(watcher::of(outer.out));
            pieces(recorder.recording(render(at, to)));
            return to.begin;
        });
        std::size_t start = 0;
        const std::string text = output::collect<nested_buffer_size>([&](char* at, buffer& to) {
                                     to.follow(outer.out, outer.at);
                                     const std::size_t followed = to.size_at(at);
                                     watcher judge(to);
                                     at = judge.go_on_from(at, watcher::of(outer.out), outer.at);
                                     start = to.size_at(at) - followed;
                                     return judge.finish(judge.replay(at, pieces));
                                 }).substr(start);
        recording<bool>::add(bodies_, {}, text);
        recording<bool>::add(bodies_, {}, pieces);
        return text;
    }

    /// Writes what the helper has returned. Blanks at its end do no harm here.
    constexpr void put_result(std::string_view result, std::size_t /*dropped*/, writer& out) const {
        watcher& judge = watcher::of(out.out);
        bool has_changed_body = false;
        for (recording<bool> bodies{bodies_}; !bodies.is_at_end();) {
            const std::string_view body = bodies.take().text;
            const std::string_view pieces = bodies.take().text;
            const std::size_t at = find_in(result, body);
            has_changed_body = has_changed_body || at == not_found;
            if (at == not_found)
                continue;
            out(result.substr(0, at));
            out.at = judge.replay(out.at, pieces);
            result.remove_prefix(at + body.size());
        }
        out(result);
        if (has_changed_body)
            out.at = judge.put(out.at, {{piece_kind::helper_end}, {}});
    }

private:
    /// Two pieces for each: its text, and its recording.
    text_buffer bodies_;
};

} // namespace stubble::detail::html
