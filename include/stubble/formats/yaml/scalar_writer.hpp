#pragma once

// Writes a scalar of YAML that has values in it, so that a parser reads their text back.

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/current_line.hpp>
#include <stubble/escapes/yaml.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/writing/token_writer.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::formats {

constexpr bool is_yaml_space(char c) {
    return is_blank(c) || is_line_end(c);
}

/// Whether the byte is white space beside one of the template's line ends, where a parser drops it.
constexpr bool is_at_edge_of_line(const held_token& scalar, std::size_t at) {
    const std::string_view all = scalar.chars();
    if (!is_blank(all[at]))
        return false;
    std::size_t before = at;
    while (before != 0 && is_blank(all[before - 1]) && !scalar.is_value(before - 1))
        --before;
    std::size_t after = at + 1;
    while (after != all.size() && is_blank(all[after]) && !scalar.is_value(after))
        ++after;
    return (before != 0 && is_line_end(all[before - 1]) && !scalar.is_value(before - 1)) ||
           (after != all.size() && is_line_end(all[after]) && !scalar.is_value(after));
}

struct yaml_single_quote_rules {
    using special = any_of<'\''>;

    static constexpr replacement replace(char32_t) { return "''"; }
};

/// Puts text from single quotes as double quotes hold it.
template <class Put>
constexpr void put_requoted(std::string_view text, Put& put) {
    for (std::size_t at = 0; at < text.size(); at += text[at] == '\'' ? 2 : 1) {
        put(std::string_view("\\", text[at] == '"' || text[at] == '\\' ? 1 : 0));
        put(text.substr(at, 1));
    }
}

/// Whether YAML 1.1 or 1.2 may read a plain scalar as a number, or as a date.
constexpr bool looks_like_yaml_number(std::string_view text) {
    const auto skip_digits = [&] {
        const std::size_t size = text.size();
        text = without_leading(text, [](char c) { return is_digit(c) || c == '_'; });
        return size - text.size();
    };
    const auto skip = [&](std::string_view any) { return take_one_of(text, any); };
    skip("+-");
    if (hash_of_name(text) == ".inf"_name || hash_of_name(text) == ".nan"_name)
        return true;
    if (text.size() > 2 && text[0] == '0' && contains("xob", to_lower(text[1])))
        return without_leading(text.substr(2), [](char c) { return is_hex_digit(c) || c == '_'; })
            .empty();
    const std::size_t whole_digits = skip_digits();
    if (whole_digits == 4 && skip("-"))
        return skip_digits() != 0 && skip("-") && skip_digits() != 0 &&
               (text.empty() || skip("Tt "));
    while (whole_digits != 0 && skip(":")) // 1.1 counts in sixties
        if (const bool is_high = !text.empty() && text[0] > '5';
            skip_digits() - 1 > (is_high ? 0U : 1U))
            return false;
    if (!skip(".") && whole_digits == 0)
        return false;
    skip_digits();
    return (!skip("eE") || (skip("+-"), skip_digits() != 0)) && text.empty();
}

/// Whether the text would be one plain scalar, of whatever type.
constexpr bool fits_plain_scalar(std::string_view text, bool is_in_flow) {
    return !text.empty() && is_printable_text(text) && !contains(" ,[]{}#&*!|>'\"%@`?:", text[0]) &&
           text != "-" && !text.starts_with("- ") && !text.starts_with("---") &&
           !text.starts_with("...") && text.back() != ' ' && text.back() != ':' &&
           !contains(text, ": ") && !contains(text, " #") &&
           find_byte<any_of<'\t', '\n'>>(text) == text.size() &&
           (!is_in_flow || find_byte<any_of<',', '[', ']', '{', '}', '?'>>(text) == text.size());
}

/// A line end of the template's becomes a space, and each further one a line end. Returns whether
/// there was any.
template <class Put>
constexpr bool put_folded(const held_token& scalar, Put& put) {
    bool has_lines = false;
    scalar.for_each_run(0, scalar.size(), [&](value_class kind, std::string_view run, auto) {
        for (std::size_t end = 0; kind == value_class::raw &&
                                  (end = find_byte<any_of<'\n', '\r'>>(run)) != run.size();) {
            const std::string_view rest = detail::without_leading(run.substr(end), is_yaml_space);
            const std::string_view breaks = run.substr(end, run.size() - end - rest.size());
            while (end != 0 && formats::is_blank(run[end - 1]))
                --end;
            put(run.substr(0, end));
            std::size_t count = 0;
            for (const char c : breaks)
                put(std::string_view("\n", c == '\n' && ++count > 1 ? 1 : 0));
            put(std::string_view(" ", count < 2 ? 1 : 0));
            run = rest;
            has_lines = true;
        }
        put(run);
    });
    return has_lines;
}

/// A scalar of several parts is text, unless all its values are numbers, as in `{{n}}.5`.
template <class Put>
constexpr void put_plain_scalar(const held_token& scalar, bool is_in_flow, Put& put) {
    text_buffer content;
    const bool has_lines = formats::put_folded(scalar, content);
    const std::string_view text = content;
    const bool is_other_type = formats::looks_like_yaml_number(text)
                                   ? scalar.has_text || detail::contains(text, ':')
                                   : scalar.has_text && escapes::is_yaml_keyword(text);
    const std::string_view all = scalar.chars();
    bool keeps_lines = !detail::contains(all, "\n--") && !detail::contains(all, "\n..");
    for (std::size_t at = 0; has_lines && at != all.size(); ++at)
        keeps_lines =
            keeps_lines && !(scalar.is_value(at) && formats::is_at_edge_of_line(scalar, at));
    if (is_other_type || !formats::fits_plain_scalar(text, is_in_flow))
        escapes::put_double_quoted(text, put);
    else
        put(keeps_lines ? all : text);
}

