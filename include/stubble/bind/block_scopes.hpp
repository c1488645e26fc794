#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/bind/body_probe.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/calls.hpp>
#include <stubble/bind/conditions.hpp>
#include <stubble/bind/length.hpp>
#include <stubble/bind/loop_variables.hpp>
#include <stubble/bind/named_attributes.hpp>
#include <stubble/bind/outward_names.hpp>
#include <stubble/bind/paths.hpp>
#include <stubble/bind/scope.hpp>

#include <type_traits>

// The scopes that blocks open, for the checker and the renderer alike.
namespace stubble::detail::inline bind {

template <class Unit, class Scope>
using rules_in = typename Scope::environment_type::template rules_for<Unit::language>;

template <class Unit, unsigned Index, class Scope>
using subject_in = bound<ast::subject_of<Unit, Index>, Scope>;

/// How a loop goes over `List`. `#each` enters the values of a map; a section enters its pairs.
template <class List, class Unit, class Scope>
struct loop_over {
    static constexpr loop_knowledge needed =
        (Unit::tree.state.demanded | Scope::environment_type::demands).loop;
    static constexpr bool enters_values =
        of_kind<List, kind::map> && Unit::rules::loop_enters_values_of_map;

    static auto key_and_values() {
        if constexpr (is_dynamic_collection<List> && Unit::rules::loop_enters_values_of_map)
            return types<dynamic_key, types<mp::mp_front<List>>>{};
        else if constexpr (enters_values)
            return types<std::remove_cv_t<typename List::key_type>,
                         types<std::remove_cv_t<typename List::mapped_type>>>{};
        else
            return types<void, merged<elements_of<List>>>{};
    }

    using loop = loop_state<mp::mp_first<decltype(key_and_values())>, knowledge_of<List, needed>>;

    template <class Element>
    using scope_for = pushed<Scope, Element, loop>;

    using scopes = mp::mp_transform<scope_for, mp::mp_second<decltype(key_and_values())>>;
};

/// The loop of a Beardy block over a value that is no list.
using loop_of_one = loop_state<void, loop_knowledge::length>;

/// What a section does with an unwrapped value.
enum class section_role : unsigned char {
    skip,
    test,
    loop,
    lambda,
    enter,
    enter_as_loop,
    // Within a dynamic value these stand for `enter` and `test`. They open the same type of scope
    // as a loop does, or nested sections would be compiled three times as often at each level.
    enter_alike,
    test_alike,
    // A dynamic `true`, whose body may have names meant for an object. It is entered, and then the
    // scalar around it again.
    test_beneath
};

template <class T>
concept has_call_operator = std::is_class_v<T> && requires { &T::operator(); };

template <class T, class Unit, unsigned Index, class Scope>
using lambda_probe = body_probe<Unit, Index, Scope, T>;

/// `Value` is `T`, or the variant that holds it.
template <class Value, class T, class Unit, unsigned Index, class Scope>
consteval section_role role_in_section() {
    if constexpr (of_kind<T, kind::null>)
        return section_role::skip;
    else if constexpr (is_sequence<T>)
        return section_role::loop;
    else if constexpr (rules_in<Unit, Scope>::scalar_is_list_of_one)
        return section_role::enter_as_loop;
    else if constexpr (is_dynamic_value<Value> && std::is_same_v<Value, value_type_at<Scope, 0>>)
        return of_kind<T, kind::boolean> ? section_role::test_alike : section_role::enter_alike;
    else if constexpr (of_kind<T, kind::boolean> && is_dynamic_value<Value>)
        return is_scalar<value_type_at<Scope, 0>> ? section_role::test_beneath
                                                  : section_role::enter;
    else if constexpr (of_kind<T, kind::boolean>)
        return section_role::test;
    else if constexpr (!of_kind<T, kind::opaque>)
        return section_role::enter;
    else if constexpr (has_call_operator<T> ||
                       accepts<const T, lambda_probe<T, Unit, Index, Scope>&>)
        return section_role::lambda;
    else
        return section_role::enter;
}

/// The scope of a section's body, in the roles that neither loop nor call.
template <section_role Role, class Scope, class Value>
auto scope_in_role() {
    if constexpr (Role == section_role::test)
        return types<Scope>{};
    else if constexpr (Role == section_role::enter)
        return types<pushed<Scope, Value>>{};
    else if constexpr (Role == section_role::test_beneath)
        return types<pushed<pushed<Scope, Value>, value_type_at<Scope, 0>>>{};
    else
        return types<pushed<Scope, Value, loop_of_one>>{};
}

template <class Unit, unsigned Index, class Scope, dialect Language, fixed_string Name,
          class... Operands>
auto bind_block_call(ast::call<Language, Name, Operands...> self) {
    using own = helpers_of<typename Scope::environment_type>;
    if constexpr (std::is_void_v<named<own, Name>>)
        return missing_binding<Scope, decltype(self), fault::unknown_block_helper<Name, own>>{};
    else
        return bind::bind_user_call<named<own, Name>, Scope, body_probe<Unit, Index, Scope>>(self);
}

/// The call of the block helper at `Index`. It has a `callee` if the helper exists and fits.
template <class Unit, unsigned Index, class Scope>
using block_call =
    decltype(bind::bind_block_call<Unit, Index, Scope>(ast::subject_of<Unit, Index>{}));

template <class Scope, class Data>
using body_scope =
    mp::mp_eval_if_c<std::is_same_v<Data, same_scope>, Scope, pushed, Scope, Data, loop_of<Scope>>;

} // namespace stubble::detail::inline bind
