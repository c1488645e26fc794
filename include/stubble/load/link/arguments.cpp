// Turns a value into an argument for a user's helper. See bind/calls/arguments.hpp.

#include <stubble/load/link/call_linker.hpp>

#include <algorithm>

namespace stubble::detail::loading {

namespace {

bool is_same(const schema& wanted, const schema& type) {
    // The runtime has schemas of its own for these.
    const bool is_plain = wanted.stored_as == layout::string ||
                          wanted.stored_as == layout::string_view ||
                          wanted.stored_as == layout::decimal || wanted.is() == kind::boolean;
    return &wanted == &type ||
           (is_plain && wanted.stored_as == type.stored_as && wanted.is() == type.is());
}

/// A wrapper is passed whole if that is what the parameter asks for. See `bind::keep_for`.
bool takes_whole(const parameter_schema& parameter, const schema& type) {
    return parameter.type == &type ||
           (parameter.make_null != nullptr &&
            (type.is() == kind::reference || type.dynamic != nullptr) &&
            !parameter.conversions.empty() && parameter.conversions[0].from->type == &type);
}

bool has_base(const schema& type, const schema& wanted) {
    return std::ranges::any_of(type.bases, [&](const base_schema& base) {
        return base.type == &wanted || has_base(*base.type, wanted);
    });
}

const void* reach_base(value derived, const schema& wanted) {
    for (const base_schema& base : derived.type->bases)
        if (base.type == &wanted || has_base(*base.type, wanted))
            return reach_base({base.type, base.reach(derived.at)}, wanted);
    return derived.at;
}

bool is_text_literal(const schema& type) {
    return type.is() == kind::text && type.words.is_literal;
}

bool fits_if_literal(const schema& wanted, const schema& type) {
    alignas(widest_unsigned) char room[2 * sizeof(widest_unsigned)];
    arena memory(sizeof room, room);
    return !type.is_made || integer_as(made(&type)->number, wanted, memory);
}

bool can_convert(const parameter_schema& parameter, const schema& type);

bool can_fill(const parameter_schema& element, const schema& list) {
    const std::vector<passed_type> all = passed_types(element, list.parts, false);
    const auto suits = [](const passed_type& one) { return one.outcome == passing::suits; };
    return list.list->keeps_elements &&
           (has_dynamic_type(list.parts) ? std::ranges::any_of(all, suits)
                                         : std::ranges::all_of(all, suits));
}

/// For a type that is neither null nor a wrapper that must be opened.
bool can_convert(const parameter_schema& parameter, const schema& type) {
    const schema& wanted = *parameter.type;
    if (is_same(wanted, type) || has_base(type, wanted))
        return true;
    if (wanted.is_character)
        return is_text_literal(type) && type.words.literal.size() == 1;
    switch (wanted.is()) {
    case kind::boolean: return type.is_made && made(&type)->bare_boolean;
    case kind::integer: return is_whole(type) && fits_if_literal(wanted, type);
    case kind::floating: return carrier_of(type) < decimal_carrier;
    case kind::enumeration:
        return is_text_literal(type) && find_enumerator(wanted, type.words.literal) != nullptr;
    default: break;
    }
    if (wanted.stored_as == layout::string_view)
        return type.is() == kind::text;
    if (parameter.element != nullptr)
        return type.is() == kind::list && can_fill(*parameter.element, type);
    return std::ranges::any_of(parameter.conversions,
                               [&](const conversion& one) { return can_convert(*one.from, type); });
}

const void* make_floating(const value_reader& reader, const schema& wanted, value number) {
    const made_schema* const literal =
        number.type->is_made ? made(made(number.type)->number.type) : nullptr;
    const bool is_decimal_literal = literal != nullptr && literal->is() == kind::floating;
    if (is_decimal_literal && wanted.stored_as != layout::double_)
        return wanted.stored_as == layout::single ? static_cast<const void*>(&literal->as_float)
                                                  : &literal->as_long_double;
    return loading::with_number(
        number, [&]<class Number>([[maybe_unused]] const Number& carried) -> const void* {
            if constexpr (std::is_class_v<Number>)
                return nullptr;
            else
                return (wanted.stored_as == layout::single
                            ? reader.keep(static_cast<float>(carried))
                        : wanted.stored_as == layout::double_
                            ? reader.keep(static_cast<double>(carried))
                            : reader.keep(static_cast<long double>(carried)))
                    .at;
        });
}

const void* make_enumerator(const value_reader& reader, const schema& wanted,
                            std::string_view name) {
    const widest_unsigned bits = find_enumerator(wanted, name)->bits;
    return integer_as(wanted.stored_as == layout::signed_integer
                          ? reader.keep(static_cast<widest_signed>(bits))
                          : reader.keep(bits),
                      wanted, reader.state.memory)
        .at;
}

const void* make_vector(const value_reader& reader, const parameter_schema& parameter, value list) {
    const std::span<const value> elements = reader.collect(list);
    const std::span<const void*> arguments =
        reader.state.memory.make_array<const void*>(elements.size());
    std::ranges::transform(elements, arguments.begin(), [&](value element) {
        const value opened = open_for(reader, *parameter.element, element);
        if (passing_of(*parameter.element, *opened.type, false) != passing::suits)
            raise_error(bind::unsuited_element);
        return make_argument(reader, *parameter.element, opened);
    });
    return parameter.make_vector(arguments, reader.state.memory);
}

} // namespace

passing passing_of(const parameter_schema& parameter, const schema& type, bool is_exact) {
    const schema& wanted = *parameter.type;
    if (type.is() == kind::null)
        return parameter.make_null != nullptr ? passing::suits : passing::skips_call;
    // What the runtime makes has no C++ type of its own, and stands for any of its kind.
    const bool is_alike =
        &wanted == &type ||
        (type.is_of_runtime &&
         (wanted.is() == type.is() || (type.words.is_literal && type.is() == kind::text))) ||
        (wanted.stored_as == layout::string && type.is() == kind::text);
    return (!is_exact || is_alike) && can_convert(parameter, type) ? passing::suits
                                                                   : passing::mismatch;
}

std::vector<passed_type> passed_types(const parameter_schema& parameter, schema_span yields,
                                      bool is_exact) {
    std::vector<passed_type> all;
    type_set seen(yields.begin(), yields.end());
    for (std::size_t done = 0; done != seen.size(); ++done) {
        const schema& type = *seen[done];
        if (type.is() >= kind::nullable && !takes_whole(parameter, type))
            add_types(seen, type.parts);
        else
            all.push_back({&type, passing_of(parameter, type, is_exact)});
    }
    return all;
}

value open_for(const value_reader& reader, const parameter_schema& parameter, value held) {
    while (held.type->is() >= kind::nullable && !takes_whole(parameter, *held.type))
        held = reader.open_once(held);
    return held;
}

const void* make_argument(const value_reader& reader, const parameter_schema& parameter,
                          value opened) {
    const schema& wanted = *parameter.type;
    const schema& type = *opened.type;
    arena& memory = reader.state.memory;
    if (type.is() == kind::null)
        return parameter.make_null(memory);
    // The helper may well read all of it.
    if (type.stored_as == layout::string || type.stored_as == layout::string_view)
        reader.state.left.spend_on_reading(reader.characters(opened).size());
    if (is_same(wanted, type) || has_base(type, wanted))
        return reach_base(opened, wanted);
    if (wanted.is_character)
        return type.words.literal.data();
    if (wanted.is() == kind::boolean)
        return boolean_value(made(&type)->bare_boolean == true).at;
    if (wanted.is() == kind::integer) {
        const value converted = integer_as(opened, wanted, memory);
        if (!converted)
            raise_error(bind::integer_does_not_fit);
        return converted.at;
    }
    if (wanted.is() == kind::floating)
        return make_floating(reader, wanted, opened);
    if (wanted.is() == kind::enumeration)
        return make_enumerator(reader, wanted, type.words.literal);
    if (wanted.stored_as == layout::string_view)
        return reader.keep(reader.characters(opened)).at;
    if (parameter.element != nullptr)
        return make_vector(reader, parameter, opened);
    if (wanted.stored_as == layout::string)
        reader.state.left.spend_text(reader.characters(opened = reader.settled(opened)).size());
    const conversion& way = *std::ranges::find_if(
        parameter.conversions, [&](const conversion& one) { return can_convert(*one.from, type); });
    return way.make(make_argument(reader, *way.from, opened), memory);
}

} // namespace stubble::detail::loading
