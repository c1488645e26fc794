#pragma once

#include <stubble/output/buffer.hpp>
#include <stubble/output/sinks.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace stubble::detail::inline output {

/// For a render that needs nothing beside its buffer.
struct no_watcher {
    constexpr explicit no_watcher(buffer& to) : out(to) {}

    STUBBLE_INLINE constexpr writer start(char* at) const { return {at, out}; }
    static constexpr char* finish(char* at) { return at; }

    buffer& out;
};

/// Makes the text of a block helper's body, where nothing around the block matters but its column.
template <class Watcher>
struct plain_bodies {
    static constexpr bool is_recorded = false;

    /// Runs `render(at, buffer)`, and returns its text. `outer` is where that is bound for.
    template <class Render>
    static constexpr std::string record(const writer& outer, const Render& render) {
        return output::collect<nested_buffer_size>([&](char* at, buffer& to) {
            to.follow(outer.out, outer.at);
            Watcher watcher(to);
            return watcher.finish(render(at, to));
        });
    }

    /// Writes what the helper has returned, less the `dropped` blanks at its end.
    static constexpr void put_result(std::string_view result, std::size_t dropped, writer& out) {
        out(result.substr(0, result.size() - dropped));
    }
};

} // namespace stubble::detail::inline output
