#pragma once

#include <stubble/escapes/treatment.hpp>
#include <stubble/escapes/url_check.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/sinks.hpp>
#include <stubble/output/text_buffer.hpp>

#include <string_view>

namespace stubble::detail::inline escapes {

/// Writes the start of a URL whose scheme may be spread over several values and texts. It is held
/// back until all of it is known to be allowed. `write(out)` writes the pieces, and returns whether
/// the template's author vouches for them; `ending` is what the template writes up to its colon.
template <class Write>
constexpr char* write_held_url(char* at, buffer& to, const treatment& how, std::string_view ending,
                               const Write& write) {
    struct gathered : text_buffer {
        constexpr void write(std::string_view piece) { (*this)(piece); }
    } url;
    stack_buffer<gathered, nested_buffer_size> held(url);
    writer out{held.begin, held};
    // So that each piece finds where the URL began.
    *out.at++ = how.holder == url_holder::style ? '(' : how.quote;
    const bool is_vouched_for = write(out);
    url(held.content(out.at));
    const std::size_t size = url.view().size() - 1;
    url(ending);
    const std::string_view text = url.view().substr(1);
    return write_text(
        at, to, is_vouched_for || is_allowed_in(how, text) ? text.substr(0, size) : blocked_url);
}

} // namespace stubble::detail::inline escapes
