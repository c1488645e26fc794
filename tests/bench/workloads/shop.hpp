#pragma once

#include "../baseline.hpp"
#include "../shop/by_hand.hpp"
#include "../shop/data.hpp"
#include "../shop/views.hpp"

#include <stubble/stubble.hpp>

#include <cstddef>
#include <string>

namespace bench {

/// Small letters, as in the segment of a path.
inline std::string make_word(random_bits& random, std::size_t least = 4, std::size_t most = 14) {
    std::string word(from_to(random, least, most), 'a');
    for (char& c : word)
        c = static_cast<char>('a' + random() % 26);
    return word;
}

/// The composed page of shop/views.hpp, with 2 to 8 lines and 3 to 6 suggestions.
struct shop {
    checkout data;

    static shop make(random_bits& random) {
        const auto text = [&](std::size_t least, std::size_t most) {
            return make_text(random, from_to(random, least, most), 200, "&'");
        };
        const auto number = [&](int most) {
            return static_cast<int>(random() % static_cast<unsigned>(most));
        };
        const auto price = [&] { return number(20'000) / 100.0; };
        const auto path = [&] { return "/books/" + make_word(random) + "-" + make_word(random); };
        const auto colour = [&] { return "#" + std::to_string(100'000 + number(900'000)); };
        const auto address = [&] {
            return postal_address{text(8, 24), text(12, 30), std::to_string(number(99'999)),
                                  text(4, 14), std::nullopt};
        };

        checkout made{{text(8, 20),
                       "https://" + make_word(random) + ".example",
                       "https://static." + make_word(random) + ".example",
                       "en",
                       colour(),
                       make_word(random) + "@example.org",
                       2000 + number(40),
                       {},
                       {}},
                      {number(1'000'000), text(8, 24), "/avatars/" + make_word(random) + ".png",
                       number(5000), number(2) == 0},
                      {{}, address(), address(), std::nullopt, price(), price(), price()},
                      {},
                      {},
                      text(0, 20),
                      make_word(random, 32, 32)};
        for (int entry = 0; entry != 8; ++entry)
            (entry < 5 ? made.site.menu : made.site.legal)
                .push_back({text(5, 14), "/" + make_word(random), number(5) == 0});
        for (int left = 2 + number(7); left != 0; --left)
            made.cart.lines.push_back({number(100'000), text(10, 50), path(), 1 + number(4),
                                       price(), price(), number(4) == 0});
        for (int left = 3 + number(4); left != 0; --left)
            made.suggestions.push_back({number(100'000),
                                        text(10, 50),
                                        text(8, 24),
                                        path(),
                                        make_word(random) + ".jpg",
                                        text(80, 240),
                                        colour(),
                                        price(),
                                        number(6),
                                        {make_word(random), make_word(random)}});
        return {made};
    }

    static std::string in_stubble(const shop& page) {
        return shop_views::composed.with(stubble::escape::contextual_html)(page.data);
    }

    std::string by_hand() const { return checkout_by_hand(data); }
};

} // namespace bench
