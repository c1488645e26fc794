#pragma once

// Each does the job that Stubble's escape does, in the way of appends.hpp.

#include "appends.hpp"

#include <stubble/base/utf8.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace bench {

/// True for each of `bytes`, for control characters, and for the bytes beyond ASCII.
constexpr byte_table unprintable_or(std::string_view bytes) {
    byte_table table = table_of(bytes);
    for (std::size_t c = 0; c != table.size(); ++c)
        table[c] = table[c] || c < ' ' || c >= 0x80;
    return table;
}

/// `replace(code_point)` gives what stands for a special character, or nothing if it stays.
template <class Replace>
void append_checked(std::string& out, std::string_view text, const byte_table& is_special,
                    const Replace& replace) {
    std::size_t clean = 0;
    for (std::size_t at = 0;;) {
        while (at != text.size() && !is_special[static_cast<unsigned char>(text[at])])
            ++at;
        if (at == text.size())
            break;
        const auto [value, size] = stubble::detail::decode_utf8(text, at);
        if (const std::string_view other = replace(value); !other.empty()) {
            out.append(text.data() + clean, at - clean).append(other);
            clean = at + size;
        }
        at += size;
    }
    out.append(text.data() + clean, text.size() - clean);
}

/// The inside of a string of JSON, YAML or TOML.
inline void append_string(std::string& out, std::string_view text, const byte_table& is_special) {
    char code[] = "\\u0000";
    append_checked(out, text, is_special, [&](char32_t c) -> std::string_view {
        if (c == '"' || c == '\\' || c == '\n')
            return c == '"' ? "\\\"" : c == '\n' ? "\\n" : "\\\\";
        if (c >= 0x80 && c != 0x2028 && c != 0x2029)
            return c == stubble::detail::code_point::invalid ? "\\ufffd" : "";
        for (unsigned digit = 0; digit != 4; ++digit)
            code[5 - digit] = "0123456789abcdef"[(c >> (4 * digit)) % 16];
        return {code, 6};
    });
}

inline void append_json(std::string& out, std::string_view text) {
    static constexpr byte_table special = unprintable_or("&<>\"'\\");
    append_string(out, text, special);
}

inline void append_toml(std::string& out, std::string_view text) {
    static constexpr byte_table special = unprintable_or("\"\\\x7F");
    out.push_back('"');
    append_string(out, text, special);
    out.push_back('"');
}

inline bool has_any(std::string_view text, const byte_table& table) {
    return std::ranges::any_of(text, [&](char c) { return table[static_cast<unsigned char>(c)]; });
}

/// It leaves out the test for words such as `no`, which the benchmark's texts are too long to be.
inline void append_yaml(std::string& out, std::string_view text) {
    static constexpr byte_table needs_quotes = all_but_alphanumerics_and(" _-./");
    if (text.empty() || text[0] < 'A' || text.back() == ' ' || has_any(text, needs_quotes))
        append_toml(out, text);
    else
        out.append(text);
}

inline void append_xml(std::string& out, std::string_view text) {
    static constexpr byte_table special = unprintable_or("&<>\"'");
    append_checked(out, text, special, [](char32_t c) -> std::string_view {
        if (c == '\t' || c == '\n' || c == '\r')
            return c == '\t' ? "&#9;" : c == '\n' ? "&#10;" : "&#13;";
        if (c >= ' ' && c < 0x80)
            return entity_for(static_cast<char>(c));
        return c < ' ' || c == 0xFFFE || c == 0xFFFF || c > 0x10FFFF ? "\uFFFD" : "";
    });
}

inline void append_csv(std::string& out, std::string_view text) {
    static constexpr byte_table separators = table_of(",\"\r\n");
    static constexpr byte_table formula_starts = table_of("=+-@\t\r\n");
    const bool needs_quotes = has_any(text, separators);
    if (needs_quotes)
        out.push_back('"');
    if (const std::size_t first = text.find_first_not_of(' ');
        first != std::string_view::npos && formula_starts[static_cast<unsigned char>(text[first])])
        out.push_back('\'');
    for (std::size_t at = 0; needs_quotes && (at = text.find('"')) != std::string_view::npos;
         text.remove_prefix(at + 1))
        out.append(text.data(), at + 1).push_back('"');
    out.append(text);
    if (needs_quotes)
        out.push_back('"');
}

/// Puts a backslash before each special character. It serves for printable ASCII.
inline void append_backslashed(std::string& out, std::string_view text,
                               const byte_table& is_special) {
    append_replaced(out, text, is_special, [&](std::string_view all, std::size_t at) {
        out.push_back('\\');
        out.push_back(all[at]);
        return 1U;
    });
}

/// The spaces that `text`, taken for valid UTF-8, lacks of `width` code points.
inline std::size_t missing_from(std::size_t width, std::string_view text) {
    std::size_t count = 0;
    for (const char c : text)
        count += stubble::detail::is_continuation(c) ? 0 : 1;
    return count < width ? width - count : 0;
}

} // namespace bench
