#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/model/member.hpp>
#include <stubble/model/unwrap.hpp>

#include <cstddef>
#include <type_traits>

// Name look-up, for all three dialects.
namespace stubble::detail {

/// What is missing is null to a lenient template, and a fault to any other.
template <class Scope, class Expression, class Reason>
using missing_binding =
    std::conditional_t<Scope::environment_type::lenient, constant_binding<null_t>,
                       faulty_binding<fault::at<Expression, Reason>>>;

template <class Scope, std::size_t Index>
using value_type_at = typename Scope::template frame_type<Index>::value_type;

/// A value at a fixed place: a frame's, or one reached from there through data members alone. Most
/// paths are such, and `get` lets them compile without a continuation for each step.
template <class T, std::size_t Levels, auto... Members>
struct place_binding {
    using value_type = T;
    using yields = types<T>;
    using fault = void;

    template <class Member, auto Pointer>
    using then = place_binding<Member, Levels, Members..., Pointer>;

    template <class Scope>
    STUBBLE_INLINE static constexpr const T& get(const Scope& current) {
        return ((*frame_at<Levels>(current).link.value).*....*Members);
    }

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        use(((*frame_at<Levels>(current).link.value).*....*Members));
    }
};

template <class Scope, std::size_t Levels>
using frame_binding = place_binding<value_type_at<Scope, Levels>, Levels>;

template <class Member, class Owner>
std::remove_cv<Member> pointee_of(Member Owner::*);

template <class Place, fixed_string Name>
using accessor_in = named<members_of<typename Place::value_type>, Name>;

template <class Place, fixed_string Name>
concept has_data_member = is_data_member<accessor_in<Place, Name>>;

template <class Place, fixed_string Name, auto Pointer = accessor_in<Place, Name>::pointer>
using member_place = typename Place::template then<typename decltype(pointee_of(Pointer))::type, Pointer>;

template <unsigned Levels, class Scope>
    requires(Levels < Scope::depth)
struct bound<ast::current<Levels>, Scope> : frame_binding<Scope, Levels> {};

template <unsigned Levels, class Scope>
    requires(Levels >= Scope::depth)
struct bound<ast::current<Levels>, Scope>
    : missing_binding<Scope, ast::current<Levels>, fault::no_parent> {};

template <class Scope>
struct bound<ast::root, Scope> {
    using yields = types<typename Scope::root_type>;
    using fault = void;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        use(*current.root);
    }
};

/// Passes on the member, or null for one that is absent or reached through null.
template <fixed_string Name, class Use>
struct take_member {
    Use& use;

    template <class Owner>
    STUBBLE_INLINE constexpr void operator()([[maybe_unused]] const Owner& owner) const {
        if constexpr (mp::mp_contains<typename member<Owner, Name>::yields, absent_t>::value)
            member<Owner, Name>::visit(owner, [&]<class T>(const T& found) STUBBLE_INLINE {
                if constexpr (std::is_same_v<T, absent_t>)
                    use(null_t{});
                else
                    use(found);
            });
        else
            member<Owner, Name>::visit(owner, use);
    }
};

template <class Owner, fixed_string Name, class Scope>
struct member_binding {
    using yields = merged<mp::mp_replace<member_types<alternatives<typename Owner::yields>, Name>,
                                         absent_t, null_t>>;
    using fault = void;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        Owner::visit(current, [&](const auto& owner) STUBBLE_INLINE {
            unwrap(owner, take_member<Name, Use>{use});
        });
    }
};

template <class Owners, fixed_string Name>
concept lacks = !mp::mp_empty<without_null<Owners>>::value &&
                std::is_same_v<member_types<Owners, Name>, types<absent_t>>;

template <class Expression, class Owner, fixed_string Name, class Scope, class Outer>
auto bind_member() {
    using owners = alternatives<typename Owner::yields>;
    if constexpr (!std::is_void_v<typename Owner::fault>)
        return faulty_binding<typename Owner::fault>{};
    else if constexpr (lacks<owners, Name>)
        return missing_binding<Scope, Expression,
                               fault::missing_name<Name, without_null<owners>, Outer>>{};
    else
        return member_binding<Owner, Name, Scope>{};
}

template <class Base, fixed_string Name, class Scope>
    requires has_data_member<bound<Base, Scope>, Name>
struct bound<ast::member<Base, Name>, Scope> : member_place<bound<Base, Scope>, Name> {};

template <fixed_string Name, class Scope>
    requires has_data_member<frame_binding<Scope, 0>, Name>
struct bound<ast::name<Name>, Scope> : member_place<frame_binding<Scope, 0>, Name> {};

template <fixed_string Name, class Scope>
    requires has_data_member<frame_binding<Scope, 0>, Name>
struct bound<ast::outward_name<Name>, Scope> : member_place<frame_binding<Scope, 0>, Name> {};

