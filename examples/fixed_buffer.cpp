// A span is never overrun and nothing is allocated. The result tells how much room was needed.
#include <stubble/stubble.hpp>

#include <array>
#include <iostream>
#include <string_view>

struct Reading {
    std::string_view sensor;
    double celsius;
};
BOOST_DESCRIBE_STRUCT(Reading, (), (sensor, celsius))

constexpr auto line = STUBBLE("{{sensor}}: {{celsius}} C");

int main() {
    for (const Reading& reading : {Reading{"hall", 21.5}, Reading{"boiler room, north", 64.25}}) {
        std::array<char, 16> display{};
        const auto [size, truncated] = line.render_to(display, reading);
        std::cout << std::string_view(display.data(), truncated ? display.size() : size);
        if (truncated)
            std::cout << " (cut short: needs " << size << " bytes)";
        std::cout << '\n';
    }
}
