// The escapes for configuration files, source code and documents, and the helpers for names.

#include "formats_by_hand.hpp"
#include "helper_contest.hpp"

#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>

namespace bench {

/// 10 to 120 bytes, of which 1 in 200 is special to some format.
struct sentence {
    static constexpr std::size_t likely_size = 160;

    std::string text;
    std::string lines;
    double x;

    static sentence make(random_bits& random) {
        return {"a" + make_text(random, from_to(random, 8, 118), 200, "&#_$") + "z",
                "a" + make_text(random, from_to(random, 8, 118), 30, "\n") + "z",
                static_cast<double>(random() % 100'000) / 7};
    }
};
BOOST_DESCRIBE_STRUCT(sentence, (), (text, lines, x))

namespace {

using std::string;
using row = const sentence&;

template <stubble::fixed_string Tag, class ByHand>
void enter_format(const string& name, ByHand by_hand) {
    enter_on_rows<sentence, Tag>(name, by_hand);
}

void enter_escapes() {
    enter_format<"{{% escape yaml}}- {{text}}">("escape::yaml", [](string& out, row r) {
        out.append("- ");
        append_yaml(out, r.text);
    });
    enter_format<"{{$toml text}}">("toml", [](string& out, row r) { append_toml(out, r.text); });
    enter_format<"{{$c_string text}}">("c_string", [](string& out, row r) {
        static constexpr byte_table special = unprintable_or("\"'\\?");
        append_backslashed(out, r.text, special);
    });
    enter_format<"{{$markdown text}}">("markdown", [](string& out, row r) {
        static constexpr byte_table special = table_of("!\"#$&'()*+<=>[\\]^_`-.:|~");
        append_backslashed(out, r.text, special);
    });
    enter_format<"{{$latex text}}">("latex", [](string& out, row r) {
        static constexpr byte_table special = table_of("#$%&_{}");
        append_backslashed(out, r.text, special);
    });
}

/// It takes all text for ASCII in small letters, which is less than the helper does.
void append_snake_case(string& out, std::string_view text) {
    const std::size_t start = out.size();
    bool was_letter = false;
    for (const char c : text) {
        const bool is_letter = c >= 'a' && c <= 'z';
        if (is_letter && !was_letter && out.size() != start)
            out.push_back('_');
        if (is_letter)
            out.push_back(c);
        was_letter = is_letter;
    }
}

} // namespace

void enter_formats() {
    enter_escapes();
    enter_format<"{{$snake_case text}}">(
        "snake_case", [](string& out, row r) { append_snake_case(out, r.text); });
    enter_format<"{{$indent lines 4}}">("indent", [](string& out, row r) {
        std::string_view text = r.lines;
        for (std::size_t at = 0; (at = text.find('\n')) != string::npos; text.remove_prefix(at + 1))
            out.append(text.data(), at + 1).append(text[at + 1] != '\n' ? 4 : 0, ' ');
        out.append(text);
    });
    enter_format<"{{$concat text '-' lines}}">(
        "concat", [](string& out, row r) { out.append(r.text).append(1, '-').append(r.lines); });
    enter_format<"{{$choose (x > 7000) text lines}}">(
        "choose", [](string& out, row r) { out.append(r.x > 7000 ? r.text : r.lines); });
    enter_format<"{{$floor x}}{{$round x}}{{$quotient (ceil x) 3}}">(
        "floor,ceil,round,quotient", [](string& out, row r) {
            for (const long long n : {static_cast<long long>(std::floor(r.x)), std::llround(r.x),
                                      static_cast<long long>(std::ceil(r.x)) / 3})
                append_number(out, n);
        });
}

} // namespace bench
