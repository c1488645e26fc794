#pragma once

#include <stubble/base/name_table.hpp>
#include <stubble/base/types.hpp>
#include <stubble/platform/builtins.hpp>

#include <string_view>
#include <type_traits>

// Which member of its bases a name means, by the rules of C++ ([class.member.lookup]).
namespace stubble::detail::inline model {

/// The way to a subobject. It starts at the nearest virtual base, or at the whole object (`void`),
/// and leads through the bases in `Steps`. Two ways lead to the same subobject exactly when they
/// are the same type.
template <class Anchor, class... Steps>
struct subobject {};

template <class Base, bool IsVirtual, class Subobject>
struct seen_from_derived {
    using type = Subobject;
};

template <class Base, bool IsVirtual, class... Steps>
struct seen_from_derived<Base, IsVirtual, subobject<void, Steps...>> {
    using type =
        std::conditional_t<IsVirtual, subobject<Base, Steps...>, subobject<void, Base, Steps...>>;
};

/// Where the member of `Accessor`, which `Record` lists, is declared.
template <class Record, class Accessor>
struct origin {
    using owner = Record;
    using place = subobject<void>;
    static constexpr bool is_static = requires { requires Accessor::is_static; };
};

/// Reaches a member of a base one step at a time.
template <class Base, bool IsVirtual, class Accessor>
struct inherited_member {
    using base = Base;
    static constexpr std::string_view name = Accessor::name;
    static constexpr bool is_stored = requires { requires Accessor::is_stored; };

    template <class Derived>
    STUBBLE_INLINE static constexpr decltype(auto) get(const Derived& record) {
        const Base* const part = STUBBLE_ADDRESS_OF(record);
        return Accessor::get(*part);
    }
};

template <class Record, class Base, bool IsVirtual, class Accessor>
struct origin<Record, inherited_member<Base, IsVirtual, Accessor>> : origin<Base, Accessor> {
    using place =
        typename seen_from_derived<Base, IsVirtual, typename origin<Base, Accessor>::place>::type;
};

/// The value of a name that both bases have.
template <class First, class Second>
struct ambiguous {};

template <class First, class Second>
struct ambiguous_member {
    static constexpr std::string_view name = First::name;

    template <class Record>
    static constexpr ambiguous<typename First::base, typename Second::base> get(const Record&) {
        return {};
    }
};

/// A virtual base is known by this: a pointer to it cannot be cast down with `static_cast`.
template <class Base, class Derived>
concept is_virtual_base_of =
    std::is_base_of_v<Base, Derived> && !requires(Base* base) { static_cast<Derived*>(base); };

template <class Left, class Right>
inline constexpr bool is_same_member =
    std::is_same_v<typename Left::owner, typename Right::owner> &&
    (Left::is_static || std::is_same_v<typename Left::place, typename Right::place>);

template <class Strong, class Weak>
inline constexpr bool dominates =
    is_virtual_base_of<mp::mp_front<typename Weak::place>, typename Strong::owner>;

/// Picks, among the `Inherited` members that have the name of `Member`, the one that C++ would
/// pick. If there is no such one, the result marks the name as ambiguous.
template <class Inherited, class Member>
struct meant_member {
    template <class Other>
    using has_name = std::bool_constant<Other::name == Member::name>;
    using rivals = mp::mp_copy_if<Inherited, has_name>;

    template <class Weak, class... All>
    static auto unless_dominated(types<All...>)
        -> std::conditional_t<(dominates<origin<void, All>, origin<void, Weak>> || ...), types<>,
                              types<Weak>>;
    template <class Weak>
    using survivor = decltype(unless_dominated<Weak>(rivals{}));
    using survivors = flat_map<survivor, rivals>;

    using first = mp::mp_front<survivors>;
    template <class Other>
    using is_first = std::bool_constant<is_same_member<origin<void, first>, origin<void, Other>>>;
    using others = mp::mp_remove_if<survivors, is_first>;

    using type =
        std::conditional_t<mp::mp_empty<others>::value, first,
                           ambiguous_member<first, mp::mp_front<mp::mp_push_back<others, first>>>>;
};

/// One accessor for each name of `Inherited` that is not among `Hiding`.
template <class Hiding, class Inherited>
struct visible_members {
    template <class Member>
    static auto resolve() {
        using hiding = name_table<Hiding>;
        using all = name_table<Inherited>;
        constexpr std::size_t index = mp::mp_find<Inherited, Member>::value;
        constexpr std::size_t later = all::size - index - 1;
        if constexpr (detail::find_name(hiding::names, hiding::size, Member::name) !=
                          hiding::size ||
                      detail::find_name(all::names, index, Member::name) != index)
            return types<>{};
        else if constexpr (detail::find_name(all::names + index + 1, later, Member::name) == later)
            return types<Member>{};
        else
            return types<typename meant_member<Inherited, Member>::type>{};
    }

    template <class Member>
    using resolved = decltype(resolve<Member>());
    using type = flat_map<resolved, Inherited>;
};

} // namespace stubble::detail::inline model