template <class Base, fixed_string Name, class Scope>
struct bound<ast::member<Base, Name>, Scope>
    : decltype(bind_member<ast::member<Base, Name>, bound<Base, Scope>, Name, Scope, types<>>()) {};

template <fixed_string Name, class Scope>
struct bound<ast::name<Name>, Scope>
    : decltype(bind_member<ast::name<Name>, frame_binding<Scope, 0>, Name, Scope,
                           mp::mp_pop_front<typename Scope::value_types>>()) {};

/// The search for a name from the frame `Index` outward. It is settled at compile time, but for
/// maps and variants.
template <fixed_string Name, class Scope, std::size_t Index = 0, bool Ends = Index == Scope::depth>
struct outward_search {
    using found = types<>;
    using yields = types<null_t>;

    static constexpr long level_of_match(const Scope&) { return -1; }

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope&, Use&& use) {
        use(null_t{});
    }
};

template <fixed_string Name, class Scope, std::size_t Index>
struct outward_search<Name, Scope, Index, false> {
    using held = value_type_at<Scope, Index>;
    using owners = alternatives<types<held>>;
    using here = member_types<without_null<owners>, Name>;

    static constexpr bool is_absent = std::is_same_v<merged<here, types<absent_t>>, types<absent_t>>;
    static constexpr bool is_certain =
        !is_absent && !is_dynamic<held> && !mp::mp_contains<here, absent_t>::value;

    using further = outward_search<Name, Scope, Index + 1, is_certain || Index + 1 == Scope::depth>;
    using found = merged<mp::mp_remove<here, absent_t>, typename further::found>;
    using yields = std::conditional_t<
        is_certain, merged<mp::mp_replace<member_types<owners, Name>, absent_t, null_t>>,
        merged<mp::mp_remove<here, absent_t>, typename further::yields>>;
    using fault = void;

    /// The innermost of this frame and those that it hides to have the name, or null.
    static constexpr const scope_link<held>* holder(const Scope& current) {
        const scope_link<held>* link = &frame_at<Index>(current).link;
        for (bool holds = false; link != nullptr; link = link->hidden) {
            unwrap(*link->value, [&]<class T>(const T& owner) { holds = member<T, Name>::holds(owner); });
            if (holds)
                break;
        }
        return link;
    }

    static constexpr long level_of_match(const Scope& current) {
        if constexpr (is_certain) {
            return frame_at<Index>(current).link.level;
        } else {
            const auto* const link = is_absent ? nullptr : holder(current);
            const long outer = further::level_of_match(current);
            return link != nullptr && long{link->level} > outer ? long{link->level} : outer;
        }
    }

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        const scope_link<held>* link = &frame_at<Index>(current).link;
        if constexpr (is_absent) {
            further::visit(current, use);
        } else if constexpr (is_certain) {
            unwrap(*link->value, take_member<Name, Use>{use});
        } else {
            if constexpr (Scope::template frame_type<Index>::hides) {
                link = holder(current);
                if (link != nullptr && long{link->level} < further::level_of_match(current))
                    link = nullptr;
            }
            if (link == nullptr || !visit_if_held(*link->value, use))
                further::visit(current, use);
        }
    }

    template <class Use>
    STUBBLE_INLINE static constexpr bool visit_if_held(const held& value, Use& use) {
        bool matched = false;
        unwrap(value, [&]<class Owner>(const Owner& owner) STUBBLE_INLINE {
            member<Owner, Name>::visit(owner, [&]<class T>(const T& match) STUBBLE_INLINE {
                if constexpr (!std::is_same_v<T, absent_t>) {
                    matched = true;
                    use(match);
                }
            });
        });
        return matched;
    }
};

/// A struct that was most likely meant to be described. A search must not slip past it, to a
/// member of the same name further out.
template <class T>
using is_bare_struct = std::bool_constant<of_kind<T, kind::opaque> && std::is_aggregate_v<T> &&
                                          !std::is_empty_v<T> && !has_printer<T>>;

template <fixed_string Name, class Scope>
auto bind_outward_name() {
    using search = outward_search<Name, Scope>;
    using innermost = without_null<typename search::owners>;
    using self = ast::outward_name<Name>;
    if constexpr (!Scope::environment_type::lenient && mp::mp_size<innermost>::value == 1 &&
                  mp::mp_all_of<innermost, is_bare_struct>::value)
        return faulty_binding<fault::at<self, fault::missing_name<Name, innermost>>>{};
    else if constexpr (mp::mp_empty<typename search::found>::value)
        return missing_binding<Scope, self,
                               fault::missing_name<Name, without_null<alternatives<typename Scope::value_types>>>>{};
    else
        return search{};
}

template <fixed_string Name, class Scope>
struct bound<ast::outward_name<Name>, Scope> : decltype(bind_outward_name<Name, Scope>()) {};

} // namespace stubble::detail
