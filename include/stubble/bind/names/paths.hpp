#pragma once

#include <stubble/bind/bound.hpp>
#include <stubble/bind/names/members.hpp>
#include <stubble/bind/names/required_names.hpp>
#include <stubble/bind/reads.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/output/sinks.hpp>

#include <type_traits>

// Names that are looked for in one place: a scope, or the value before a dot.
namespace stubble::detail::inline bind {

/// Added names do not change what `this` is.
template <unsigned Levels, class Environment, class Scope>
    requires(Levels < Scope::depth)
struct bound<ast::current<Levels>, Environment, Scope>
    : bound_as<std::conditional_t<is_named_scope<value_type_at<Scope, Levels>>,
                                  stored_member<frame_value<Scope, Levels>, base_accessor>,
                                  frame_value<Scope, Levels>>> {};

template <unsigned Levels, class Environment, class Scope>
    requires(Levels >= Scope::depth)
struct bound<ast::current<Levels>, Environment, Scope>
    : bound_to_missing<Environment, errors::no_parent, ast::current<Levels>> {};

template <class Root>
struct root_binding {
    using value_type = Root;
    using yields = types<Root>;

    template <class Scope>
    STUBBLE_INLINE static constexpr const Root& get(const Scope& scope) {
        return *scope.root;
    }
};

template <class Environment, class Scope>
struct bound<ast::root, Environment, Scope> : bound_as<root_binding<typename Scope::root_type>> {};

/// The same as `Expression`, but where that is a scope, with the names that were added to it.
template <class Expression>
struct with_added_names {
    using type = Expression;
};

template <unsigned Levels>
struct whole_frame {};

template <unsigned Levels>
struct with_added_names<ast::current<Levels>> {
    using type = whole_frame<Levels>;
};

template <unsigned Levels, class Environment, class Scope>
struct bound<whole_frame<Levels>, Environment, Scope>
    : bound<ast::current<Levels>, Environment, Scope> {};

template <unsigned Levels, class Environment, class Scope>
    requires(Levels < Scope::depth && is_named_scope<value_type_at<Scope, Levels>>)
struct bound<whole_frame<Levels>, Environment, Scope> : bound_as<frame_value<Scope, Levels>> {};

/// Where the name after a dot is looked for. An index has to walk there.
template <class Base, fixed_string Name, class Environment, class Scope>
using owner_of = read_as<typename with_added_names<Base>::type,
                         is_index<Name> ? list_use::walk : list_use::none, Environment, Scope>;

template <class T>
using is_ambiguous_type = std::bool_constant<is_instance<T, ambiguous>>;

/// `Binding`, unless it may yield a member that two bases have.
template <class Expression, class Binding, class Notes>
auto unless_ambiguous() {
    using found = mp::mp_copy_if<typename Binding::yields, is_ambiguous_type>;
    if constexpr (mp::mp_empty<found>::value)
        return bound_as<Binding, Notes>{};
    else
        return bound_to_error<errors::ambiguous_name<mp::mp_front<found>>, Expression>{};
}

template <class Owners, fixed_string Name>
concept lacks = !mp::mp_empty<without_null<Owners>>::value &&
                std::is_same_v<member_types<Owners, Name>, types<absent_t>>;

template <class Owner, fixed_string Name, class Environment>
concept guards_length =
    Environment::strict && Name == "length" && has_dynamic_type<typename Owner::yields>;

template <class Expression, class Owner, fixed_string Name, class Environment,
          errors::searched Where = errors::searched::owner>
auto bind_member() {
    using owner = std::conditional_t<guards_length<typename Owner::type, Name, Environment>,
                                     without_length<typename Owner::type>, typename Owner::type>;
    using notes = typename Owner::notes;
    using owners = alternatives<typename owner::yields>;
    using direct = decltype(bind::find_direct_member<owner, Name>());
    if constexpr (requires {
                      requires Environment::requires_names && !lacks<owners, Name> &&
                                   mp::mp_any_of<
                                       alternatives<typename owner::yields, keep_dynamic<>>,
                                       may_lack_names>::value;
                  })
        return bind::unless_ambiguous<Expression, required_member<owner, Name, Expression>,
                                      notes>();
    else if constexpr (!std::is_void_v<direct>)
        return bound_as<direct, notes>{};
    else if constexpr (has_failed<Owner>)
        return bound_as<failed_binding, notes>{};
    else if constexpr (Where == errors::searched::innermost_scope && Name == "null" &&
                       lacks<owners, Name>)
        return bound_as<constant_binding<null_t>>{};
    else if constexpr (lacks<owners, Name>)
        return bound_to_missing<
            Environment, errors::missing_name<Name, without_null<owners>, Where>, Expression>{};
    else
        return bind::unless_ambiguous<Expression, any_member_binding<owner, Name>, notes>();
}

template <class Base, fixed_string Name, class Environment, class Scope>
struct bound<ast::member<Base, Name>, Environment, Scope>
    : decltype(bind::bind_member<ast::member<Base, Name>, owner_of<Base, Name, Environment, Scope>,
                                 Name, Environment>()) {};

template <fixed_string Name, class Environment, class Scope>
struct bound<ast::name<Name>, Environment, Scope>
    : decltype(bind::bind_member<ast::name<Name>, owner_of<ast::current<0>, "", Environment, Scope>,
                                 Name, Environment, errors::searched::innermost_scope>()) {};

/// The commonest expression is spared the general way, which takes longer to compile.
template <fixed_string Name, class Environment, class Scope>
    requires stores_member<typename Scope::value_type, Name> && (!Environment::requires_names)
struct bound<ast::name<Name>, Environment, Scope> {
    using type = stored_member<frame_binding<typename Scope::value_type, 0>,
                               named<members_of<typename Scope::value_type>, Name>>;
    using notes = types<>;
};

} // namespace stubble::detail::inline bind
