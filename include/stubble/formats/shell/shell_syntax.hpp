#pragma once

// The quotes, expansions and here-documents of a POSIX shell (Shell Command Language, chapter 2),
// and what bash adds to them. Where dash and bash read a construct differently, it is `lost`.

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/shell/here_documents.hpp>

#include <utility>

namespace stubble::detail::formats {

struct shell_syntax : format_reading {
    enum class frame : unsigned char {
        // These hold commands.
        script,
        substitution,
        subshell,
        case_clause, // whose patterns end in a `)` that closes nothing
        group,       // in a pattern or a regular expression of bash's, where all is one word
        backticks,
        // A value can be escaped in these.
        single_quotes,
        double_quotes,
        comment,
        interpreter_line, // a comment that begins with `#!`
        document,
        quoted_document,
        parameter_word, // `${name:-` and its like
        // It cannot in these.
        parameter,
        pattern,
        offset, // a substring's or a subscript, which bash computes
        arithmetic,
        dollar_quotes,
        doubtful_quotes, // single ones in a `parameter_word` in double ones
        delimiter,
        lost,
    };
    /// What a backslash before `"` means in backticks.
    enum class backtick_site : unsigned char { none, bare, quoted, doubtful };

    static constexpr unsigned most_frames = 16;

    frame frames[most_frames] = {};
    unsigned char depth = 0;
    /// The character before, if it can change the meaning of the next.
    char last = 0;
    bool is_in_variable = false;
    bool is_in_word = false;
    /// Whether the command has its name already, so that no word is a keyword.
    bool has_command = false;
    bool is_in_subscript = false;
    /// In the word after `=~`, or before it.
    bool is_in_regex = false;
    backtick_site backticks{};
    bool is_escaped_for_backticks = false;
    /// The word so far, while it can become a keyword.
    name_hash word = 0;
    delimiter_reader delimiter = {};
    here_documents documents = {};

    constexpr bool operator==(const shell_syntax&) const = default;

    constexpr frame top() const { return frames[depth]; }
    constexpr bool holds_commands() const { return top() <= frame::backticks; }

    constexpr unsigned char count_of(frame kind) const {
        unsigned count = 0;
        for (unsigned level = 1; level <= depth; ++level)
            count += frames[level] == kind ? 1 : 0;
        return static_cast<unsigned char>(count);
    }

    /// Whether the innermost frame, other than those of `${...}`, is quotes or a document.
    constexpr bool is_quoted() const { return is_quoted_at(depth); }

    constexpr bool is_quoted_at(unsigned level) const {
        while (frames[level] >= frame::parameter_word && frames[level] <= frame::offset)
            --level;
        return frames[level] > frame::backticks;
    }

    constexpr void read(char c) {
        const auto event = documents.is_open ? documents.read(c) : here_documents::event::none;
        if (event != here_documents::event::none)
            end_document(event == here_documents::event::ends);
        else if (backticks != backtick_site::none)
            read_in_backticks(c);
        else
            read_decoded(c);
    }

    constexpr void pass_value() {
        documents.pass_value();
        last = 0;
        is_in_variable = is_escaped_for_backticks = false;
        if (top() == frame::delimiter)
            frames[depth] = frame::lost;
        continue_word();
    }

private:
    constexpr void continue_word() {
        is_in_word = holds_commands();
        word = is_in_word ? other_name : 0;
    }

    constexpr void begin_command() {
        is_in_word = has_command = false;
        word = 0;
    }

    constexpr void push(frame next) {
        if (depth + 1U != most_frames)
            ++depth;
        frames[depth] = depth + 1U != most_frames ? next : frame::lost;
        has_command = has_command && next > frame::backticks;
        is_in_word = false;
        word = 0;
    }

    constexpr void pop() {
        frames[depth--] = {};
        continue_word();
    }

    constexpr void pop_through(frame one, frame other) {
        for (frame left = frame::lost; left != one && left != other && depth != 0; pop())
            left = top();
        last = 0;
        is_in_variable = false;
    }

    constexpr void begin_document() {
        if (documents.each[0].substitutions != count_of(frame::substitution))
            return push(frame::lost);
        push(documents.each[0].is_quoted ? frame::quoted_document : frame::document);
        documents.is_open = top() != frame::lost;
        documents.begin_line();
    }

