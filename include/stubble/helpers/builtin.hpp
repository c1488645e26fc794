#pragma once

#include <stubble/base/numeral.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/helpers/operand_forms.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/platform/integers.hpp>
#include <stubble/printing/spell.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::helpers {

inline constexpr std::size_t any_count = ~std::size_t{0};

enum class index_use : unsigned char { none, element, bounds };

struct builtin_base {};

/// The base of a built-in helper, which adds `usage` and `apply<Rules>(operands...)`.
///
/// Operands arrive unwrapped and outlive the result, so a result may refer to them. Literals arrive
/// as constants, so `apply` can refuse one by its constraints.
template <std::size_t Least, std::size_t Most = Least>
struct builtin : builtin_base {
    static constexpr std::size_t least_operands = Least;
    static constexpr std::size_t most_operands = Most;
    /// This many leading operands may be null. Any other null makes the result null.
    static constexpr std::size_t nullable_operands = 0;
    /// In Beardy, whether commas belong to the last argument rather than add more.
    static constexpr bool last_takes_commas = false;
    /// `keep_for_reuse` if the result may read an operand again.
    using keep = keep_nothing;
    /// For each operand, the form to which a JSON value is converted (see operand_forms.hpp). The
    /// last form also serves any further operands.
    using forms = types<as_any>;
    /// Whether the result may be one of the operands, which the caller then reads.
    static constexpr bool returns_operand = false;

    /// Whether an operand may be a name that the data lacks, even under `strict`.
    static constexpr bool asks_if_missing = false;
    /// Whether it prints the members and elements of its operands.
    static constexpr bool reads_parts = false;

    /// What the operands after the first are, if that is a list or text.
    static constexpr index_use indexes = index_use::none;

    /// Whether it takes `name=value` attributes. Each arrives as a `named_value`.
    static constexpr bool takes_names = false;

    static constexpr list_use use_of(std::size_t /*operand*/) { return list_use::walk; }
};

/// Other engines count such an index from the end.
constexpr bool is_negative_index(std::string_view literal) {
    return literal.starts_with('-') && classify_numeral(literal) == numeral_form::integer &&
           numeral_magnitude(literal) != 0;
}

template <class T>
concept is_text = of_kind<T, kind::text>;

/// A number that is written in the template.
template <class T>
concept is_written_number = is_number_constant<T> || bare_number<T>;

template <is_written_number T>
inline constexpr auto written_value = model::number_of(T{});

} // namespace stubble::detail::helpers
