#pragma once

// The text of a message, such as `Hi {who}`. A brace that stands for itself is doubled.

#include <stubble/base/name_table.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/model/values/streamed.hpp>
#include <stubble/printing/spell.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/byte_set.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

namespace stubble::detail::helpers {

/// Calls `use(text, is_name)` for each piece. Returns false at a brace without a partner.
template <class Use>
constexpr bool for_each_placeholder(std::string_view message, const Use& use) {
    for (std::size_t at = 0;
         (at = scanning::find_byte<any_of<'{', '}'>>(message)) != message.size();) {
        const bool is_doubled = at + 1 != message.size() && message[at + 1] == message[at];
        const std::size_t end = is_doubled           ? at + 1
                                : message[at] == '{' ? detail::find_in(message, '}', at)
                                                     : not_found;
        if (end == not_found)
            return false;
        use(message.substr(0, is_doubled ? end : at), false);
        if (!is_doubled)
            use(message.substr(at + 1, end - at - 1), true);
        message.remove_prefix(end + 1);
    }
    use(message, false);
    return true;
}

/// Set in the result of `placeholders_in` if the message is malformed, or has an unknown name.
inline constexpr std::uint64_t bad_placeholder = std::uint64_t{1} << 63U;

/// A bit for each of `names` that `message` has.
constexpr std::uint64_t placeholders_in(name_span names, std::string_view message) {
    std::uint64_t found = 0;
    const bool is_whole = helpers::for_each_placeholder(message, [&](std::string_view text,
                                                                     bool is_name) {
        const std::size_t index = is_name ? detail::find_name(names.data(), names.size(), text) : 0;
        found |= !is_name ? 0 : index != names.size() ? std::uint64_t{1} << index : bad_placeholder;
    });
    return found | (is_whole ? 0 : bad_placeholder);
}

/// A message with its values. Its pieces are escaped one by one, so that one of them may be markup.
template <class Rules, class... Values>
struct filled_message : streamed_text {
    std::string_view message;
    boost::hana::basic_tuple<Values...> values;

    template <class Use>
    constexpr void for_each_piece(const Use& use) const {
        helpers::for_each_placeholder(message, [&](std::string_view text, bool is_name) {
            if (!is_name)
                return use(text);
            [&]<std::size_t... Index>(std::index_sequence<Index...>) {
                ((Values::name == text ? use(boost::hana::at_c<Index>(values).value) : void()),
                 ...);
            }(std::index_sequence_for<Values...>{});
        });
    }

    template <class Put>
    constexpr void produce(Put& put) const {
        for_each_piece([&](const auto& piece) { printing::spell<Rules>(piece, put); });
    }
};

} // namespace stubble::detail::helpers
