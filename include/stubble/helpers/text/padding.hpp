#pragma once

#include <stubble/base/utf8.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/operand_forms.hpp>
#include <stubble/helpers/text/code_points.hpp>
#include <stubble/output/direct.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace stubble::detail::helpers {

template <class Put>
STUBBLE_INLINE constexpr void put_filled(std::size_t count, char fill, Put& put) {
    constexpr std::size_t block = 32;
    for (;; count -= block) {
        output::put_direct<block>(put, [&](char* at) STUBBLE_INLINE {
            for (std::size_t offset = 0; offset != block; offset += 8)
                store_word(at + offset, each_byte * static_cast<unsigned char>(fill));
            return at + (count < block ? count : block);
        });
        if (count <= block) [[likely]]
            return;
    }
}

template <class Measure = text_measure<0>, class Put>
STUBBLE_INLINE constexpr void put_padding(std::size_t count, Put& put) {
    helpers::put_filled(count, ' ', put);
}

/// Goes round `fill` as often as needed. Spaces stand for a wide character that does not fit.
template <class Measure = text_measure<0>, class Put>
constexpr void put_padding(std::size_t count, Put& put, std::string_view fill) {
    if (fill.size() == 1)
        return helpers::put_filled(count, fill[0], put);
    const std::size_t width = Measure::up_to(fill, any_count).width;
    for (; width != 0 && count > width; count -= width)
        put(fill);
    const measured_text last_round = Measure::up_to(fill, count);
    put(fill.substr(0, last_round.size));
    if (width != 0 && last_round.width != count)
        helpers::put_filled(count - last_round.width, ' ', put);
}

/// Puts `LeftHalves` halves of the padding before the value, and the rest after it.
template <std::size_t LeftHalves>
struct pad : builtin<2, 3> {
    static constexpr std::string_view usage = "a printable value, a width and optional fill text";
    using forms = types<as_printed, as_count, as_text>;
    static constexpr std::size_t nullable_operands = 1;

    template <class Rules, printable<Rules> T, is_whole_number Width, is_text... Fill>
    static constexpr auto apply(const T& value, const Width& width, const Fill&... fill) {
        constexpr bool is_safe = is_safe_ascii<T> && (is_safe_ascii<Fill> && ...);
        return model::stream<text_flavour::plain, is_safe>([&](auto& put) {
            if constexpr (plain<T, kind::integer> && sizeof(T) <= 8) {
                const auto number = model::number_of(value);
                const auto bits = static_cast<std::uint64_t>(number);
                const std::size_t used =
                    model::is_negative(number) ? count_digits(0 - bits) + 1 : count_digits(bits);
                put_around<measure_of<Rules>>([&] { printing::spell_number(number, put); }, used,
                                              helpers::bounded_count_of<Rules>(width), put,
                                              printing::spelled<Rules>(fill)...);
            } else {
                const auto whole = printing::spelled<Rules>(value);
                const std::string_view text = whole;
                put_around<measure_of<Rules>>([&] { put(text); },
                                              is_safe_ascii<T>
                                                  ? text.size()
                                                  : measure_of<Rules>::up_to(text, any_count).width,
                                              helpers::bounded_count_of<Rules>(width), put,
                                              printing::spelled<Rules>(fill)...);
            }
        });
    }

    template <class Measure, class PutValue, class Put, class... Fill>
    STUBBLE_INLINE static constexpr void put_around(const PutValue& put_value, std::size_t used,
                                                    std::size_t width, Put& put,
                                                    const Fill&... fill) {
        const std::size_t missing = width > used ? width - used : 0;
        const std::size_t left = LeftHalves == 2 ? missing : missing / 2 * LeftHalves;
        if constexpr (LeftHalves != 0)
            helpers::put_padding<Measure>(left, put, fill...);
        put_value();
        if constexpr (LeftHalves != 2)
            helpers::put_padding<Measure>(missing - left, put, fill...);
    }
};

using pad_left = pad<2>;
using center = pad<1>;
using pad_right = pad<0>;

} // namespace stubble::detail::helpers
