#pragma once

#include <stubble/stubble.hpp>

#include <cstddef>
#include <cstdio>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What the judge's templates are rendered with, and how it reaches a program. Each field of a
// request or an answer is its size, a colon and its bytes.
namespace judge {

struct data {
    std::string a = "x";
    std::string b = "y";
    int n = 5;
    std::optional<int> z = std::nullopt;
    bool f = true;
    bool g = false;
    /// For blocks that change nothing.
    bool t = true;
    std::vector<data> l = {};
};
BOOST_DESCRIBE_STRUCT(data, (), (a, b, n, z, f, g, t, l))

inline std::optional<std::string> read_field() {
    std::size_t size = 0;
    int c = std::getchar();
    for (; c >= '0' && c <= '9'; c = std::getchar())
        size = size * 10 + static_cast<std::size_t>(c - '0');
    std::string text(size, ' ');
    if (c != ':' || std::fread(text.data(), 1, size, stdin) != size)
        return std::nullopt;
    return text;
}

inline int read_number() {
    return std::stoi(read_field().value_or(""));
}

inline void write_field(std::string_view text) {
    STUBBLE("{{first}}:{{second}}").render_to(stdout, std::pair(text.size(), text));
}

/// The bits of the last field are `f`, `g`, whether `z` is there, and then the size of `l`.
inline data read_data() {
    data read{read_field().value_or(""), read_field().value_or(""), read_number()};
    const int flags = read_number();
    read.f = flags % 2 != 0;
    read.g = flags / 2 % 2 != 0;
    read.z = flags / 4 % 2 != 0 ? std::optional(read.n) : std::nullopt;
    read.l = std::vector(static_cast<std::size_t>(flags / 8), read);
    return read;
}

/// Answers each request: a template, a count, and that many sets of data. `open(text)` returns a
/// function that renders, or nothing if the template is refused.
template <class Open>
void serve(Open open) {
    while (const std::optional<std::string> text = read_field()) {
        const auto render = open(*text);
        bool is_ambiguous = false;
        if constexpr (requires { render->is_ambiguous(); })
            is_ambiguous = render && render->is_ambiguous();
        write_field(is_ambiguous ? "ambiguous" : render ? "accepted" : "refused");
        for (int count = read_number(); count != 0; --count)
            if (const data values = read_data(); render)
                write_field((*render)(values));
    }
}

} // namespace judge
