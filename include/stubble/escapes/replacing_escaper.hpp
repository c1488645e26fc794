#pragma once

#include <stubble/base/utf8.hpp>
#include <stubble/escapes/scanning/byte_search.hpp>
#include <stubble/escapes/scanning/scanner.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/direct.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline escapes {

/// Puts the clean runs and the replacements in turn. See scanner.hpp for `Rules`.
template <class Rules, class Put>
constexpr void put_replaced(std::string_view text, Put& put) {
    std::size_t clean = 0;
    for (std::size_t at = 0;
         (at = escapes::find_byte<typename Rules::special>(text, at)) != text.size();) {
        const code_point found = checks_utf8<Rules>
                                     ? decode_utf8(text, at)
                                     : code_point{static_cast<unsigned char>(text[at]), 1};
        if (const replacement other = Rules::replace(found.value); other.size != 0) {
            if (at != clean)
                put(text.substr(clean, at - clean));
            put(other.view());
            clean = at + found.size;
        }
        at += found.size;
    }
    put(text.substr(clean));
}

/// An escape that only replaces characters.
template <class Rules>
struct replacing_escaper : escaper_base {
    static constexpr bool piecewise = !checks_utf8<Rules>;
    static constexpr bool writes_one_value = true;

    template <class Put>
    STUBBLE_INLINE static constexpr void escape(std::string_view text, Put& put) {
        if constexpr (std::is_same_v<Put, writer>)
            if (!std::is_constant_evaluated()) {
                put.at = escapes::escape_scanned<Rules>(put.at, put.out, text.data(), text.size());
                return;
            }
        escapes::put_replaced<Rules>(text, put);
    }
};

} // namespace stubble::detail::inline escapes
