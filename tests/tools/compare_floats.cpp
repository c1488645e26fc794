// Compares Stubble's digits with those of std::to_chars: every float, and seeded doubles with every
// count of decimals. It takes a few minutes with -O2.

#include <stubble/printing/fixed.hpp>
#include <stubble/printing/shortest.hpp>

#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <random>
#include <string_view>

namespace {

using namespace stubble::detail;

void expect(bool agrees, double value) {
    if (!agrees) {
        std::cerr << "wrong for " << std::hexfloat << value << '\n';
        std::exit(EXIT_FAILURE);
    }
}

/// The digits from the first to the last that is not zero.
std::uint64_t significant_digits(const char* at, const char* end) {
    std::uint64_t digits = 0;
    std::uint64_t pending = 1;
    for (; at != end && *at != 'e'; ++at) {
        pending *= *at == '.' || digits == 0 ? 1 : 10;
        if (*at > '0' && *at <= '9') {
            digits = digits * pending + static_cast<std::uint64_t>(*at - '0');
            pending = 1;
        }
    }
    return digits;
}

template <class Float>
void compare_shortest(Float value) {
    char ours[max_floating_size];
    char theirs[max_floating_size];
    const char* const our_end = write_floating(ours, value);
    const char* const their_end =
        std::to_chars(theirs, std::end(theirs), value, std::chars_format::scientific).ptr;
    Float back = 0;
    std::from_chars(ours, our_end, back);
    expect(significant_digits(ours, our_end) == significant_digits(theirs, their_end) &&
               back == value,
           value);
}

void compare_fixed(double value, int decimals) {
    char theirs[512];
    text_buffer ours;
    put_fixed(value, static_cast<std::size_t>(decimals), ours);
    expect(ours.view() == std::string_view(theirs, std::to_chars(theirs, std::end(theirs), value,
                                                                 std::chars_format::fixed, decimals)
                                                       .ptr),
           value);
}

} // namespace

int main() {
    std::mt19937_64 random(1);
    constexpr std::uint64_t infinity = std::uint64_t{0x7FF} << 52U;
    for (std::uint64_t power = 0; power != infinity; power += std::uint64_t{1} << 52U)
        for (std::uint64_t step = 0; step != 2000; ++step)
            compare_shortest(std::bit_cast<double>(power + step - (power != 0 ? 1000 : 0)));
    for (int round = 0; round != 30'000'000; ++round) {
        const auto any = std::bit_cast<double>(random() % infinity);
        const double few_bits = std::ldexp(static_cast<double>(random() >> (random() % 64)),
                                           static_cast<int>(random() % 120) - 90);
        compare_shortest(any);
        compare_shortest(few_bits);
        compare_fixed(-few_bits, round % 12);
        if (round % 30 == 0)
            compare_fixed(any, round / 30 % 101);
    }
    std::cout << "the doubles agree\n" << std::flush;
    for (std::uint32_t bits = 0; bits != 0x7F800000; ++bits)
        compare_shortest(std::bit_cast<float>(bits));
    std::cout << "every float agrees\n";
}
