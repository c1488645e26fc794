#include <stubble/helpers/text/placeholders.hpp>
#include <stubble/html/writing/attribute_writer.hpp>
#include <stubble/load/run/value_printing.hpp>

#include <algorithm>
#include <string>
#include <utility>

namespace stubble::detail::loading {

namespace {

void spell_scalar(const value_reader& reader, value held, callback<std::string_view> put) {
    if (held.type->is() == kind::text)
        return put(reader.characters(held));
    if (held.type->is() == kind::boolean)
        return printing::spell<default_rules>(held.as<bool>(), put);
    if (held.type->is() != kind::enumeration)
        return loading::with_number(
            held, [&](const auto& number) { printing::spell<default_rules>(number, put); });
    if (const std::string_view name = enumerator_name(held); !name.empty())
        put(name);
    else if (held.type->stored_as == layout::signed_integer)
        printing::spell_number(static_cast<widest_signed>(bits_of(held)), put);
    else
        printing::spell_number(bits_of(held), put);
}

void write_lazy(const value_reader& reader, value held, writer& out) {
    model::guard_stack(reader.state.stack_end);
    const auto& text = held.as<lazy_text>();
    text.write({reader.state, *text.rules}, text, out);
}

void put_as_it_is(const value_reader& reader, value held, writer& out) {
    if (held.type->stored_as == layout::lazy_text)
        write_lazy(reader, held, out);
    else if (held.type->prints_as == print_class::yaml)
        escapes::put_yaml_document(reader.characters(held), out);
    else
        reader.spell(held, [&](std::string_view piece) { out(piece); });
}

/// A record or a map, as `html::put_attributes` takes it.
struct attribute_source {
    const value_reader& reader;
    value source;

    template <class Use>
    void for_each(const Use& use) const {
        const auto pass = [&](std::string_view name, value held) {
            held = reader.open(held);
            if (held.type->is() != kind::null && held.type->is() != kind::boolean)
                use(name, reader.text_of(held), true);
            else if (reader.is_true(held))
                use(name, "", false);
        };
        for (const member_schema& member : source.type->members)
            pass(member.name, reader.member(source, member));
        if (source.type->is() == kind::map)
            for (const value element : reader.collect(source)) {
                const map_entry entry = source.type->list->split(element.at);
                pass(reader.text_of(entry.key), entry.mapped);
            }
    }
};

} // namespace

std::string_view value_reader::characters(value text) const {
    switch (text.type->stored_as) {
    case layout::string: return text.as<std::string>();
    case layout::string_view: return text.as<std::string_view>();
    case layout::lazy_text:
        return make_text([&](const auto& put) {
            output::put_through_writer(put, [&](writer& out) { write_lazy(*this, text, out); });
        });
    default: {
        const std::string_view found = text.type->text(text.at, state.memory);
        state.left.spend_on_reading(found.size());
        return found;
    }
    }
}

std::string_view value_reader::text_of(value held) const {
    held = open(held);
    if (held.type->is() == kind::text && !held.type->has_printer)
        return characters(held);
    return make_text([&](const auto& put) { spell(held, put); });
}

value value_reader::settled(value held) const {
    const schema& type = *held.type;
    if (type.stored_as != layout::lazy_text || type.settled_as == nullptr)
        return held;
    return keep(type.settled_as, characters(held));
}

void value_reader::spell(value held, callback<std::string_view> put, unsigned depth) const {
    held = open(held);
    const schema& type = *held.type;
    if (type.printed != nullptr)
        spell(type.printed(held.at, state.memory), put, one_level_deeper(depth));
    else if (rules.prints_lists && is_sequence(type) && !type.has_printer)
        spell_joined(held, ",", put, depth);
    else if (type.print != nullptr)
        type.print(held.at, [&](value piece) { spell(piece, put, one_level_deeper(depth)); });
    else if (is_scalar(type))
        spell_scalar(*this, held, put);
    else if (rules.prints_lists && type.is() != kind::null)
        put("[object Object]");
    else if (type.is() != kind::null && !rules.lenient)
        raise_error(stands_for_text);
}

void value_reader::spell_joined(value list, std::string_view separator,
                                callback<std::string_view> put, unsigned depth) const {
    list_reader elements(*this, list);
    std::string_view between;
    for (const arena_scope round(state.memory); const value next = elements.next(state.memory);
         round.release()) {
        put(std::exchange(between, separator));
        spell(next, put, one_level_deeper(depth));
    }
}

bool admits(const tag_escaper& escaper, const schema& type) {
    const schema* printed = &type;

    for (unsigned depth = 0; printed->printed_as != nullptr && depth != default_max_depth; ++depth)
        printed = printed->printed_as;
    return printed->prints_as == print_class::raw ||
           (printed->prints_as == print_class::attributes && escaper.how.attributes_of != 0) ||
           (printed->is() >= kind::nullable ? std::ranges::all_of(printed->parts,
                                                                  [&](const schema* part) {
                                                                      return part == &type ||
                                                                             admits(escaper, *part);
                                                                  })
                                            : html::admits_form(escaper.how, printed->form));
}

void put_attributes(const value_reader& reader, value source, writer& out) {
    html::put_attributes(attribute_source{reader, source}, out);
}

void put_escaped(const value_reader& reader, const tag_escaper& escaper, value held, writer& out,
                 const html::markup_rules& markup, unsigned depth) {
    held = reader.open(held);
    const schema& type = *held.type;
    const escaper_schema& table = *escaper.table;
    const second_escape second =
        type.escaped_by != nullptr ? table.after(escaper, type.escaped_by) : second_escape::applies;
    out.make_room();
    if (type.printed != nullptr) {
        put_escaped(reader, escaper, type.printed(held.at, reader.state.memory), out, markup,
                    one_level_deeper(depth));
    } else if (type.is() == kind::null) {
        table.takes_null ? table.put(escaper, value_form::null, value_class::null, {}, out)
                         : out(table.null_text);
    } else if (table.spares(type.prints_as) || second == second_escape::is_needless) {
        put_as_it_is(reader, held, out);
    } else if (type.prints_as == print_class::attributes && escaper.how.attributes_of != 0) {
        html::put_attributes_in_tag(attribute_source{reader, held.as<lazy_text>().operands[0]},
                                    escaper.how, markup, out);
    } else if (type.prints_as == print_class::message && table.spares(print_class::markup)) {
        loading::for_each_piece(reader, held.as<lazy_text>(), [&](value piece) {
            put_escaped(reader, escaper, piece, out, markup, depth);
        });
    } else if (second == second_escape::replaces_first) {
        put_escaped(reader, escaper, type.original(held.at), out, markup, depth);
    } else {
        table.put(escaper, type.form, type.classed_as, reader.text_of(held), out);
    }
}

void for_each_piece(const value_reader& reader, const lazy_text& message, callback<value> use) {
    reader.state.left.spend_on_reading(message.message.size());
    helpers::for_each_placeholder(message.message, [&](std::string_view text, bool is_name) {
        use(is_name
                ? message
                      .operands[detail::find_name(message.names.data(), message.names.size(), text)]
                : reader.keep(text));
    });
}

} // namespace stubble::detail::loading
