#pragma once

#include <stubble/base/copy.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/platform/compiler.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline output {

/// Pieces of text in one text buffer, each with a `Label`, which must have no padding.
template <class Label>
struct recording {
    struct piece {
        Label label;
        std::string_view text;
    };

    /// The pieces that are not taken yet.
    std::string_view rest;

    STUBBLE_NOINLINE static constexpr void add(text_buffer& to, const Label& label,
                                               std::string_view text) {
        put(to, label);
        put(to, text.size());
        to(text);
    }

    constexpr bool is_at_end() const { return rest.empty(); }

    STUBBLE_NOINLINE constexpr piece take() {
        const auto label = get<Label>();
        const std::string_view text = take_bytes(get<std::size_t>());
        return {label, text};
    }

private:
    template <class T>
    struct bytes_of {
        char each[sizeof(T)];
    };

    template <class T>
    static constexpr void put(text_buffer& to, const T& object) {
        const auto bytes = STUBBLE_BIT_CAST(bytes_of<T>, object);
        to({bytes.each, sizeof bytes});
    }

    template <class T>
    constexpr T get() {
        bytes_of<T> bytes{};
        detail::copy_chars(bytes.each, take_bytes(sizeof bytes).data(), sizeof bytes);
        return STUBBLE_BIT_CAST(T, bytes);
    }

    constexpr std::string_view take_bytes(std::size_t size) {
        const std::string_view taken(rest.data(), size);
        rest.remove_prefix(size);
        return taken;
    }
};

} // namespace stubble::detail::inline output
