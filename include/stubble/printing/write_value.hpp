#pragma once

#include <stubble/model/kind.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/trusted.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/printing/escaped.hpp>
#include <stubble/printing/floating.hpp>
#include <stubble/printing/integer.hpp>
#include <stubble/printing/spell.hpp>

#include <type_traits>

// The quick ways for one value into the buffer.
namespace stubble::detail::inline printing {

static_assert(max_integer_size <= writer::value_size && max_floating_size <= writer::value_size);

template <class Rules, class Escaper, class T>
constexpr char* print_apart(char* at, buffer& to, const Escaper& escaper, const T& value) {
    writer out{at, to};
    printing::put_escaped<Rules>(escaper, value, out);
    out.make_room();
    return out.at;
}

/// Writes one unwrapped value, in the sense of `writer::value_size`.
template <class Rules, class Escaper, class T>
STUBBLE_INLINE constexpr void write_value(writer& out, const Escaper& escaper, const T& value) {
    if constexpr (of_kind<T, kind::integer> && is_spared<Escaper, T>)
        out.at = printing::write_integer(out.at, model::number_of(value));
    else if constexpr (of_kind<T, kind::floating> && is_spared<Escaper, T>)
        out.at = printing::write_floating(out.at, model::number_of(value));
    else if constexpr (is_viewable<T> && !is_marked_text<T> && Escaper::writes_one_value)
        Escaper::escape(model::view_of(value), out);
    else if constexpr (!std::is_same_v<T, null_t> || Escaper::minds_null)
        out.at = printing::print_apart<Rules>(out.at, out.out, escaper, value);
}

} // namespace stubble::detail::inline printing
