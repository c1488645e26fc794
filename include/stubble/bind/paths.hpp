#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/dynamic_errors.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/bind/join.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/model/member.hpp>
#include <stubble/model/unwrap.hpp>

#include <cstddef>
#include <type_traits>

// Names that are looked for in one place: a scope, or the value before a dot.
namespace stubble::detail::inline bind {

/// What is missing is null to a lenient template, and a fault to any other.
template <class Scope, class Expression, class Reason>
using missing_binding =
    std::conditional_t<Scope::environment_type::lenient, constant_binding<null_t>,
                       faulty_binding<fault::at<Expression, Reason>>>;

template <class Scope, std::size_t Index>
using value_type_at = typename Scope::template frame_type<Index>::value_type;

template <auto Pointer>
struct step {
    static constexpr auto pointer = Pointer;
};

/// A value at a fixed place: a frame's, or one reached from there through data members alone.
template <class T, std::size_t Levels, class... Steps>
struct place_binding {
    using value_type = T;
    using yields = types<T>;
    using fault = void;

    template <class Member, auto Pointer>
    using then = place_binding<Member, Levels, Steps..., step<Pointer>>;

    /// A fold over `.*` follows the pointers to members in turn.
    template <class Scope>
    STUBBLE_INLINE static constexpr const T& get(const Scope& current) {
        return ((*bind::frame_at<Levels>(current).link.value).*....*Steps::pointer);
    }

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        use(((*bind::frame_at<Levels>(current).link.value).*....*Steps::pointer));
    }
};

template <class Scope, std::size_t Levels>
using frame_binding = place_binding<value_type_at<Scope, Levels>, Levels>;

/// Added names do not change what `this` is.
template <class Scope, std::size_t Levels>
struct base_binding {
    using yields = types<typename value_type_at<Scope, Levels>::base_type>;
    using fault = void;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        use(*bind::frame_at<Levels>(current).link.value->base);
    }
};

template <class Member, class Owner>
std::remove_const<Member> pointee_of(Member Owner::*);

template <class Place, fixed_string Name>
using accessor_in = named<members_of<typename Place::value_type>, Name>;

template <class Place, fixed_string Name>
concept has_data_member = is_data_member<accessor_in<Place, Name>>;

template <class Place, fixed_string Name, auto Pointer = accessor_in<Place, Name>::pointer>
using member_place =
    typename Place::template then<typename decltype(bind::pointee_of(Pointer))::type, Pointer>;

template <unsigned Levels, class Scope>
    requires(Levels < Scope::depth)
struct bound<ast::current<Levels>, Scope>
    : std::conditional_t<is_named_scope<value_type_at<Scope, Levels>>, base_binding<Scope, Levels>,
                         frame_binding<Scope, Levels>> {};

/// Where the names after a dot are looked for.
template <class Expression, class Scope>
struct owner_of {
    using type = bound<Expression, Scope>;
};

template <unsigned Levels, class Scope>
    requires(Levels < Scope::depth && is_named_scope<value_type_at<Scope, Levels>>)
struct owner_of<ast::current<Levels>, Scope> {
    using type = frame_binding<Scope, Levels>;
};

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
    using yields = merged<
        mp::mp_replace<member_types<alternatives<typename Owner::yields>, Name>, absent_t, null_t>>;
    using fault = void;

    using owners = alternatives<typename Owner::yields, keep_dynamic<>>;
    static constexpr std::size_t ways_apart = unwrapped_ways_of<Owner, keep_dynamic<>>;
    static constexpr bool joins = ways_of<Owner> > 1 && ways_apart > most_ways_apart;
    /// A look-up in a map or list may also find nothing.
    static constexpr std::size_t ways =
        (joins ? mp::mp_size<owners>::value : ways_apart) *
        (mp::mp_any_of<alternatives<owners>, is_collection_type>::value ? 2 : 1);

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        using take =
            std::conditional_t<joins, joined<take_member<Name, Use>>, take_member<Name, Use>>;
        Owner::visit(current, [&](const auto& owner) STUBBLE_INLINE {
            model::unwrap<keep_dynamic<>>(owner, take(take_member<Name, Use>{use}));
        });
    }
};

template <class T>
using is_ambiguous_type = std::bool_constant<is_instance<T, ambiguous>>;

/// `Binding`, unless it may yield a member that two bases have.
template <class Expression, class Binding>
auto unless_ambiguous() {
    using found = mp::mp_copy_if<typename Binding::yields, is_ambiguous_type>;
    if constexpr (mp::mp_empty<found>::value)
        return Binding{};
    else
        return faulty_binding<fault::at<Expression, fault::ambiguous_name<mp::mp_front<found>>>>{};
}

template <class Owners, fixed_string Name>
concept lacks = !mp::mp_empty<without_null<Owners>>::value &&
                std::is_same_v<member_types<Owners, Name>, types<absent_t>>;

template <class Expression, class Owner, fixed_string Name, class Scope, class Outer>
auto bind_member() {
    using owners = alternatives<typename Owner::yields>;
    if constexpr (!std::is_void_v<fault_in_reading<Owner>>)
        return faulty_binding<fault_in_reading<Owner>>{};
    else if constexpr (lacks<owners, Name>)
        return missing_binding<Scope, Expression,
                               fault::missing_name<Name, without_null<owners>, Outer>>{};
    else
        return bind::unless_ambiguous<Expression, member_binding<Owner, Name, Scope>>();
}

template <class Base, fixed_string Name, class Scope>
    requires has_data_member<bound<Base, Scope>, Name>
struct bound<ast::member<Base, Name>, Scope> : member_place<bound<Base, Scope>, Name> {};

template <fixed_string Name, class Scope>
    requires has_data_member<frame_binding<Scope, 0>, Name>
struct bound<ast::name<Name>, Scope> : member_place<frame_binding<Scope, 0>, Name> {};

template <class Base, fixed_string Name, class Scope>
struct bound<ast::member<Base, Name>, Scope>
    : decltype(bind::bind_member<ast::member<Base, Name>, typename owner_of<Base, Scope>::type,
                                 Name, Scope, types<>>()) {};

template <fixed_string Name, class Scope>
struct bound<ast::name<Name>, Scope>
    : decltype(bind::bind_member<ast::name<Name>, frame_binding<Scope, 0>, Name, Scope,
                                 mp::mp_pop_front<typename Scope::value_types>>()) {};

} // namespace stubble::detail::inline bind
