#pragma once

// The quotes of a POSIX shell (Shell Command Language, 2.2 and 2.7.4).

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/quoting/quote_plan.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/escapes/shell.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/scanner.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline escapes {

template <char... Special>
struct backslash_rules {
    using special = any_of<Special...>;

    static constexpr replacement replace(char32_t c) {
        const char text[] = {'\\', static_cast<char>(c), '\0'};
        return text;
    }
};

struct shell_format : quote_format {
    static constexpr bool may_refuse = true;

    enum mode : unsigned char {
        bare,
        single,
        double_,
        comment,
        /// Where a value could be code whatever is done to it: in `${...}`, `$((...))`, `$'...'`
        /// and backticks.
        braces,
        arithmetic,
        ansi,
        backticks,
        delimiter,
        document,
        quoted_document,
    };

    // Besides a mode, a place has these.
    static constexpr std::uint64_t after_dollar = 16;
    static constexpr std::uint64_t after_backslash = 32;
    /// The bits from here on are of the hash of a here-document's delimiter.
    static constexpr unsigned delimiter_shift = 8;
    static constexpr std::uint64_t is_quoted_delimiter = std::uint64_t{1} << 63U;

    static constexpr name_hash short_hash(name_hash name) {
        return name % (std::uint64_t{1} << 48U);
    }

    static constexpr void read(quote_state& at, char c) {
        const char before = std::exchange(at.last, c);
        if (at.mode >= document)
            read_document(at, c);
        else if (at.mode == delimiter && read_delimiter(at, c, before))
            return;
        if (at.mode == quoted_document)
            return;
        if (before == '\\' && at.mode != single && at.mode != comment)
            at.last = 'x';
        else if (before == '$' && (is_alphanumeric(c) || c == '_'))
            at.last = '$'; // the name of a variable goes on
        else if (closes(at.mode, c))
            at.pop();
        else if (at.mode == bare || at.mode == double_ || at.mode == braces ||
                 at.mode == arithmetic)
            read_opener(at, c, before);
        if (c == '\n' && at.mode == bare && at.word != 0 && at.last == c)
            at.push((at.word & is_quoted_delimiter) != 0 ? quoted_document : document);
        // Most characters mean nothing to the next one, and then the ways through a block agree.
        if (at.mode == single || at.mode == comment || !contains("\\$(<; \t\n&|", at.last))
            at.last = 'x';
        else if (contains("; \t\n&|", at.last))
            at.last = '\0';
    }

    static constexpr void pass_value(quote_state& at) {
        at.is_lost = at.is_lost || at.mode == delimiter;
        at.last = 'x';
        at.recent = at.mode >= document ? other_name : at.recent;
    }

    static constexpr std::uint64_t place_of(const quote_state& at) {
        if (at.mode >= braces && at.mode <= delimiter)
            return unknown_place;
        const bool expands = at.mode == bare || at.mode == double_ || at.mode == document;
        return at.mode | (expands && at.last == '$' ? after_dollar : 0) |
               (expands && at.last == '\\' ? after_backslash : 0) |
               (at.mode >= document ? short_hash(at.word) << delimiter_shift : 0);
    }

private:
    static constexpr bool closes(unsigned char in, char c) {
        return in <= backticks && c == ")'\"\n})'`"[in];
    }

    static constexpr void read_opener(quote_state& at, char c, char before) {
        const bool is_bare = at.mode == bare;
        if (c == '(' && (before == '$' || is_bare || at.mode == arithmetic))
            at.push(at.mode == arithmetic || (before == '(' && is_bare) ? arithmetic : bare);
        else if (c == '{' && before == '$')
            at.push(braces);
        else if (c == '`')
            at.push(backticks);
        else if (is_bare && (c == '\'' || c == '"'))
            at.push(c == '"' ? double_ : before == '$' ? ansi : single);
        else if (is_bare && c == '#' && (before == '\0' || before == '('))
            at.push(comment);
        else if (is_bare && c == '<' && before == '<')
            at.push(delimiter);
    }

    /// Returns whether `c` was part of it.
    static constexpr bool read_delimiter(quote_state& at, char c, char before) {
        const bool has_name = (at.word & ~is_quoted_delimiter) != 0;
        if (c == '\'' || c == '"' || c == '\\') {
            at.word |= is_quoted_delimiter;
        } else if (c == '<' && !has_name) { // `<<<` takes a word
            at.pop();
            at.last = '\0';
        } else if (contains(" \t\n;&|<>)", c)) {
            if (has_name) {
                at.pop();
                return false;
            }
        } else if (c != '-' || before != '<') {
            at.word =
                (at.word & is_quoted_delimiter) | short_hash(hash_exactly(short_hash(at.word), c));
        }
        return true;
    }

    static constexpr void read_document(quote_state& at, char c) {
        if (c == '\n' && at.recent == short_hash(at.word)) {
            at.pop();
            at.word = 0;
        }
        at.recent = c == '\n' || (c == '\t' && at.recent == 0) ? 0
                    : at.recent == other_name                  ? other_name
                                              : short_hash(hash_exactly(at.recent, c));
    }

public:
    static constexpr name_hash hash_exactly(name_hash name, char c) {
        return name * 131 + 2 + static_cast<unsigned char>(c);
    }

    template <std::uint64_t Place>
    struct quoted : escaper_base {
        static constexpr auto in = static_cast<mode>(Place % 16);

        static constexpr std::string_view null_text = in == bare || in == comment ? "''" : "";
        static constexpr bool minds_null = !null_text.empty();
        static constexpr bool spares_integers = (Place & after_backslash) == 0;

        template <class Inner>
        static constexpr bool covers = std::is_same_v<Inner, shell_escaper>;

        template <class Put>
        static constexpr void escape(std::string_view text, Put& put) {
            put_in(Place, text, put);
        }
    };

    /// `place` is one that `place_of` returns.
    template <class Put>
    STUBBLE_INLINE static constexpr void put_in(std::uint64_t place, std::string_view text,
                                                Put& put) {
        const auto in = static_cast<mode>(place % 16);
        const bool is_guarded = (place & (after_dollar | after_backslash)) != 0;
        shell_escaper::require_no_nul(text);
        // An empty string ends the name of a variable, and a line's end takes the backslash
        // away.
        put(std::string_view((place & after_backslash) != 0 ? "\n"
                             : !is_guarded                  ? ""
                             : in == document               ? "``"
                                                            : "\"\""));
        if (in >= document)
            require_no_delimiter(text, place >> delimiter_shift);
        if (in == bare)
            shell_escaper::escape(text, put);
        else if (in == single)
            scanning::put_replaced<shell_rules>(text, put);
        else if (in == double_)
            scanning::put_replaced<backslash_rules<'$', '`', '"', '\\'>>(text, put);
        else if (in == document)
            scanning::put_replaced<backslash_rules<'$', '`', '\\'>>(text, put);
        else if (in == comment)
            put_comment(text, put);
        else
            put(text);
    }

    template <std::uint64_t Place>
    using escaper =
        std::conditional_t<Place == bare || Place == unknown_place, shell_escaper, quoted<Place>>;

private:
    template <class Put>
    static constexpr void put_comment(std::string_view text, Put& put) {
        const text_buffer line([&](text_buffer& to) {
            for (const char& c : text)
                to(c == '\n' ? std::string_view(" ") : std::string_view(&c, 1));
        });
        shell_escaper::escape(line, put);
    }

    static constexpr void require_no_delimiter(std::string_view text, name_hash ending) {
        name_hash line = 0;
        for (std::size_t at = 0; at <= text.size(); ++at) {
            if ((at == text.size() || text[at] == '\n') && line == ending)
                raise_error("stubble: a value holds the line that ends its here-document");
            const char c = at == text.size() ? '\n' : text[at];
            line = c == '\n' || (c == '\t' && line == 0) ? 0 : short_hash(hash_exactly(line, c));
        }
    }
};

template <>
struct format_of<shell_escaper> : std::type_identity<shell_format> {};

} // namespace stubble::detail::inline escapes
