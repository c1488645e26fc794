#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/writing/filter.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/printing/escaper.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::formats {

/// The escaper of every tag on a watched page. It hands the value to the page's filter. `Direct` is
/// what would escape the value if nothing around it mattered.
template <class Direct, certainty How>
struct watched_escaper : escaper_base {
    static constexpr bool spares_integers = false;
    static constexpr bool spares_floats = false;
    static constexpr bool minds_null = true;
    static constexpr bool minds_class = true;
    static constexpr bool may_refuse = true;

    template <class Inner>
    static constexpr bool acts_as = How < certainty::unknown && std::is_same_v<Inner, Direct>;
    template <class Inner>
    static constexpr bool covers = std::is_same_v<Inner, Direct> || Direct::template covers<Inner>;

    static constexpr void put_value(value_class kind, std::string_view text, writer& out) {
        if constexpr (How == certainty::disputed)
            if (!printing::is_plain_number(kind) && !formats::is_harmless(text))
                raise_error(unknown_place_error);
        out.at = any_filter::of(out.out).put(out.at, kind, text);
    }
};

} // namespace stubble::detail::formats
