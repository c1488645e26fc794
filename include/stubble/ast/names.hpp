#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>
#include <cstdint>

// The names that a part of a template mentions. From them the resolver learns, without knowing any
// types, which of the page's helpers, partials and slots a partial can use.
namespace stubble::detail::ast {

/// An `open_partial` is any but a component: the overrides in force reach its slots.
enum class name_kind : unsigned char { partial, open_partial, slot, helper, outward };

constexpr std::uint64_t hash_name(const char* name, std::size_t size) {
    std::uint64_t hash = 0xCBF29CE484222325; // FNV-1a
    for (const char* const end = name + size; name != end; ++name)
        hash = (hash ^ static_cast<unsigned char>(*name)) * 0x100000001B3;
    return hash;
}

/// The hashes of some names, which may repeat.
struct name_list {
    const std::uint64_t* hashes = nullptr;
    std::size_t count = 0;
    /// A dynamic name may mean any partial.
    bool has_all = false;

    constexpr bool has(std::uint64_t hash) const {
        std::size_t index = 0;
        while (index != count && hashes[index] != hash)
            ++index;
        return has_all || index != count;
    }
};

template <std::size_t Capacity>
struct collected_names {
    std::uint64_t hashes[Capacity + 1] = {};
    std::size_t count = 0;
    bool has_all = false;

    constexpr void add(const char* source, syntax::slice name) {
        hashes[count++] = ast::hash_name(source + name.offset, name.size);
    }

    constexpr void add_terms(const char* source, const syntax::term* terms, unsigned count_of_terms,
                             syntax::term_kind kind) {
        for (const syntax::term* at = terms; at != terms + count_of_terms; ++at)
            if (at->kind == kind ||
                (kind == syntax::term_kind::call && at->kind == syntax::term_kind::global))
                add(source, at->text);
    }

    constexpr void add_tags(const char* source, const syntax::node* nodes, unsigned first,
                            unsigned end, name_kind kind) {
        for (const syntax::node* tag = nodes + first; tag != nodes + end; ++tag) {
            if (kind == name_kind::slot
                    ? tag->kind == node_kind::slot
                    : syntax::traits_of(tag->kind).names_template() &&
                          (kind == name_kind::partial || tag->kind != node_kind::component))
                add(source, tag->text);
            has_all =
                has_all || (kind != name_kind::slot && tag->kind == node_kind::dynamic_partial);
        }
    }
};

template <class Sequence, name_kind Kind>
consteval auto collect_names() {
    using unit = typename Sequence::unit;
    if constexpr (!unit::tree.state.error.ok()) {
        return collected_names<0>{};
    } else if constexpr (Kind <= name_kind::slot) {
        collected_names<Sequence::end - Sequence::first> names;
        names.add_tags(unit::text, unit::tree.nodes, Sequence::first, Sequence::end, Kind);
        return names;
    } else {
        collected_names<unit::tree.state.term_count> names;
        for (unsigned index = Sequence::first; index != Sequence::end; ++index) {
            const syntax::node& tag = unit::tree.nodes[index];
            if (tag.expression != 0)
                names.add_terms(unit::text, unit::tree.terms + tag.first_term,
                                tag.terms_end - tag.first_term,
                                Kind == name_kind::helper ? syntax::term_kind::call
                                                          : syntax::term_kind::outward_name);
        }
        return names;
    }
}

template <class Sequence, name_kind Kind>
inline constexpr auto collected_in = ast::collect_names<Sequence, Kind>();

template <class Sequence, name_kind Kind>
inline constexpr name_list names_in{collected_in<Sequence, Kind>.hashes,
                                    collected_in<Sequence, Kind>.count,
                                    collected_in<Sequence, Kind>.has_all};

} // namespace stubble::detail::ast
