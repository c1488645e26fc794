#pragma once

// What read_tracer.hpp knows of a page: its parts, their facts, and which value each name means.

#include <stubble/ast/names.hpp>
#include <stubble/base/name_table.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace stubble::detail::check {

/// What only the types of the data tell about the tag at `index`.
struct tag_fact {
    tag_effect is;
    unsigned index;
    syntax::term_id term = 0;
    /// The number of the range's type, or of the included part.
    std::size_t target = 0;
    /// Those of the scope that it opens.
    name_span members = {};
    /// Whether that scope is a temporary of the loop or the helper.
    bool is_temporary = false;
    captured_scope which = captured_scope::none;
    bool has_own_root = false;
};

/// A template, or the content of a slot, for one type of scope.
struct traced_part {
    const char* text;
    const syntax::node* nodes;
    const syntax::term* terms;
    unsigned first;
    unsigned end;
    std::span<const tag_fact> facts;

    constexpr std::string_view text_of(syntax::term_id id) const {
        return {text + terms[id].text.offset, terms[id].text.size};
    }
};

/// Equal values have one `id`, which is a hash of the way to them.
struct traced_value {
    std::uint64_t id = 0;
    /// A bit for each open loop in whose rounds it is another value.
    std::uint64_t varies = 0;

    constexpr traced_value member(std::string_view name) const {
        const std::uint64_t mixed =
            (id ^ ast::hash_name(name.data(), name.size())) * 0x9E3779B97F4A7C15;
        return {mixed ^ mixed >> 29U, varies};
    }
};

/// The scopes and the added names of a page. Each is known by its index, and 0 is none.
template <class = void> // so that it is constexpr just where `std::vector` is
class traced_scopes {
public:
    struct frame {
        traced_value self;
        name_span members = {};
        std::size_t outer = 0;
        std::size_t last_name = 0;
    };

    /// An expression, and where it stands.
    struct context {
        const traced_part* part;
        std::size_t scope;
        traced_value root;
    };

    constexpr traced_value make_new() { return {++made_, ~std::uint64_t{0}}; }
    constexpr frame operator[](std::size_t index) const { return frames_[index]; }

    constexpr std::size_t add(const frame& added) {
        frames_.push_back(added);
        return frames_.size() - 1;
    }

    constexpr void add_name(frame& to, std::string_view name, traced_value value) {
        names_.push_back({name, value, to.last_name});
        to.last_name = names_.size() - 1;
    }

    /// The scope that `#with` or a partial opens for the term `id`.
    constexpr frame enter(const context& at, syntax::term_id id, name_span members) {
        const syntax::term* const terms = at.part->terms;
        if (terms[id].kind != syntax::term_kind::naming)
            return {value_of(at, id), members, at.scope};
        const syntax::term_id base = terms[id].first_operand;
        frame opened{value_of(at, base), members, at.scope};
        if (terms[base].kind == syntax::term_kind::current)
            opened.last_name = out_by(at.scope, terms[base].levels).last_name;
        for (syntax::term_id named = terms[base].next; named != 0; named = terms[named].next)
            add_name(opened, at.part->text_of(named), value_of(at, terms[named].first_operand));
        return opened;
    }

    constexpr traced_value value_of(const context& at, syntax::term_id id) {
        using enum syntax::term_kind;
        const syntax::term& term = at.part->terms[id];
        const std::string_view text = at.part->text_of(id);
        for (const tag_fact& fact : at.part->facts)
            if (fact.is == tag_effect::makes_anew && fact.term == id)
                return make_new();
        switch (term.kind) {
        case current: return out_by(at.scope, term.levels).self;
        case root: return at.root;
        case global: return traced_value{}.member(text);
        case name: return find_in_frame(frames_[at.scope], text);
        case outward_name: return find_outward(at.scope, text);
        case member:
            return at.part->terms[term.first_operand].kind == current
                       ? find_in_frame(out_by(at.scope, at.part->terms[term.first_operand].levels),
                                       text)
                       : value_of(at, term.first_operand).member(text);
        case call:
            return term.first_operand != 0 &&
                           (text == "list" || text == "default" || text == "coalesce")
                       ? value_of(at, term.first_operand)
                       : make_new();
        default: return make_new();
        }
    }

private:
    struct added_name {
        std::string_view name;
        traced_value value;
        std::size_t earlier = 0;
    };

    constexpr frame out_by(std::size_t scope, unsigned levels) const {
        for (; levels != 0; --levels)
            scope = frames_[scope].outer;
        return frames_[scope];
    }

    constexpr std::size_t find_added(const frame& in, std::string_view name) const {
        std::size_t at = in.last_name;
        while (at != 0 && names_[at].name != name)
            at = names_[at].earlier;
        return at;
    }

    constexpr traced_value find_in_frame(const frame& in, std::string_view name) const {
        const std::size_t added = find_added(in, name);
        return added != 0 ? names_[added].value : in.self.member(name);
    }

    constexpr traced_value find_outward(std::size_t scope, std::string_view name) const {
        frame at = frames_[scope];
        // A map lists the empty name, since it may have any.
        const auto has = [&](std::string_view wanted) {
            return detail::find_name(at.members.data(), at.members.size(), wanted) !=
                   at.members.size();
        };
        while (at.outer != 0 && find_added(at, name) == 0 && !has(name) && !has(""))
            at = frames_[at.outer];
        return find_in_frame(at, name);
    }

    std::vector<frame> frames_ = std::vector<frame>(1);
    std::vector<added_name> names_ = std::vector<added_name>(1);
    std::uint64_t made_ = 0;
};

} // namespace stubble::detail::check
