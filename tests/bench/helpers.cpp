// Each built-in helper on 100 rows, against the code that one would write for it.

#include "formats_by_hand.hpp"
#include "helper_contest.hpp"

#include <stubble/stubble.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace bench {

struct sample {
    static constexpr std::size_t likely_size = 64;

    std::string text;
    int n;
    double x;
    std::vector<int> list;
    std::map<int, int> map;

    static sample make(random_bits& random) {
        const auto number = [&] {
            return static_cast<int>(random() % 10'000'000 >> (random() % 20));
        };
        sample made{make_text(random, from_to(random, 4, 40), 60),
                    number(),
                    number() / 7.0,
                    {},
                    {{number(), 1}, {number(), 2}}};
        made.list.resize(from_to(random, 1, 8));
        std::ranges::generate(made.list, number);
        return made;
    }
};
BOOST_DESCRIBE_STRUCT(sample, (), (text, n, x, list, map))

namespace {

using std::string;
using row = const sample&;

template <stubble::fixed_string Tag, class ByHand>
void enter_helper(const string& name, ByHand by_hand) {
    enter_on_rows<sample, Tag>(name, by_hand);
}

/// These three take all text for ASCII, which is less than the helpers do.
template <class Map>
void append_mapped(string& out, const string& text, Map map) {
    const std::size_t start = out.size();
    out.append(text);
    std::transform(text.begin(), text.end(), out.data() + start, map);
}

char upper(char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c;
}

template <class Range>
void append_joined(string& out, const Range& numbers) {
    for (bool is_first = true; const int n : numbers) {
        if (!std::exchange(is_first, false))
            out.push_back(',');
        append_number(out, n);
    }
}

void enter_text_helpers() {
    enter_helper<"{{$uppercase text}}">(
        "uppercase", [](string& out, row r) { append_mapped(out, r.text, upper); });
    enter_helper<"{{$lowercase text}}">("lowercase", [](string& out, row r) {
        append_mapped(out, r.text,
                      [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; });
    });
    enter_helper<"{{$capitalize text}}">("capitalize", [](string& out, row r) {
        append_mapped(out, r.text, [last = ' '](char c) mutable {
            return std::exchange(last, c) == ' ' ? upper(c) : c;
        });
    });
    enter_helper<"{{$trim text}}">("trim", [](string& out, row r) {
        if (const std::size_t first = r.text.find_first_not_of(' '); first != string::npos)
            out.append(r.text, first, r.text.find_last_not_of(' ') + 1 - first);
    });
    enter_helper<"{{$pad_left n 9 '0'}}">("pad_left", [](string& out, row r) {
        const string digits = std::to_string(r.n);
        out.append(9 - digits.size(), '0').append(digits);
    });
    enter_helper<"{{$pad_right text 30}}">("pad_right", [](string& out, row r) {
        out.append(r.text).append(missing_from(30, r.text), ' ');
    });
    enter_helper<"{{$center text 30}}">("center", [](string& out, row r) {
        const std::size_t missing = missing_from(30, r.text);
        out.append(missing / 2, ' ').append(r.text).append(missing - missing / 2, ' ');
    });
    enter_helper<"{{$truncate text 20}}">("truncate", [](string& out, row r) {
        out.append(stubble::detail::first_code_points(r.text, 20));
    });
    enter_helper<"{{$replace text ' ' '--'}}">("replace", [](string& out, row r) {
        std::string_view text = r.text;
        for (std::size_t at = 0; (at = text.find(' ')) != string::npos; text.remove_prefix(at + 1))
            out.append(text, 0, at).append("--");
        out.append(text);
    });
    enter_helper<"{{$repeat '-' (count list)}}">(
        "repeat", [](string& out, row r) { out.append(r.list.size(), '-'); });
    enter_helper<"{{$plural (count list) 'cup'}}">(
        "plural", [](string& out, row r) { out.append(r.list.size() == 1 ? "cup" : "cups"); });
    enter_helper<"{{$reversed text}}">(
        "reversed", [](string& out, row r) { out.append(r.text.rbegin(), r.text.rend()); });
    enter_helper<"{{$count text}}">(
        "count", [](string& out, row r) { append_number(out, 99 - missing_from(99, r.text)); });
    enter_helper<"{{#each (split text ' ')}}{{this}};{{/each}}">("split", [](string& out, row r) {
        std::string_view text = r.text;
        for (std::size_t at = 0; (at = text.find(' ')) != string::npos; text.remove_prefix(at + 1))
            out.append(text, 0, at).push_back(';');
        out.append(text).push_back(';');
    });
}

void enter_value_helpers() {
    enter_helper<"{{$join (list list)}}">("join,list",
                                          [](string& out, row r) { append_joined(out, r.list); });
    enter_helper<"{{$join (sorted list)}}">("sorted", [](string& out, row r) {
        std::vector<int> copy = r.list;
        std::ranges::sort(copy);
        append_joined(out, copy);
    });
    enter_helper<"{{$first list}}{{$last list}}">("first,last", [](string& out, row r) {
        append_number(out, r.list.front());
        append_number(out, r.list.back());
    });
    enter_helper<"{{#each (enumerated map)}}{{key}}{{/each}}">(
        "enumerated", [](string& out, row r) {
            for (const auto& [key, value] : r.map)
                append_number(out, key);
        });
    enter_helper<"{{$default text '-'}}">("default", [](string& out, row r) {
        out.append(r.text.empty() ? std::string_view("-") : r.text);
    });
    enter_helper<"{{$empty list}}{{$not n}}{{$bool n}}">("empty,not,bool", [](string& out, row r) {
        for (const bool truth : {r.list.empty(), r.n == 0, r.n != 0})
            out.append(truth ? std::string_view("true") : std::string_view("false"));
    });
    enter_helper<"{{$even n}}{{$odd n}}{{$equalzero n}}">(
        "even,odd,equalzero", [](string& out, row r) {
            for (const bool truth : {r.n % 2 == 0, r.n % 2 != 0, r.n == 0})
                out.append(truth ? std::string_view("true") : std::string_view("false"));
        });
    enter_helper<"{{$mod (mul (add n 2) (sub n 1)) 1001}}{{$plusone n}}{{$minusone n}}">(
        "add,sub,mul,mod,plusone,minusone", [](string& out, row r) {
            for (const long long n : {(r.n + 2LL) * (r.n - 1) % 1001, r.n + 1LL, r.n - 1LL})
                append_number(out, n);
        });
    enter_helper<"{{$div x 3}}">(
        "div", [](string& out, row r) { append_number(out, r.x / 3, std::chars_format::fixed); });
    enter_helper<"{{$fixed x 2}}">(
        "fixed", [](string& out, row r) { append_number(out, r.x, std::chars_format::fixed, 2); });
    enter_helper<"{{$thousands n}}">("thousands", [](string& out, row r) {
        const string digits = std::to_string(r.n);
        std::size_t done = (digits.size() + 2) % 3 + 1;
        for (out.append(digits, 0, done); done != digits.size(); done += 3)
            out.append(1, ',').append(digits, done, 3);
    });
}

void enter_escaping_helpers() {
    enter_helper<"{{$html text}}">("html", [](string& out, row r) { append_escaped(out, r.text); });
    enter_helper<"{{$xml text}}">("xml", [](string& out, row r) { append_xml(out, r.text); });
    enter_helper<"{{$url text}}">("url", [](string& out, row r) { append_component(out, r.text); });
    enter_helper<"{{$url_path text}}">("url_path",
                                       [](string& out, row r) { append_component(out, r.text); });
    enter_helper<"{{$csv text}}">("csv", [](string& out, row r) { append_csv(out, r.text); });
    enter_helper<"{{$escape_json text}}">("escape_json",
                                          [](string& out, row r) { append_json(out, r.text); });
    enter_helper<"{{$shell text}}">("shell", [](string& out, row r) {
        std::string_view text = r.text;
        out.push_back('\'');
        for (std::size_t at = 0; (at = text.find('\'')) != string::npos; text.remove_prefix(at + 1))
            out.append(text, 0, at).append("'\\''");
        out.append(text).push_back('\'');
    });
}

} // namespace

void enter_helpers() {
    enter_text_helpers();
    enter_value_helpers();
    enter_escaping_helpers();
}

} // namespace bench
