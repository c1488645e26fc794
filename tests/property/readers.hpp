#pragma once

#include <stubble/stubble.hpp>

#include <cstddef>
#include <cstdlib>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

// The inverse of each escape, for the property tests and the fuzzer.
namespace test {

using replacements = std::initializer_list<std::pair<std::string_view, std::string_view>>;

/// Applies `table` in one pass. `hex_mark`, if given, is followed by `digits` hex digits.
inline std::string read_back(std::string_view text, replacements table,
                             std::string_view hex_mark = {}, std::size_t digits = 0) {
    std::string result;
    while (!text.empty()) {
        const std::size_t before = text.size();
        for (const auto& [from, to] : table)
            if (text.size() == before && text.starts_with(from)) {
                result += to;
                text.remove_prefix(from.size());
            }
        if (text.size() != before)
            continue;
        if (digits != 0 && text.starts_with(hex_mark)) {
            const auto value = static_cast<char32_t>(std::strtoul(
                std::string(text.substr(hex_mark.size(), digits)).c_str(), nullptr, 16));
            char bytes[4] = {static_cast<char>(value)};
            result.append(bytes,
                          digits == 2 ? bytes + 1 : stubble::detail::encode_utf8(bytes, value));
            text.remove_prefix(hex_mark.size() + digits);
        } else {
            result += text.front();
            text.remove_prefix(1);
        }
    }
    return result;
}

inline std::string read_markup(std::string_view text) {
    return read_back(text, {{"&amp;", "&"},
                            {"&lt;", "<"},
                            {"&gt;", ">"},
                            {"&quot;", "\""},
                            {"&#39;", "'"},
                            {"&#9;", "\t"},
                            {"&#10;", "\n"},
                            {"&#13;", "\r"}});
}

/// `text` with U+FFFD for each invalid byte, and for each code point that `is_lost`.
template <class Predicate>
std::string with_replacements(std::string_view text, Predicate is_lost) {
    std::string result;
    for (std::size_t at = 0; at != text.size();) {
        const auto [value, size] = stubble::detail::decode_utf8(text, at);
        result += value == stubble::detail::code_point::invalid || is_lost(value)
                      ? "\uFFFD"
                      : text.substr(at, size);
        at += size;
    }
    return result;
}

inline bool has_none_of(std::string_view text, std::string_view characters) {
    return text.find_first_of(characters) == std::string_view::npos;
}

/// The name of the first escape that does not give `text` back, or lets a special character by.
inline std::string_view first_broken_escape(std::string_view text) {
    namespace escape = stubble::escape;
    constexpr auto page = STUBBLE("{{this}}");

    const std::string html = page.with(escape::html)(text);
    if (read_markup(html) != text || !has_none_of(html, "<>\"'"))
        return "html";

    const std::string xml = page.with(escape::xml)(text);
    const auto is_forbidden = [](char32_t c) {
        return (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c == 0xFFFE || c == 0xFFFF;
    };
    if (read_markup(xml) != with_replacements(text, is_forbidden) || !has_none_of(xml, "<>\"'\r"))
        return "xml";

    const std::string json = page.with(escape::json)(text);
    const std::string unescaped = read_back(json,
                                            {{"\\\\", "\\"},
                                             {"\\\"", "\""},
                                             {"\\n", "\n"},
                                             {"\\r", "\r"},
                                             {"\\t", "\t"},
                                             {"\\b", "\b"},
                                             {"\\f", "\f"}},
                                            "\\u", 4);
    if (unescaped != with_replacements(text, [](char32_t) { return false; }) ||
        !has_none_of(json, "<>&'\n"))
        return "json";

    const std::string url = page.with(escape::url)(text);
    if (read_back(url, {}, "%", 2) != text || !has_none_of(url, " :/?#&=+<>\"'"))
        return "url";

    std::string csv = page.with(escape::csv)(text);
    if (!has_none_of(text, ",\"\r\n"))
        csv = read_back(csv.substr(1, csv.size() - 2), {{"\"\"", "\""}});
    if ((csv != text && csv != "'" + std::string(text)) || !has_none_of(csv.substr(0, 1), "=+-@"))
        return "csv";

    if (text.find('\0') != std::string_view::npos)
        return {};
    const std::string shell = page.with(escape::shell)(text);
    return read_back(shell.substr(1, shell.size() - 2), {{"'\\''", "'"}}) == text ? "" : "shell";
}

} // namespace test