/// `is_closed` says whether the token has its closing quote. One in single quotes that cannot hold
/// its values gets double ones.
template <class Put>
constexpr void put_quoted_scalar(const held_token& scalar, bool is_closed, Put& put) {
    const std::string_view all = scalar.chars();
    const std::size_t end = all.size() - (is_closed ? 1 : 0);
    bool is_single = all[0] == '\'';
    scalar.for_each_run(1, end, [&](value_class kind, std::string_view run, std::size_t at) {
        is_single =
            is_single && (kind == value_class::raw ||
                          (escapes::is_printable_text(run) && !detail::contains(run, '\n') &&
                           !formats::is_at_edge_of_line(scalar, at) &&
                           !formats::is_at_edge_of_line(scalar, at + run.size() - 1)));
    });
    const std::string_view quote = is_single ? "'" : "\"";
    put(quote);
    scalar.for_each_run(1, end, [&](value_class kind, std::string_view run, std::size_t at) {
        if (kind == value_class::raw)
            return is_single || all[0] == '"' ? put(run) : formats::put_requoted(run, put);
        if (is_single)
            return scanning::put_replaced<yaml_single_quote_rules>(run, put);
        constexpr std::string_view space = "\\u0020";
        const bool guards_start = run[0] == ' ' && formats::is_at_edge_of_line(scalar, at);
        const bool guards_end = run.size() > 1 && run.back() == ' ' &&
                                formats::is_at_edge_of_line(scalar, at + run.size() - 1);
        put(space.substr(0, guards_start ? space.size() : 0));
        run.remove_prefix(guards_start ? 1 : 0);
        run.remove_suffix(guards_end ? 1 : 0);
        replacing_escaper<yaml_rules>::escape(run, put);
        put(space.substr(0, guards_end ? space.size() : 0));
    });
    put(quote.substr(0, is_closed ? 1 : 0));
}

/// Writes a block scalar whose content the template has indented by `indentation`.
class block_scalar_writer {
public:
    constexpr block_scalar_writer(const held_token& scalar, std::size_t indentation)
        : scalar_(scalar), indentation_(indentation),
          header_(scalar.chars().substr(0, find_byte<any_of<'\n', '\r'>>(scalar.chars()))) {
        scalar.for_each_run(header_.size(), scalar.size(),
                            [this](value_class kind, std::string_view run, std::size_t at) {
                                kind == value_class::raw ? add_markup(run) : add_value(run, at);
                            });
    }

    /// A parser takes the indentation from the first line, unless the header names it. `outer` is
    /// the column that the header's number counts from.
    template <class Put>
    constexpr void write(std::size_t outer, Put& put) const {
        const bool is_named =
            header_.size() > 1 &&
            (detail::is_digit(header_[1]) || (header_.size() > 2 && detail::is_digit(header_[2])));
        put(header_.substr(0, 1));
        if (!is_named && !shows_indentation()) {
            if (indentation_ - outer > 9)
                raise_without_place("stubble: a value begins a block scalar with white space, "
                                    "which needs it to be indented by 9 spaces at most");
            output::put_char(static_cast<char>('0' + (indentation_ - outer)), put);
        }
        put(header_.substr(1));
        put(body_.view());
    }

private:
    constexpr void add_markup(std::string_view run) {
        for (const char c : run) {
            is_indenting_ = is_line_end(c) || (is_indenting_ && c == ' ');
            margin_ = is_line_end(c) ? 0 : margin_ + (is_indenting_ ? 1 : 0);
            line_start_ = is_line_end(c) ? body_.view().size() + 1 : line_start_;
            body_({&c, 1});
        }
    }

    /// Between two lines of text, a folded scalar drops the first line end.
    constexpr void add_value(std::string_view run, std::size_t at) {
        is_indenting_ = false;
        const std::size_t end = at + run.size();
        for (std::size_t cut = find_in(run, '\n'); cut != not_found; cut = find_in(run, '\n')) {
            body_(run.substr(0, cut));
            run.remove_prefix(cut + 1);
            const std::string_view line = body_.view().substr(line_start_ + indentation_);
            const std::string_view next = without_leading(scalar_.chars().substr(end - run.size()),
                                                          [](char c) { return c == '\n'; });
            const bool is_text_next =
                !next.empty() &&
                (!is_blank(next[0]) || !scalar_.is_value(scalar_.size() - next.size()));
            if (header_[0] == '>' && !line.empty() && !is_blank(line[0]) && is_text_next)
                body_("\n");
            line_start_ = body_.view().size() + 1;
            escapes::put_new_line(margin_, body_);
        }
        body_(run);
    }

    constexpr bool shows_indentation() const {
        std::size_t spaces = 0;
        for (const char c : body_.view()) {
            if (c != ' ' && !is_line_end(c))
                return spaces == indentation_ && c != '\t';
            spaces = c == ' ' ? spaces + 1 : 0;
            if (spaces > indentation_)
                return false;
        }
        return true;
    }

    const held_token& scalar_;
    std::size_t indentation_;
    std::string_view header_;
    text_buffer body_;
    /// The indentation of the template's latest line, which a value's further lines get too.
    std::size_t margin_ = 0;
    std::size_t line_start_ = 0;
    bool is_indenting_ = false;
};

} // namespace stubble::detail::formats
