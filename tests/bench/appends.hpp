#pragma once

// How a careful programmer appends values to a string. Each escape finds the special bytes with a
// table, and appends the clean runs between them whole.

#include <array>
#include <charconv>
#include <cstddef>
#include <string>
#include <string_view>

namespace bench {

using byte_table = std::array<bool, 256>;

/// True for each of `bytes`.
constexpr byte_table table_of(std::string_view bytes) {
    byte_table table{};
    for (const char c : bytes)
        table[static_cast<unsigned char>(c)] = true;
    return table;
}

/// True for all but the letters and digits of ASCII, and `kept`.
constexpr byte_table all_but_alphanumerics_and(std::string_view kept) {
    byte_table table = table_of(kept);
    for (std::size_t c = 0; c != table.size(); ++c)
        table[c] = !table[c] && (c < '0' || c > '9') && ((c | 32U) < 'a' || (c | 32U) > 'z');
    return table;
}

/// `replace(text, at)` appends what stands for the special character at `at`, and returns its size.
template <class Buffer, class Replace>
void append_replaced(Buffer& out, std::string_view text, const byte_table& is_special,
                     const Replace& replace) {
    for (std::size_t clean = 0;;) {
        std::size_t at = clean;
        while (at != text.size() && !is_special[static_cast<unsigned char>(text[at])])
            ++at;
        if (at != clean)
            out.append(std::string_view(text.data() + clean, at - clean));
        if (at == text.size())
            return;
        clean = at + replace(text, at);
    }
}

constexpr std::string_view entity_for(char c) {
    switch (c) {
    case '&': return "&amp;";
    case '<': return "&lt;";
    case '>': return "&gt;";
    case '"': return "&quot;";
    default: return "&#39;";
    }
}

template <class Buffer>
void append_escaped(Buffer& out, std::string_view text) {
    static constexpr byte_table markup = table_of("&<>\"'");
    append_replaced(out, text, markup, [&](std::string_view all, std::size_t at) {
        out.append(entity_for(all[at]));
        return 1U;
    });
}

/// Appends `prefix` and two hexadecimal `digits` for each special byte.
inline void append_coded(std::string& out, std::string_view text, const byte_table& is_special,
                         std::string_view prefix = "%", const char* digits = "0123456789ABCDEF") {
    append_replaced(out, text, is_special, [&](std::string_view all, std::size_t at) {
        const auto byte = static_cast<unsigned char>(all[at]);
        out.append(prefix);
        out.push_back(digits[byte / 16]);
        out.push_back(digits[byte % 16]);
        return 1U;
    });
}

inline void append_component(std::string& out, std::string_view text) {
    static constexpr byte_table reserved = all_but_alphanumerics_and("-._~");
    append_coded(out, text, reserved);
}

inline void append_address_part(std::string& out, std::string_view text) {
    static constexpr byte_table reserved = all_but_alphanumerics_and("-._~@+");
    append_coded(out, text, reserved);
}

inline void append_script_string(std::string& out, std::string_view text) {
    static constexpr byte_table special = table_of("\"'\\&<>\n\r");
    append_coded(out, text, special, "\\u00", "0123456789abcdef");
}

inline void append_url(std::string& out, std::string_view url) {
    const bool is_allowed =
        url.starts_with('/') || url.starts_with("https://") || url.starts_with("http://");
    append_escaped(out, is_allowed ? url : "about:invalid");
}

/// After a host, which it must not lengthen.
inline void append_path(std::string& out, std::string_view path) {
    static constexpr byte_table reserved = all_but_alphanumerics_and("-._~/");
    if (!path.starts_with('/'))
        out.push_back('/');
    append_coded(out, path, reserved);
}

inline void append_style(std::string& out, std::string_view value) {
    static constexpr byte_table unsafe = all_but_alphanumerics_and("-#%., ");
    for (const char c : value)
        if (unsafe[static_cast<unsigned char>(c)])
            value = "invalid";
    out.append(value);
}

template <class Number, class... Format>
void append_number(std::string& out, Number value, Format... format) {
    char digits[32];
    const char* const end = std::to_chars(digits, digits + sizeof digits, value, format...).ptr;
    out.append(digits, static_cast<std::size_t>(end - digits));
}

} // namespace bench
