#pragma once

#include <stubble/base/option.hpp>
#include <stubble/base/rules.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/model/raw.hpp>
#include <stubble/printing/escaped.hpp>
#include <stubble/printing/escaper.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::sealed {

template <class Escaper>
struct escaping_by {
    struct option : option_base {
        using escaper_type = Escaper;

        Escaper escaper;

        /// Lets an escape serve as a helper.
        constexpr auto operator()(std::string_view text) const
            requires std::is_base_of_v<escaper_base, Escaper>
        {
            if constexpr (std::is_same_v<Escaper, no_escaper>)
                return raw(text);
            else
                return escaped<default_rules, Escaper, std::string_view>{
                    {}, STUBBLE_ADDRESS_OF(escaper), text};
        }
    };
};

template <class Escaper>
using escape_option = typename escaping_by<Escaper>::option;

} // namespace stubble::detail::sealed

/// How values are escaped. Each other escape stands in its own file.
namespace stubble::escape {
/// Not at all.
inline constexpr detail::escape_option<detail::no_escaper> none{};
} // namespace stubble::escape
