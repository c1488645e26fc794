#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/numeral.hpp>
#include <stubble/base/types.hpp>
#include <stubble/model/read_decimal.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/platform/builtins.hpp>

#include <limits>
#include <string_view>
#include <type_traits>

// The values that the engine itself makes.
namespace stubble::detail::inline model {

struct null_t {};

/// A number written in the template. It keeps its spelling until it knows the type it meets.
template <fixed_string Text>
struct number_constant {
    static constexpr std::string_view spelling = Text.view();
    static constexpr bool is_integer =
        detail::classify_numeral(Text.view()) == numeral_form::integer;

    template <class Float>
    static constexpr Float as = model::read_decimal<Float>(Text.view());

    static constexpr auto value = [] {
        constexpr unsigned long long magnitude = detail::numeral_magnitude(Text.view());
        constexpr bool negative = Text.chars[0] == '-';
        if constexpr (!is_integer)
            return as<double>;
        else if constexpr (magnitude <= (std::numeric_limits<int>::max)())
            return negative ? -static_cast<int>(magnitude) : static_cast<int>(magnitude);
        else if constexpr (negative || magnitude <= (std::numeric_limits<long long>::max)())
            return static_cast<long long>(negative ? 0 - magnitude : magnitude);
        else
            return magnitude;
    }();
};

constexpr std::string_view without_spaces(std::string_view text) {
    while (!text.empty() && text.front() == ' ')
        text.remove_prefix(1);
    while (!text.empty() && text.back() == ' ')
        text.remove_suffix(1);
    return text;
}

/// Text written in the template. Beardy's `Bare` text may also serve as a number or a boolean.
template <fixed_string Text, bool Bare>
struct text_constant {
    static constexpr auto storage = Text;
    static constexpr std::string_view text = storage.view();
    static constexpr std::string_view word = Bare ? without_spaces(text) : std::string_view();
};

template <class T>
inline constexpr bool is_number_constant = false;

template <fixed_string Text>
inline constexpr bool is_number_constant<number_constant<Text>> = true;

template <class T>
inline constexpr bool is_text_constant = false;

template <fixed_string Text, bool Bare>
inline constexpr bool is_text_constant<text_constant<Text, Bare>> = true;

template <class T>
concept bare_number =
    is_text_constant<T> && detail::classify_numeral(T::word) != numeral_form::none;

template <class T>
concept bare_boolean = is_text_constant<T> && (T::word == "true" || T::word == "false");

template <bare_number T>
using bare_as_number = number_constant<detail::make_fixed_string<T::word.size()>(T::word.data())>;

enum class text_flavour : unsigned char { plain, number, json };

/// Text that is made on demand: `produce(put)` calls `put` with each piece. Printed, it goes
/// straight to the output.
struct streamed_text {
    static constexpr text_flavour flavour = text_flavour::plain;
    /// Whether making it runs the user's code, or reads a list, anew each time.
    static constexpr bool reads_data = true;
    /// Whether it is sure to be printable ASCII without `&<>"'\`.
    static constexpr bool is_tame = false;
    /// What it has been escaped by.
    using escaper_type = void;
};

template <class Produce, text_flavour Flavour, bool Tame>
struct streamed : streamed_text {
    static constexpr text_flavour flavour = Flavour;
    static constexpr bool is_tame = Tame;
    Produce produce;
};

template <text_flavour Flavour = text_flavour::plain, bool Tame = false, class Produce>
constexpr streamed<Produce, Flavour, Tame> stream(Produce produce) {
    return {{}, produce};
}

template <class T>
concept is_streamed = std::is_base_of_v<streamed_text, T>;

template <class T, text_flavour Flavour>
concept has_flavour = is_streamed<T> && T::flavour == Flavour;

struct text_memory {
    text_buffer text;
    bool is_filled = false;
};

/// Streamed text that is made only once, however often it is used.
template <is_streamed Text>
struct remembered : streamed_text {
    static constexpr text_flavour flavour = Text::flavour;
    static constexpr bool reads_data = false;
    using escaper_type = typename Text::escaper_type;

    const Text* source;
    text_memory* memory;

    template <class Put>
    constexpr void produce(Put& put) const {
        if (!memory->is_filled) {
            memory->text.clear();
            source->produce(memory->text);
            memory->is_filled = true;
        }
        put(memory->text.view());
    }
};

/// A value, of one of the types in `Yields`, that exists only during `supply(use)`.
template <class Yields, class Supply>
struct supplied {
    using yields = Yields;
    Supply supply;
};

template <class... Yields, class Supply>
constexpr supplied<merged<types<Yields...>>, Supply> supply(Supply function) {
    return {function};
}

/// One of two small values. Far cheaper to compile than `std::variant`.
template <class First, class Second>
struct either {
    bool is_first;
    First first;
    Second second;
};

/// Refers to a value that is known to be there.
template <class T>
struct borrowed {
    const T* target;

    constexpr const T& get() const { return *target; }
};

template <class T>
constexpr borrowed<T> borrow(const T& value) {
    return {STUBBLE_ADDRESS_OF(value)};
}

/// The base of every template object.
struct template_base {};

} // namespace stubble::detail::inline model