    constexpr void end_document(bool is_certain) {
        pop_through(frame::document, frame::quoted_document);
        backticks = {};
        is_escaped_for_backticks = false;
        documents.close_first();
        begin_command();
        if (!is_certain)
            push(frame::lost);
        else if (documents.count != 0)
            begin_document();
    }

    /// The shell takes one level of backslashes away before it reads what backticks hold.
    constexpr void read_in_backticks(char c) {
        if (std::exchange(is_escaped_for_backticks, false)) {
            if (c == '"' && backticks == backtick_site::doubtful)
                push(frame::lost);
            if (!contains("\\`$", c) && (c != '"' || backticks != backtick_site::quoted))
                read_decoded('\\');
            read_decoded(c);
        } else if (c == '\\') {
            is_escaped_for_backticks = true;
        } else if (c == '`') {
            pop_through(frame::backticks, frame::backticks);
            backticks = {};
        } else {
            read_decoded(c);
        }
    }

    constexpr void read_decoded(char c) {
        const char before = std::exchange(last, '\0');
        is_in_variable = (is_in_variable || before == '$') && (is_alphanumeric(c) || c == '_');
        const frame in = top();
        if (in == frame::quoted_document || in == frame::lost)
            return;
        if (in == frame::delimiter)
            read_delimiter(c);
        else if (in == frame::comment || in == frame::interpreter_line)
            read_comment(c, before);
        else if (before == '\\')
            read_escaped(c);
        else if (c == '\\' && in != frame::single_quotes)
            last = c;
        else if (in == frame::single_quotes || in == frame::dollar_quotes ||
                 in == frame::doubtful_quotes)
            read_in_single_quotes(c);
        else if (!begins_expansion(c, before))
            read_in_frame(c, before);
    }

    /// A backslash and a line end vanish together.
    constexpr void read_escaped(char c) {
        if (c != '\n')
            continue_word();
    }

    constexpr void begin_backticks() {
        if (backticks != backtick_site::none)
            return push(frame::lost);
        const backtick_site site = !is_quoted() ? backtick_site::bare
                                   : top() == frame::double_quotes && !documents.is_open
                                       ? backtick_site::quoted
                                       : backtick_site::doubtful;
        push(frame::backticks);
        backticks = top() == frame::backticks ? site : backtick_site::none;
    }

    constexpr bool begins_expansion(char c, char before) {
        if (c == '`') {
            begin_backticks();
        } else if (before == '$' && (c == '(' || c == '{')) {
            push(c == '(' ? frame::substitution : frame::parameter);
            last = c == '(' ? c : '\0';
        } else if (c == '$' || (before == '$' && c == '[')) {
            last = c == '$' && before != '$' ? c : '\0';
            is_in_subscript = is_in_subscript || c == '[';
            continue_word();
        } else {
            return false;
        }
        return true;
    }

    constexpr void read_in_frame(char c, char before) {
        const frame in = top();
        is_in_subscript = is_in_subscript && c != ']';
        if (in == frame::document || (in == frame::double_quotes && c != '"'))
            return;
        if (c == '"')
            in == frame::double_quotes ? pop() : push(frame::double_quotes);
        else if (c == '\'')
            push(in == frame::parameter_word && is_quoted() ? frame::doubtful_quotes
                 : before == '$'                            ? frame::dollar_quotes
                                                            : frame::single_quotes);
        else if (in == frame::arithmetic)
            read_arithmetic(c);
        else if (holds_commands())
            read_command(c, before);
        else if (c == '}')
            pop();
        else if (in == frame::parameter)
            read_parameter(c, before);
    }

    constexpr void read_arithmetic(char c) {
        if (c == '(')
            push(frame::arithmetic);
        else if (c == ')')
            pop();
    }

    constexpr void begin_comment() {
        push(frame::comment);
        last = '#';
    }

    constexpr void read_comment(char c, char before) {
        if (c == '\n') {
            pop();
            begin_command();
            read_command(c, '\0');
        } else if (c == '!' && before == '#' && top() == frame::comment) {
            frames[depth] = frame::interpreter_line;
        }
    }

