#pragma once

#include <stubble/base/utf8.hpp>

#include <cstddef>
#include <string>
#include <string_view>

// Reads the bytes of a file as cmake/embed/decode.cmake does for the build, with the same words.
namespace stubble::detail::loading {

struct decoded {
    /// UTF-8 without a byte-order mark; after an error, the text before it.
    std::string text;
    /// Empty if all is well.
    std::string error;
};

inline decoded decode_utf16(std::string_view bytes, bool high_byte_first) {
    const auto unit_at = [&](std::size_t at) -> char32_t {
        if (at + 1 >= bytes.size())
            return 0;
        const char32_t first = static_cast<unsigned char>(bytes[at]);
        const char32_t second = static_cast<unsigned char>(bytes[at + 1]);
        return high_byte_first ? first << 8U | second : second << 8U | first;
    };
    decoded result;
    for (std::size_t at = 2; at + 1 < bytes.size(); at += 2) {
        char32_t value = unit_at(at);
        if (is_surrogate_pair(value, unit_at(at + 2))) {
            at += 2;
            value = join_surrogates(value, unit_at(at));
        } else if (is_surrogate(value)) {
            result.error = "the UTF-16 has half of a surrogate pair";
            return result;
        }
        char encoded[4] = {};
        result.text.append(encoded, encode_utf8(encoded, value));
    }
    if (bytes.size() % 2 != 0)
        result.error = "the UTF-16 ends in the middle of a character";
    return result;
}

/// UTF-16 of ASCII text is valid UTF-8 too, with a NUL for every other byte.
inline bool looks_like_wide_text(std::string_view bytes) {
    std::size_t nuls = 0;
    for (std::size_t at = 0; at != bytes.size(); ++at) {
        if (bytes[at] != '\0')
            continue;
        ++nuls;
        if (at != 0 && bytes[at - 1] == '{' && bytes.substr(at + 1, 1).find_first_of("{%#@") == 0)
            return true;
    }
    return bytes.size() > 7 && nuls * 5 > 2 * bytes.size();
}

inline decoded check_utf8(std::string_view bytes) {
    if (looks_like_wide_text(bytes))
        return {{}, "this looks like UTF-16 or UTF-32 without a byte-order mark"};
    for (std::size_t at = 0; at != bytes.size();) {
        const code_point found = decode_utf8(bytes, at);
        if (found.value == code_point::invalid) {
            constexpr std::string_view digits = "0123456789ABCDEF";
            const auto byte = static_cast<unsigned char>(bytes[at]);
            return {std::string(bytes.substr(0, at)),
                    std::string("the byte 0x") + digits[byte / 16] + digits[byte % 16] +
                        " is not valid UTF-8 (is it a legacy code page?)"};
        }
        at += found.size;
    }
    return {
        std::string(bytes.substr(bytes.starts_with(byte_order_mark) ? byte_order_mark.size() : 0)),
        {}};
}

inline decoded decode(std::string_view bytes) {
    if (bytes.starts_with({"\xFF\xFE\0\0", 4}) || bytes.starts_with({"\0\0\xFE\xFF", 4}))
        return {{}, "the byte-order mark says UTF-32"};
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return decode_utf16(bytes, bytes[0] == '\xFE');
    return check_utf8(bytes);
}

} // namespace stubble::detail::loading
