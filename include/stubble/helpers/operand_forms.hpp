#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/exact_numbers.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/platform/integers.hpp>
#include <stubble/printing/spell.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// A JSON value may hold any of eight types. To compile a helper for every combination of them would
// take minutes, so a helper names the form in which it takes each operand.
//
// A form has `result<Rules, Held>`, which is the type that the helper is given, or `void` if the
// value does not suit, and `convert<Rules>(held, use)`.
namespace stubble::detail::helpers {

/// A width or a count. Negative ones are zero.
template <is_whole_number T>
constexpr std::size_t count_of(const T& value) {
    const auto number = model::number_of(value);
    std::size_t count = 0;
    if (!model::is_negative(number) && platform::conversion_overflows(number, count))
        raise_error("stubble: integer overflow");
    return count;
}

/// The same for a size that decides how much is written, and so is held to `max_size`.
template <class Rules, is_whole_number T>
constexpr std::size_t bounded_count_of(const T& value) {
    const std::size_t count = helpers::count_of(value);
    if (count > Rules::max_size) [[unlikely]]
        raise_error("stubble: a width, a count or the length of a range is larger than max_size");
    return count;
}

struct unconverted {
    template <class Rules, class Held, class Use>
    STUBBLE_INLINE static constexpr void convert(const Held& held, const Use& use) {
        use(held);
    }
};

struct as_any : unconverted {
    template <class Rules, class Held>
    using result = Held;
};

struct as_text : unconverted {
    template <class Rules, class Held>
    using result = std::conditional_t<of_kind<Held, kind::text>, Held, void>;
};

struct as_number : unconverted {
    template <class Rules, class Held>
    using result = std::conditional_t<is_any_number<Held>, Held, void>;
};

struct as_integer : unconverted {
    template <class Rules, class Held>
    using result = std::conditional_t<is_whole_number<Held>, Held, void>;
};

/// Takes an integer as a width or a count.
struct as_count {
    template <class Rules, class Held>
    using result = std::conditional_t<is_whole_number<Held>, std::size_t, void>;

    template <class Rules, class Held, class Use>
    STUBBLE_INLINE static constexpr void convert(const Held& held, const Use& use) {
        use(helpers::count_of(held));
    }
};

/// Takes whatever can be printed as its text.
struct as_printed {
    template <class Rules, class Held>
    using result = std::conditional_t<printable<Held, Rules>, std::string_view, void>;

    template <class Rules, class Held, class Use>
    STUBBLE_INLINE static constexpr void convert(const Held& held, const Use& use) {
        const auto text = printing::spelled<Rules>(held);
        use(std::string_view(text));
    }
};

} // namespace stubble::detail::helpers
