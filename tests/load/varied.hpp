#pragma once

// Data of many kinds, and helpers of the user's, for templates that are generated.

#include <stubble/stubble.hpp>

#include <chrono>
#include <forward_list>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <variant>
#include <vector>

namespace varied {

enum class colour : unsigned char { red, green };
BOOST_DESCRIBE_ENUM(colour, red, green)

struct item {
    std::string name;
    int count = 0;
    double price = 0;
    std::optional<std::string> note = std::nullopt;
    std::vector<std::string> tags = {};
    colour shade = colour::red;
    bool flag = false;
};

struct order {
    std::string title = {};
    std::string_view url = {};
    int n = 0;
    unsigned long long big = 0;
    float x = 0;
    bool yes = false;
    std::optional<int> maybe = std::nullopt;
    item main = {};
    std::optional<item> spare = std::nullopt;
    std::vector<item> items = {};
    std::vector<int> numbers = {};
    std::forward_list<std::string> words = {};
    std::map<std::string, int> stock = {};
    std::variant<int, std::string, item> any = 0;
    std::tuple<int, std::string> both = {};
    std::chrono::sys_seconds when = {};
    std::shared_ptr<const order> next = nullptr;
};
BOOST_DESCRIBE_STRUCT(order, (),
                      (title, url, n, big, x, yes, maybe, main, spare, items, numbers, words, stock,
                       any, both, when, next))

/// One is ordinary, one is empty, and one has the values at which things go wrong.
inline std::vector<order> orders() {
    const item tea{"Tea & <cake>", 2, 3.5, "hot", {"b", "a"}, colour::green, true};
    const item odd{"åß \"x\"\n'y'", -7, 1e21, "", {"", "../z"}};
    const order hard{"</script>\xFF\r\n=1",
                     "javascript:go()",
                     std::numeric_limits<int>::min(),
                     ~0ULL,
                     -0.1F,
                     true,
                     0,
                     odd,
                     odd,
                     {odd, {}, odd},
                     {0, -1, std::numeric_limits<int>::max()},
                     {"", " "},
                     {{"", 0}, {"on x", -1}},
                     odd,
                     {0, ""},
                     std::chrono::sys_seconds(std::chrono::seconds(-1))};
    return {{"Big shop",
             "https://shop.example/a b",
             3,
             1234567,
             2.25F,
             true,
             5,
             tea,
             tea,
             {tea, {"Jam", 1, 0.25}, {"Bun", 2, 9}},
             {3, 1, 2, 1},
             {"p1", "two"},
             {{"a", 1}, {"b", 2}},
             "text",
             {7, "seven"},
             std::chrono::sys_seconds(std::chrono::seconds(1'700'000'000)),
             std::make_shared<const order>(hard)},
            {},
            hard};
}

inline const auto helpers =
    stubble::bundle(stubble::helper<"label">(
                        [](const item& one) { return one.name + '#' + std::to_string(one.count); }),
                    stubble::helper<"half">([](short number) { return number / 2; }),
                    stubble::helper<"or_dash">([](std::optional<std::string_view> text) {
                        return std::string(text.value_or("-"));
                    }),
                    stubble::helper<"twice">([](auto body) { return body() + body(); }),
                    stubble::helper<"inside">([](const item& one, auto body) {
                        return one.flag ? body(one) : body.otherwise();
                    }),
                    stubble::global<"site">(std::string("S<1>")));

} // namespace varied
