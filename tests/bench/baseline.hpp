#pragma once

#include <fmt/compile.h>
#include <fmt/format.h>

#include <charconv>
#include <cstddef>
#include <random>
#include <string>
#include <string_view>

// What a careful programmer writes without a template engine, and the makings of test data.
namespace bench {

constexpr std::string_view entity_for(char c) {
    switch (c) {
    case '&': return "&amp;";
    case '<': return "&lt;";
    case '>': return "&gt;";
    case '"': return "&quot;";
    case '\'': return "&#39;";
    default: return {};
    }
}

/// Appends each clean run whole.
template <class Buffer>
void append_escaped(Buffer& out, std::string_view text) {
    std::size_t clean = 0;
    for (std::size_t at = 0; at != text.size(); ++at) {
        if (const std::string_view entity = entity_for(text[at]); !entity.empty()) {
            out.append(text.substr(clean, at - clean));
            out.append(entity);
            clean = at + 1;
        }
    }
    out.append(text.substr(clean));
}

template <class Number, class... Format>
void append_number(std::string& out, Number value, Format... format) {
    char digits[32];
    const char* const end = std::to_chars(digits, digits + sizeof digits, value, format...).ptr;
    out.append(digits, static_cast<std::size_t>(end - digits));
}

/// {fmt} at its fastest: compiled formats into a buffer that starts on the stack.
struct fmt_page {
    fmt::memory_buffer buffer;

    template <class Format, class... Arguments>
    fmt_page& add(const Format& format, const Arguments&... arguments) {
        fmt::format_to(fmt::appender(buffer), format, arguments...);
        return *this;
    }

    fmt_page& escaped(std::string_view text) {
        append_escaped(buffer, text);
        return *this;
    }

    std::string str() const { return fmt::to_string(buffer); }
};

/// Words in which one byte in `one_in`, on average, needs escaping.
inline std::string make_text(std::mt19937& random, std::size_t size, unsigned one_in) {
    std::string text(size, ' ');
    for (char& c : text) {
        if (random() % one_in == 0)
            c = "&<>\"'"[random() % 5];
        else if (random() % 6 != 0)
            c = static_cast<char>('a' + random() % 26);
    }
    return text;
}

} // namespace bench
