#pragma once

#include <stubble/base/escape_table.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>
#include <stubble/formats/formats.hpp>
#include <stubble/helpers/attribute_list.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/date.hpp>
#include <stubble/helpers/documents.hpp>
#include <stubble/helpers/format.hpp>
#include <stubble/helpers/lists/grouping.hpp>
#include <stubble/helpers/lists/lists.hpp>
#include <stubble/helpers/lists/ordering.hpp>
#include <stubble/helpers/lists/parts.hpp>
#include <stubble/helpers/lists/searching.hpp>
#include <stubble/helpers/lists/selecting.hpp>
#include <stubble/helpers/logic.hpp>
#include <stubble/helpers/numbers/arithmetic.hpp>
#include <stubble/helpers/numbers/number_format.hpp>
#include <stubble/helpers/numbers/rounding.hpp>
#include <stubble/helpers/numbers/series.hpp>
#include <stubble/helpers/numbers/sum.hpp>
#include <stubble/helpers/text/identifier_case.hpp>
#include <stubble/helpers/text/letter_case.hpp>
#include <stubble/helpers/text/lines.hpp>
#include <stubble/helpers/text/padding.hpp>
#include <stubble/helpers/text/strings.hpp>
#include <stubble/helpers/to_json.hpp>
#include <stubble/printing/escaped.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::helpers {

template <class Escaper>
struct escape_with : builtin<1> {
    static constexpr std::string_view usage = "a printable value";
    static constexpr std::size_t nullable_operands = Escaper::null_text.empty() ? 0 : 1;
    static constexpr Escaper escaper{};

    template <class Rules, printable<Rules> T>
    static constexpr auto apply(const T& value) {
        return escaped<Rules, Escaper, borrowed<T>>{{}, &escaper, model::borrow(value)};
    }
};

template <fixed_string Name, class Helper>
struct entry {
    static constexpr std::string_view name = Name.view();
    using helper = Helper;
};

template <class Escaper, fixed_string Name, fixed_string Extensions, fixed_string OptIn,
          fixed_string... Names>
auto entries_for(escape_row<Escaper, Name, Extensions, OptIn, Names...>)
    -> types<entry<Names, escape_with<Escaper>>...>;

template <class Row>
using entries_of_escape = decltype(helpers::entries_for(Row{}));

using for_escapes = flat_map<entries_of_escape, mp::mp_rename<escape_table, types>>;

// clang-format off
using for_text = types<
    entry<"uppercase", uppercase>,   entry<"uppercased", uppercase>,
    entry<"lowercase", lowercase>,   entry<"lowercased", lowercase>,
    entry<"capitalize", capitalize>, entry<"capitalized", capitalize>,
    entry<"trim", trim>,             entry<"truncate", truncate>,
    entry<"pad_left", pad_left>,     entry<"pad_right", pad_right>,   entry<"center", center>,
    entry<"replace", replace>,       entry<"repeat", repeat>,         entry<"plural", plural>,
    entry<"indent", indent>,         entry<"lines", lines>,
    entry<"snake_case", snake_case>, entry<"kebab_case", kebab_case>, entry<"concat", concat>,
    entry<"camel_case", camel_case>, entry<"pascal_case", pascal_case>,
    entry<"starts_with", has_at_edge<false>>, entry<"ends_with", has_at_edge<true>>>;

using for_lists = types<
    entry<"lookup", lookup>,     entry<"contains", contains_part>,
    entry<"slice", slice>,       entry<"batch", batch>,   entry<"range", range>,
    entry<"split", split>,       entry<"join", join>,     entry<"list", list>,
    entry<"empty", empty>,       entry<"count", count>,
    entry<"first", first>,       entry<"last", last>,
    entry<"reversed", reversed>, entry<"sorted", sorted>,     entry<"where", where>,       entry<"pluck", pluck>,
    entry<"unique", unique>,     entry<"group_by", group_by>,
    entry<"enumerated", enumerated>>;

using for_logic = types<
    entry<"default", or_default>, entry<"coalesce", coalesce>, entry<"choose", choose>,
    entry<"not", truth_is<false>>, entry<"bool", truth_is<true>>>;

using for_numbers = types<
    entry<"add", arithmetic<operation::add>>,      entry<"sub", arithmetic<operation::subtract>>,
    entry<"mul", arithmetic<operation::multiply>>, entry<"div", arithmetic<operation::divide>>,
    entry<"mod", arithmetic<operation::remainder>>,
    entry<"plusone", by_one<operation::add>>,      entry<"minusone", by_one<operation::subtract>>,
    entry<"min", extreme<relation::less>>,         entry<"max", extreme<relation::greater>>,
    entry<"floor", to_integer<rounding::down>>,    entry<"ceil", to_integer<rounding::up>>,
    entry<"round", to_integer<rounding::nearest>>, entry<"quotient", quotient>,
    entry<"abs", absolute>,   entry<"sum", sum>,
    entry<"even", parity<0>>, entry<"odd", parity<1>>, entry<"equalzero", equal_zero>>;

using for_formats = types<
    entry<"fixed", fixed>, entry<"thousands", thousands>, entry<"date", date>,
    entry<"format", format>, entry<"json", json>, entry<"to_json", to_json>,
    entry<"yaml", yaml>,     entry<"from_unix", from_unix>, entry<"attributes", attributes>>;
// clang-format on

/// The built-in helpers of all three languages. None is instantiated until a template calls it.
using table = mp::mp_append<for_text, for_lists, for_logic, for_numbers, for_formats, for_escapes>;

} // namespace stubble::detail::helpers
