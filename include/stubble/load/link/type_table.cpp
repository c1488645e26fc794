#include <stubble/load/link/type_table.hpp>
#include <stubble/model/values/literals.hpp>

#include <algorithm>
#include <limits>

namespace stubble::detail::loading {

namespace {

bool has(const type_set& all, const schema* type) {
    return std::ranges::find(all, type) != all.end();
}

/// Visits each type once. `look(type)` returns the types to visit next.
template <class Look>
void walk_types(schema_span start, const Look& look) {
    type_set pending(start.rbegin(), start.rend());
    for (type_set seen; !pending.empty();) {
        const schema* const type = pending.back();
        pending.pop_back();
        if (has(seen, type))
            continue;
        seen.push_back(type);
        const type_set next = look(*type);
        pending.insert(pending.end(), next.rbegin(), next.rend());
    }
}

type_set parts_of(const schema& type) {
    return {type.parts.begin(), type.parts.end()};
}

/// The types of a record's members, or of the parts of anything else.
type_set contents_of(const schema& type) {
    if (type.is() != kind::record)
        return parts_of(type);
    type_set members;
    for (const member_schema& member : type.members)
        members.push_back(member.type);
    return members;
}

void add_member_types(found_types& found, const schema& owner, const sought_member& sought) {
    const auto member = std::ranges::find(owner.members, sought.name, &member_schema::name);
    if (owner.dynamic != nullptr || (is_record_map(owner) && owner.list->mapped != nullptr)) {
        add_type(found.yields, owner.dynamic != nullptr ? &owner : owner.list->mapped);
        found.may_be_absent = true;
    } else if (is_named(&owner)) {
        const std::vector<named_types>& names = made(&owner)->names;
        if (const auto own = std::ranges::find(names, sought.name, &named_types::name);
            own != names.end())
            return add_types(found.yields, own->yields);
        for (const schema* const base : alternatives(made(&owner)->base, keeping::dynamic))
            add_member_types(found, *base, sought);
    } else if (owner.is() == kind::record && member != owner.members.end()) {
        add_type(found.yields, member->type);
        found.is_made_anew = found.is_made_anew || member->is_made_anew;
    } else if (owner.is() == kind::tuple && sought.index != not_found) {
        add_type(found.yields,
                 sought.index < owner.parts.size() ? owner.parts[sought.index] : &null_schema);
    } else if (owner.is() == kind::list && sought.index != not_found) {
        add_types(found.yields, owner.parts);
        add_type(found.yields, &null_schema);
    } else {
        found.may_be_absent = true;
    }
}

constexpr list_schema made_list{
    .gather = [](const void* at, arena&) { return object_at<std::span<const value>>(at); },
    .size = [](const void* at) { return object_at<std::span<const value>>(at).size(); }};

template <std::size_t Index>
value value_in_array(const void* at, arena&) {
    return static_cast<const value*>(at)[Index];
}

template <class T>
void give_constant(made_schema& type, const T& object, arena& memory) {
    const check::type_words words = type.words;
    static_cast<schema&>(type) = *own_schema<T>();
    type.words = words;
    type.is_made = true;
    type.constant = {&type, &memory.keep([&] { return object; })};
}

/// In the type of `number_constant::value`.
void give_number(made_schema& type, std::string_view text, arena& memory) {
    const unsigned long long size = numeral_magnitude(text);
    const bool is_negative = text[0] == '-';
    if (type.is() == kind::floating) {
        give_constant(type, model::read_decimal<double>(text), memory);
        type.as_float = model::read_decimal<float>(text);
        type.as_long_double = model::read_decimal<long double>(text);
    } else if (size <= (std::numeric_limits<int>::max)()) {
        give_constant(type, static_cast<int>(size) * (is_negative ? -1 : 1), memory);
    } else if (is_negative || size <= (std::numeric_limits<long long>::max)()) {
        give_constant(type, static_cast<long long>(is_negative ? 0 - size : size), memory);
    } else {
        give_constant(type, size, memory);
    }
    type.number = type.constant;
}

} // namespace

void add_type(type_set& to, const schema* type) {
    if (!has(to, canonical(type)))
        to.push_back(canonical(type));
}

void add_types(type_set& to, schema_span more) {
    for (const schema* const type : more)
        add_type(to, type);
}

type_set alternatives(schema_span yields, keeping keep) {
    if (yields.size() == 1 && !is_opened(*yields[0], keep))
        return {canonical(yields[0])};
    type_set found;
    walk_types(yields, [&](const schema& type) {
        if (is_opened(type, keep))
            return parts_of(type);
        add_type(found, &type);
        return type_set{};
    });
    return found;
}

type_set without_null(type_set yields) {
    std::erase(yields, &null_schema);
    return yields;
}

type_set settled_types(const type_set& opened) {
    type_set settled;
    for (const schema* const type : opened)
        add_type(settled, type->settled_as != nullptr ? type->settled_as : type);
    return settled;
}

bool can_any_compare(relation which, const type_set& left, const type_set& right) {
    return std::ranges::any_of(left, [&](const schema* one) {
        return std::ranges::any_of(
            right, [&](const schema* other) { return can_compare(which, *one, *other); });
    });
}

found_types member_types(schema_span owners, const sought_member& sought) {
    found_types found;
    for (const schema* const owner : alternatives(owners, keeping::dynamic))
        add_member_types(found, *owner, sought);
    return found;
}

bool has_dynamic_type(schema_span yields) {
    return find_within(yields, false, [](const schema& type) { return type.has_dynamic_type; }) !=
           nullptr;
}

bool has_dynamic_names(const schema* type) {
    return std::ranges::any_of(
        alternatives(is_named(type) ? made(type)->base : type, keeping::variants),
        [](const schema* held) { return is_record_map(*held) || held->is() == kind::variant; });
}

bool is_printable(const schema* type, const language_rules& rules) {
    if (is_scalar(*type) && !type->has_printer)
        return true;
    bool prints = true;
    walk_types({&type, 1}, [&](const schema& part) {
        if (part.printed_as != nullptr)
            return type_set{part.printed_as};
        if (part.has_printer || part.dynamic != nullptr)
            return type_set{};
        if (part.is() >= kind::nullable ||
            (rules.prints_lists && !rules.lenient && is_sequence(part)))
            return parts_of(part);
        prints = prints && (part.is() <= kind::text || rules.lenient || part.print != nullptr);
        return type_set{};
    });
    return prints;
}

bool can_write_json(const schema* type, const language_rules& rules) {
    bool writes = true;
    walk_types({&type, 1}, [&](const schema& part) {
        writes = writes && !part.is_ambiguous;
        if (part.is() == kind::map) {
            writes = writes && part.list->mapped != nullptr && is_printable(part.list->key, rules);
            return writes ? type_set{part.list->mapped} : type_set{};
        }
        if (part.is() >= kind::nullable || part.is() == kind::record ||
            part.words.is_collection()) {
            writes = writes && (part.list == nullptr || part.list->keeps_elements);
            return contents_of(part);
        }
        writes = writes && is_printable(&part, rules);
        return type_set{};
    });
    return writes;
}

const schema* find_within(schema_span yields, bool is_deep, bool (*test)(const schema&)) {
    if (yields.size() == 1 && yields[0]->is() <= kind::text)
        return test(*yields[0]) ? yields[0] : nullptr;
    const schema* found = nullptr;
    walk_types(yields, [&](const schema& type) {
        found = found == nullptr && test(type) ? &type : found;
        const bool goes_on = found == nullptr && type.dynamic == nullptr && !type.is_ambiguous &&
                             (is_deep || type.is() >= kind::nullable);
        return goes_on ? contents_of(type) : type_set{};
    });
    return found;
}

const schema* guessed_in(schema_span yields, bool is_deep) {
    return find_within(yields, is_deep,
                       [](const schema& type) { return type.guessed != guess::none; });
}

std::size_t weight_of(schema_span yields) {
    std::size_t sum = yields.size();
    for (const schema* const type : yields)
        sum += type->is_made ? made(type)->weight : 0;
    return std::min(sum, std::size_t{1} << 15U);
}

made_schema& type_table::add(const key& identity, const check::type_words& words, bool& is_new) {
    made_schema& type = types_.get(identity, [] { return made_schema{}; });
    is_new = !type.is_made;
    if (is_new)
        type.words = words;
    type.is_made = type.is_of_runtime = true;
    return type;
}

const schema* type_table::list_of(const type_set& elements) {
    bool is_new = false;
    made_schema& type = add(key(kind::list, elements), {"a list", kind::list}, is_new);
    if (is_new) {
        add_types(type.owned_parts, elements);
        type.parts = type.owned_parts;
        type.list = &made_list;
        type.weight = weight_of(elements);
    }
    return &type;
}

const schema* type_table::variant_of(const type_set& held) {
    bool is_new = false;
    made_schema& type =
        add(key(kind::variant, held), {held[0]->words.spelling, kind::variant}, is_new);
    if (is_new) {
        add_types(type.owned_parts, held);
        type.parts = type.owned_parts;
        type.open = &value_in_array<0>;
        type.weight = weight_of(held);
    }
    return &type;
}

const schema* type_table::one_type_for(const type_set& held) {
    return held.size() == 1 ? held[0] : variant_of(held);
}

const schema* type_table::group_of(const schema* key_type, const schema* items) {
    bool is_new = false;
    made_schema& type =
        add(key(kind::tuple, key_type, items), {"stubble::fields", kind::record}, is_new);
    if (is_new) {
        type.owned_members = {{"key", key_type, nullptr, &value_in_array<0>, false},
                              {"items", items, nullptr, &value_in_array<1>, false}};
        type.members = type.owned_members;
        type.weight = weight_of(type_set{key_type, items});
    }
    return &type;
}

const schema* type_table::named_scope_of(const schema* base,
                                         const std::vector<named_types>& names) {
    key identity(kind::record, base);
    for (const named_types& one : names)
        identity.add(one.name).add(one.yields);
    bool is_new = false;
    made_schema& type = add(identity, {base->words.spelling, kind::record}, is_new);
    if (is_new) {
        type.base = base;
        type.names = names;
    }
    return &type;
}

const made_schema* type_table::literal(syntax::literal_form form, std::string_view text) {
    const kind is = form != syntax::literal_form::number              ? kind::text
                    : classify_numeral(text) == numeral_form::integer ? kind::integer
                                                                      : kind::floating;
    bool is_new = false;
    made_schema& type = add(key(is, form, text), {}, is_new);
    if (!is_new)
        return &type;
    // A catalogue of translations wants a NUL after it.
    text = constants_.keep([&] { return std::string(text); });
    type.words = check::words_for_literal(is, text);
    if (is != kind::text) {
        give_number(type, text, constants_);
        return &type;
    }
    give_constant(type, text, constants_);
    const std::string_view word = form == syntax::literal_form::bare ? without_spaces(text) : "";
    if (word == "true" || word == "false")
        type.bare_boolean = word == "true";
    if (classify_numeral(word) != numeral_form::none) {
        type.number = literal(syntax::literal_form::number, word)->constant;
        type.form = value_form::number;
        type.classed_as = value_class::numeral;
    }
    return &type;
}

} // namespace stubble::detail::loading
