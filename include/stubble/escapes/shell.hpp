#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/output/direct.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/scanner.hpp>

#include <string_view>

namespace stubble::detail::inline escapes {

/// Inside the quotes.
struct shell_rules {
    using special = any_of<'\''>;

    static constexpr replacement replace(char32_t) { return "'\\''"; }
};

struct shell_escaper : escaper_base {
    /// A word that vanished would shift the arguments after it.
    static constexpr std::string_view null_text = "''";
    static constexpr bool minds_null = true;
    static constexpr bool may_refuse = true;

    static constexpr void require_no_nul(std::string_view text) {
        if (contains(text, '\0'))
            raise_error("stubble: a shell word cannot hold a NUL byte");
    }

    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        require_no_nul(text);
        output::put_char('\'', put);
        replacing_escaper<shell_rules>::escape(text, put);
        output::put_char('\'', put);
    }
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {
/// One word of a POSIX shell.
inline constexpr detail::escape_option<detail::shell_escaper> shell{};
} // namespace stubble::escape
