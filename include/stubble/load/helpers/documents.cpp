// `json`, `to_json` and `yaml`. Their own writers do the work, and see a value as a
// `document_part`.

#include <stubble/load/helpers/formed_helper.hpp>

#include <algorithm>
#include <utility>

namespace stubble::detail::loading {

namespace {

struct part_list;
struct part_object;

/// Text that a helper has made.
struct made_text {
    std::string_view text;

    void operator()(auto& put) const { put(text); }
};

template <text_flavour Flavour>
using made_as = streamed<made_text, Flavour, false>;

struct part_supply {
    const value_reader* reader = nullptr;
    value held;

    template <class Use>
    void operator()(const Use& use) const;
};

using document_part =
    supplied<merged<carriers, types<null_t, bool, std::string_view, made_as<text_flavour::json>,
                                    made_as<text_flavour::number>, part_list, part_object>>,
             part_supply>;

struct part_list : std::span<const document_part> {};

struct part_entry {
    std::string_view first;
    document_part second;
};

struct part_object : std::span<const part_entry> {
    using key_type = std::string_view;
    using mapped_type = document_part;
};

part_list list_in(const value_reader& reader, value held) {
    const std::span<const value> elements =
        held.type->is_pair ? std::span<value>() : reader.collect(held);
    const std::span<document_part> parts =
        reader.state.memory.make_array<document_part>(held.type->is_pair ? 2 : elements.size());
    for (std::size_t index = 0; index != parts.size(); ++index)
        parts[index] = {{&reader, held.type->is_pair
                                      ? reader.member(held, part_of_pair(*held.type, index == 0))
                                      : elements[index]}};
    return {parts};
}

part_object object_in(const value_reader& reader, value held) {
    const std::span<const member_schema> members = held.type->members;
    const std::span<const value> elements =
        held.type->is() == kind::map ? reader.collect(held) : std::span<value>();
    const std::span<part_entry> entries =
        reader.state.memory.make_array<part_entry>(members.size() + elements.size());
    std::size_t count = 0;
    // Of overloads that share a name, the first counts.
    for (const member_schema& member : members)
        if (&*std::ranges::find(members, member.name, &member_schema::name) == &member)
            entries[count++] = {member.name, {{&reader, reader.member(held, member)}}};
    for (const value element : elements) {
        const map_entry entry = held.type->list->split(element.at);
        entries[count++] = {reader.text_of(entry.key), {{&reader, entry.mapped}}};
    }
    return {entries.first(count)};
}

template <class Use>
void part_supply::operator()(const Use& use) const {
    reader->state.left.spend(2);
    const arena_scope temporaries(reader->state.memory);
    const value opened = reader->open(held);
    const schema& type = *opened.type;
    const bool is_plain = !type.has_printer && type.print == nullptr;
    if (type.is() == kind::null)
        use(null_t{});
    else if (type.is() == kind::map || (type.is() == kind::record && !type.is_pair))
        use(object_in(*reader, opened));
    else if (type.is_pair || type.words.is_collection())
        use(list_in(*reader, opened));
    else if (is_plain && type.is() == kind::boolean)
        use(opened.as<bool>());
    else if (is_plain && type.is() == kind::enumeration && loading::enumerator_name(opened).empty())
        type.stored_as == layout::signed_integer
            ? use(static_cast<widest_signed>(loading::bits_of(opened)))
            : use(loading::bits_of(opened));
    else if (is_plain && type.is() != kind::text && loading::carrier_of(type) != no_carrier)
        loading::with_number(opened, use);
    else if (type.form == value_form::json)
        use(made_as<text_flavour::json>{{}, {reader->text_of(opened)}});
    else if (type.form == value_form::number)
        use(made_as<text_flavour::number>{{}, {reader->text_of(opened)}});
    else
        use(reader->text_of(opened));
}

template <class Helper>
void write_document(const value_reader& reader, const lazy_text& self, writer& out) {
    const document_part whole{{&reader, self.operands[0]}};
    formed_rules::max_size = reader.rules.max_size;
    if constexpr (Helper::most_operands == 2)
        if (self.operands.size() == 2)
            return Helper::template apply<formed_rules>(whole, loading::count_in(self.operands[1]))
                .produce(out);
    Helper::template apply<formed_rules>(whole).produce(out);
}

template <class Helper>
helper_plan plan_with(const call_shape& call, print_class result) {
    if (!loading::can_write_json(call.operands[0], call.rules) ||
        (call.size() == 2 && !loading::is_whole(call[1])))
        return {};
    const schema* const type = loading::lazy_schema(result);
    return {{type}, [type](const helper_call& given) {
                return loading::lazy_value(given, type, &write_document<Helper>);
            }};
}

} // namespace

helper_plan planner<helpers::json>::plan(const call_shape& call) {
    return plan_with<helpers::json>(call, print_class::json);
}

helper_plan planner<helpers::to_json>::plan(const call_shape& call) {
    return plan_with<helpers::to_json>(call, print_class::document);
}

helper_plan planner<helpers::yaml>::plan(const call_shape& call) {
    return plan_with<helpers::yaml>(call, print_class::yaml);
}

} // namespace stubble::detail::loading
