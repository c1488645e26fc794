#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/bind/loop_variables.hpp>
#include <stubble/bind/paths.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/model/member.hpp>
#include <stubble/model/unwrap.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

// Names that fall outward, as in Mustache and Beardy. The search is settled at compile time, but
// for maps and variants.
namespace stubble::detail::inline bind {

/// Past the root. Each step of a search is a binding that also has `level_of_match`.
struct end_of_search : constant_binding<null_t> {
    template <class Scope>
    static constexpr std::int64_t level_of_match(const Scope&) {
        return -1;
    }
};

/// JMustache's names for the place in a loop, where the data has none of them.
template <fixed_string Name, class Scope>
concept names_loop_place = (Name == "-first" || Name == "-index" || Name == "-last") && requires {
    requires loop_of<Scope>::known >=
                 (Name == "-last" ? loop_knowledge::last : loop_knowledge::index);
};

template <fixed_string Name, class Scope>
struct loop_place : loop_variable_binding<Name == "-first"  ? syntax::loop_variable::first
                                          : Name == "-last" ? syntax::loop_variable::last
                                                            : syntax::loop_variable::ordinal,
                                          0, Scope> {
    static constexpr std::int64_t level_of_match(const Scope&) { return -1; }
};

/// The frame `Index` always has the name.
template <fixed_string Name, class Scope, std::size_t Index>
struct certain_match : bound<ast::member<ast::current<Index>, Name>, Scope> {
    static constexpr std::int64_t level_of_match(const Scope& current) {
        return bind::frame_at<Index>(current).link.level;
    }
};

/// The frame `Index` may have the name; if not, the search goes on in `Further`.
template <fixed_string Name, class Scope, std::size_t Index, class Found, class Further>
struct possible_match {
    using owner = value_type_at<Scope, Index>;
    using yields = merged<Found, typename Further::yields>;
    using fault = void;
    static constexpr std::size_t ways = unwrapped<owner, keep_dynamic<>>::ways + ways_of<Further>;

    /// The innermost of this frame and those that it hides to have the name, or null.
    static constexpr const scope_link<owner>* holder(const Scope& current) {
        const scope_link<owner>* link = &bind::frame_at<Index>(current).link;
        for (bool holds = false; link != nullptr; link = link->hidden) {
            model::unwrap<keep_dynamic<>>(*link->value, [&]<class T>(const T& held) {
                holds = member<T, Name>::holds(held);
            });
            if (holds)
                break;
        }
        return link;
    }

    static constexpr std::int64_t level_of_match(const Scope& current) {
        const scope_link<owner>* const link = holder(current);
        const std::int64_t outer = Further::level_of_match(current);
        return link != nullptr && std::int64_t{link->level} > outer ? std::int64_t{link->level}
                                                                    : outer;
    }

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        const scope_link<owner>* link = &bind::frame_at<Index>(current).link;
        if constexpr (Scope::template frame_type<Index>::hides) {
            const std::int64_t outer = Further::level_of_match(current);
            for (; link != nullptr && std::int64_t{link->level} >= outer; link = link->hidden)
                if (visit_if_held(*link->value, use))
                    return;
        } else if (visit_if_held(*link->value, use)) {
            return;
        }
        Further::visit(current, use);
    }

    template <class Use>
    STUBBLE_INLINE static constexpr bool visit_if_held(const owner& value, Use& use) {
        bool matched = false;
        model::unwrap<keep_dynamic<>>(value, [&]<class Held>(const Held& held) STUBBLE_INLINE {
            member<Held, Name>::visit(held, [&]<class T>(const T& match) STUBBLE_INLINE {
                if constexpr (!std::is_same_v<T, absent_t>) {
                    matched = true;
                    use(match);
                }
            });
        });
        return matched;
    }
};

template <class Scope, std::size_t Index>
using owners_at = without_null<alternatives<types<value_type_at<Scope, Index>>>>;

template <fixed_string Name, class Scope, std::size_t Index = 0>
auto search_outward() {
    if constexpr (Index == Scope::depth) {
        if constexpr (names_loop_place<Name, Scope>)
            return loop_place<Name, Scope>{};
        else
            return end_of_search{};
    } else {
        using found = mp::mp_remove<member_types<owners_at<Scope, Index>, Name>, absent_t>;
        using value = value_type_at<Scope, Index>;
        // An inner frame of the same type has led to this one already.
        if constexpr (mp::mp_empty<found>::value ||
                      mp::mp_find<typename Scope::value_types, value>::value != Index)
            return bind::search_outward<Name, Scope, Index + 1>();
        else if constexpr (is_dynamic<value>)
            return possible_match<Name, Scope, Index, found,
                                  decltype(bind::search_outward<Name, Scope, Index + 1>())>{};
        else
            return certain_match<Name, Scope, Index>{};
    }
}

/// A struct that was most likely meant to be described. A search must not slip past it, to a
/// member of the same name further out.
template <class Owners>
inline constexpr bool is_bare_struct = false;

template <of_kind<kind::opaque> T>
inline constexpr bool is_bare_struct<types<T>> =
    std::is_aggregate_v<T> && !std::is_empty_v<T> && !has_printer<T>;

template <fixed_string Name, class Scope>
auto bind_outward_name() {
    using self = ast::outward_name<Name>;
    using search = decltype(bind::search_outward<Name, Scope>());
    if constexpr (!std::is_void_v<fault_in_reading<frame_binding<Scope, 0>>>)
        return faulty_binding<fault_in_reading<frame_binding<Scope, 0>>>{};
    else if constexpr (!Scope::environment_type::lenient && is_bare_struct<owners_at<Scope, 0>>)
        return faulty_binding<fault::at<self, fault::missing_name<Name, owners_at<Scope, 0>>>>{};
    else if constexpr (std::is_same_v<search, end_of_search>)
        return missing_binding<
            Scope, self,
            fault::missing_name<Name, without_null<alternatives<typename Scope::value_types>>>>{};
    else
        return bind::unless_ambiguous<self, search>();
}

template <fixed_string Name, class Scope>
struct bound<ast::outward_name<Name>, Scope> : decltype(bind::bind_outward_name<Name, Scope>()) {};

} // namespace stubble::detail::inline bind
