#pragma once

// What bind/ and model/ work out from lists of types, worked out from sets of schemas.

#include <stubble/load/run/values.hpp>
#include <stubble/syntax/tree.hpp>

#include <algorithm>
#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>
#include <unordered_map>

namespace stubble::detail::loading {

/// The bytes that tell one thing from another of its sort.
class key {
public:
    template <class... Parts>
    explicit key(const Parts&... parts) {
        (add(parts), ...);
    }

    template <class Part>
    key& add(const Part& part) {
        if constexpr (std::is_scalar_v<Part>) {
            bytes_.append(reinterpret_cast<const char*>(&part), sizeof(Part[1]));
        } else {
            add(part.size());
            for (const auto& element : part)
                add(element);
        }
        return *this;
    }

    const std::string& bytes() const { return bytes_; }

private:
    std::string bytes_;
};

/// Makes each object once, so that equal ones have one address.
template <class T>
class interned {
public:
    template <class Make>
    T& get(const key& identity, const Make& make) {
        const auto found = all_.find(identity.bytes());
        return found != all_.end() ? found->second
                                   : all_.emplace(identity.bytes(), make()).first->second;
    }

private:
    std::unordered_map<std::string, T> all_;
};

/// All types of null count as one.
inline const schema* canonical(const schema* type) {
    return type->is() == kind::null ? &null_schema : type;
}

void add_type(type_set& to, const schema* type);
void add_types(type_set& to, schema_span more);

/// The types that `value_reader::open` may give.
type_set alternatives(schema_span yields, keeping keep = keeping::nothing);

inline type_set alternatives(const schema* type, keeping keep = keeping::nothing) {
    return loading::alternatives({&type, 1}, keep);
}

type_set without_null(type_set yields);

/// About how many types these are, with the made types that they lead to.
std::size_t weight_of(schema_span yields);

/// The types that `value_reader::settled` may give.
type_set settled_types(const type_set& opened);

/// Whether one of the opened types of `left` can be compared with one of `right`.
bool can_any_compare(relation which, const type_set& left, const type_set& right);

/// What a name may give in some types.
struct found_types {
    type_set yields;
    bool may_be_absent = false;
    /// Whether a getter gives it by value.
    bool is_made_anew = false;
};

/// `owners` may be wrappers.
found_types member_types(schema_span owners, const sought_member& sought);

/// Whether one of the types may be a JSON value, or the key of one.
bool has_dynamic_type(schema_span yields);
/// Whether it is known only at run time which names such a value has.
bool has_dynamic_names(const schema* type);

bool is_printable(const schema* type, const language_rules& rules);
bool can_write_json(const schema* type, const language_rules& rules);

/// The first type that passes `test`, among those that `yields` leads to through wrappers. With
/// `is_deep` it also looks into records and lists.
const schema* find_within(schema_span yields, bool is_deep, bool (*test)(const schema&));

/// The type whose meaning is a guess, or null.
const schema* guessed_in(schema_span yields, bool is_deep);

/// The types of literals, and of the values that tags and helpers put together.
class type_table {
public:
    /// Its object is a `std::span<const value>`.
    const schema* list_of(const type_set& elements);
    /// Its object is a `value`.
    const schema* variant_of(const type_set& held);
    /// The one type, or a variant of them. `as_one` makes a value of it.
    const schema* one_type_for(const type_set& held);
    /// A `key` and its `items`. Its object is an array of these two values.
    const schema* group_of(const schema* key_type, const schema* items);
    const schema* named_scope_of(const schema* base, const std::vector<named_types>& names);

    const made_schema* literal(syntax::literal_form form, std::string_view text);

private:
    made_schema& add(const key& identity, const check::type_words& words, bool& is_new);

    interned<made_schema> types_;
    arena constants_{not_found};
};

/// `held` as a value of the type that `type_table::one_type_for` gave.
inline value as_one(const value_reader& reader, const schema* type, value held) {
    return type == held.type || !type->is_made || type->is() != kind::variant
               ? held
               : reader.keep(type, held);
}

} // namespace stubble::detail::loading