    constexpr void read_in_single_quotes(char c) {
        if (c == '\'')
            pop();
        else if (top() == frame::doubtful_quotes && contains("}\"`(", c))
            push(frame::lost);
    }

    constexpr void read_parameter(char c, char before) {
        if (contains("-=+?", c))
            frames[depth] = frame::parameter_word;
        else if (before == ':' || c == '[')
            frames[depth] = frame::offset;
        else if (contains("#%/^,", c))
            frames[depth] = frame::pattern;
        last = top() == frame::parameter && c == ':' ? c : '\0';
    }

    constexpr void read_delimiter(char c) {
        const bool is_here_string = c == '<' && !delimiter.has_begun;
        here_document& added = documents.each[documents.count];
        if (!is_here_string && delimiter.read(c, added))
            return;
        delimiter = {};
        pop();
        is_in_word = false;
        word = 0;
        if (is_here_string)
            return;
        added.substitutions = count_of(frame::substitution);
        ++documents.count;
        read_command(c, '\0');
    }

    constexpr void read_command(char c, char before) {
        if (top() == frame::group || (c == '(' && (is_in_regex || contains("@!+*?", before))))
            return read_group(c);
        if (c == '#' && !is_in_word)
            return begin_comment();
        if (!contains(" \t\n;&|<>()", c) || (c == '|' && is_in_regex))
            return read_word(c, before);
        is_in_regex = before == '~' || (is_in_regex && !is_in_word);
        is_in_subscript = is_in_subscript && before != '[';
        end_word(c);
        read_operator(c, before);
    }

    constexpr void read_group(char c) {
        if (c == '(')
            push(frame::group);
        else if (c == ')')
            pop();
        has_command = true;
    }

    constexpr void read_operator(char c, char before) {
        last = c == '(' || (c == '<' && before != '<') ? c : '\0';
        if (c == '(') {
            push(before == '(' ? frame::arithmetic : frame::subshell);
            last = top() == frame::subshell ? c : '\0';
        } else if (c == ')' && top() == frame::substitution) {
            pop();
            has_command = true;
        } else if (c == '<' && before == '<') {
            const bool is_followed = !documents.is_open && backticks == backtick_site::none &&
                                     documents.count != here_documents::most;
            push(is_followed ? frame::delimiter : frame::lost);
        } else if (contains("\n;&|)", c)) {
            if (c == ')' && top() == frame::subshell)
                pop();
            begin_command();
            if (c == '\n' && documents.count != 0 && !documents.is_open)
                backticks == backtick_site::none ? begin_document() : push(frame::lost);
        }
    }

    constexpr void read_word(char c, char before) {
        // As in `name[`, or in the list of an array, `name=([`.
        if (c == '[')
            is_in_subscript =
                before != '[' &&
                (is_in_subscript || (is_in_word ? !has_command : top() == frame::subshell));
        const bool begins_match = c == '=' ? !is_in_word : c == '~' && before == '=';
        const bool may_begin_group = contains("@+*?", c) || (c == '!' && has_command);
        last = (c == '[' && !is_in_word) || begins_match || may_begin_group ? c : '\0';
        is_in_word = true;
        word = to_lower(c) != c || (has_command && top() != frame::case_clause)
                   ? other_name
                   : start_of_any(hash_with(word, c),
                                  "case esac if then else elif do while until time ! {");
    }

    /// Only within parentheses does it matter whether a `)` ends a pattern.
    constexpr void end_word(char c) {
        if (!std::exchange(is_in_word, false))
            return;
        const name_hash ended = std::exchange(word, 0);
        if (ended == "esac"_name && top() == frame::case_clause) {
            has_command ? push(frame::lost) : pop();
            is_in_word = false;
            word = 0;
        } else if (ended == "case"_name && !has_command && depth != 0 && (c == ' ' || c == '\t')) {
            push(frame::case_clause);
        }
        has_command = has_command || !is_before_command(ended);
    }

    static constexpr bool is_before_command(name_hash keyword) {
        switch (keyword) {
        case "if"_name:
        case "then"_name:
        case "else"_name:
        case "elif"_name:
        case "do"_name:
        case "while"_name:
        case "until"_name:
        case "time"_name:
        case "!"_name:
        case "{"_name: return true;
        default: return false;
        }
    }
};

} // namespace stubble::detail::formats
