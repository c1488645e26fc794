#pragma once

#include "../baseline.hpp"
#include "invoice.hpp"

#include <stubble/stubble.hpp>

#include <cctype>
#include <string>
#include <vector>

namespace bench {

/// 20 rows of plain text in columns, with built-in helpers, a user's helper and a block helper.
struct receipt {
    std::string customer;
    std::vector<invoice_line> lines;

    static receipt make() { return {"Smith & Daughters", invoice::make(20).lines}; }

    static constexpr auto in_stubble =
        STUBBLE(
            "{{#ruled}}{{$uppercase customer}}{{/ruled}}{{#each lines}}{{$pad_right product 26}}"
            "{{$pad_left quantity 3}}{{$pad_left (fixed (total quantity price) 2) 10}}\n{{/each}}")
            .with(stubble::helper<"total">([](int count, double price) { return count * price; }),
                  stubble::helper<"ruled">([](auto body) { return body() + "\n-----\n"; }));

    static void append_right(std::string& out, std::string_view text, std::size_t width) {
        out.append(width > text.size() ? width - text.size() : 0, ' ').append(text);
    }

    std::string heading() const {
        std::string out;
        out.reserve(64 + lines.size() * 40);
        for (const char c : customer)
            out.push_back(static_cast<char>(std::toupper(static_cast<unsigned char>(c))));
        out.append("\n-----\n");
        return out;
    }

    /// Unlike the template, this takes all text for ASCII.
    std::string by_hand() const {
        std::string out = heading();
        char digits[32];
        for (const invoice_line& line : lines) {
            out.append(line.product).append(26 - line.product.size(), ' ');
            append_right(out, {digits, std::to_chars(digits, digits + 32, line.quantity).ptr}, 3);
            const auto total = std::to_chars(digits, digits + 32, line.quantity * line.price,
                                             std::chars_format::fixed, 2);
            append_right(out, {digits, total.ptr}, 10);
            out.push_back('\n');
        }
        return out;
    }

    std::string with_fmt() const {
        fmt_page out;
        for (const invoice_line& line : lines)
            out.add(FMT_COMPILE("{:<26}{:>3}{:>10.2f}\n"), line.product, line.quantity,
                    line.quantity * line.price);
        return heading().append(out.buffer.data(), out.buffer.size());
    }
};
BOOST_DESCRIBE_STRUCT(receipt, (), (customer, lines))

} // namespace bench
