#pragma once

#include <stubble/output/text_buffer.hpp>

#include <type_traits>

// The text that helpers return. It is a function that writes the text, so no string is built.
namespace stubble::detail::inline model {

enum class text_flavour : unsigned char { plain, number, json, document, yaml, attributes };

/// Text that is made on demand: `produce(put)` calls `put` with each piece. Printed, it goes
/// straight to the output.
struct streamed_text {
    static constexpr text_flavour flavour = text_flavour::plain;
    /// Whether making it runs the user's code, or reads a list, anew each time.
    static constexpr bool reads_data = true;
    /// Whether it is sure to be printable ASCII without `&<>"'\`.
    static constexpr bool is_safe_ascii = false;
    /// What it has been escaped by.
    using escaper_type = void;
};

template <class Produce, text_flavour Flavour, bool IsSafeAscii>
struct streamed : streamed_text {
    static constexpr text_flavour flavour = Flavour;
    static constexpr bool is_safe_ascii = IsSafeAscii;
    Produce produce;
};

template <text_flavour Flavour = text_flavour::plain, bool IsSafeAscii = false, class Produce>
constexpr streamed<Produce, Flavour, IsSafeAscii> stream(Produce produce) {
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
        if constexpr (flavour == text_flavour::yaml)
            Text::put_made(memory->text, put);
        else
            put(memory->text.view());
    }
};

} // namespace stubble::detail::inline model
