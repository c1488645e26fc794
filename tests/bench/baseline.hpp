#pragma once

#include "appends.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <cstddef>
#include <random>
#include <string>
#include <string_view>

// What a careful programmer writes without a template engine, and the makings of test data.
namespace bench {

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

using random_bits = std::mt19937_64;

inline std::size_t from_to(random_bits& random, std::size_t least, std::size_t most) {
    return least + random() % (most - least + 1);
}

/// Words in which one byte in `one_in`, on average, is among `specials`.
inline std::string make_text(random_bits& random, std::size_t size, unsigned one_in,
                             std::string_view specials = "&<>\"'") {
    std::string text(size, ' ');
    for (char& c : text) {
        if (random() % one_in == 0)
            c = specials[random() % specials.size()];
        else if (random() % 6 != 0)
            c = static_cast<char>('a' + random() % 26);
    }
    return text;
}

} // namespace bench
