#pragma once

#include <stubble/bind/names/paths.hpp>

#include <string_view>
#include <type_traits>
#include <utility>

// `name=value` in `#with` and partials. Each value is computed once, and lives as long as the body.
namespace stubble::detail::inline bind {

/// Made text that says nothing of its escaping. As a view its type does not grow in a recursion.
template <class T>
concept is_named_as_view =
    has_flavour<T, text_flavour::plain> && std::is_void_v<typename T::escaper_type>;

template <class T>
using as_named = std::conditional_t<is_named_as_view<T>, std::string_view, T>;

/// `Value`, with what must be called already called, and its text already made.
template <class Value>
struct computed_once {
    using yields =
        merged<mp::mp_transform<as_named, alternatives<typename Value::yields, keep_holders>>>;

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& scope, Use&& use) {
        bind::with_value<Value, keep_holders>(scope, [&]<class T>(const T& value) STUBBLE_INLINE {
            if constexpr (is_named_as_view<T>)
                model::with_text(value, use);
            else
                use(value);
        });
    }
};

template <fixed_string Name, class Value>
struct named_binding {
    using value = computed_once<Value>;
    using name = scope_name<Name, one_type_for<typename value::yields>>;
};

template <class... Added>
struct is_hidden_by {
    template <class Name>
    using fn = std::bool_constant<((Name::name == Added::name) || ...)>;
};

template <class Base, class... Kept, class... Added>
STUBBLE_INLINE constexpr auto add_names_beside(const Base& scope, types<Kept...>,
                                               const Added&... added) {
    return named_scope<typename Base::base_type, Added..., Kept...>{
        added..., static_cast<const Kept&>(scope)..., scope.base};
}

template <class Base, class... Added>
STUBBLE_INLINE constexpr auto add_names([[maybe_unused]] const Base& base,
                                        [[maybe_unused]] const Added&... added) {
    if constexpr (is_named_scope<Base>)
        return bind::add_names_beside(
            base, mp::mp_remove_if_q<typename Base::names, is_hidden_by<Added...>>{}, added...);
    else
        return named_scope<Base, Added...>{added..., STUBBLE_ADDRESS_OF(base)};
}

template <class Base, class Keep, class... Named>
struct naming_binding {
    /// A value that is written before the names is not entered if it is null.
    template <class T, class... Names>
    STUBBLE_INLINE static constexpr auto add([[maybe_unused]] const T& base,
                                             [[maybe_unused]] const Names&... names) {
        if constexpr (std::is_same_v<T, null_t> && !std::is_same_v<Keep, keep_holders>)
            return null_t{};
        else
            return bind::add_names(base, names...);
    }

    template <class T>
    using with_names =
        decltype(add(std::declval<const T&>(), std::declval<const typename Named::name&>()...));
    using yields = merged<mp::mp_transform<with_names, alternatives<typename Base::yields, Keep>>>;

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& scope, Use&& use) {
        bind::with_value<Base, Keep>(scope, [&](const auto& base)
                                                STUBBLE_INLINE { add_next(scope, use, base); });
    }

    template <class Scope, class Use, class T, class... Done>
    STUBBLE_INLINE static constexpr void add_next([[maybe_unused]] const Scope& scope, Use& use,
                                                  const T& base, const Done&... done) {
        if constexpr (sizeof...(Done) == sizeof...(Named)) {
            use(add(base, done...));
        } else {
            using next = mp::mp_at_c<types<Named...>, sizeof...(Done)>;
            using name = typename next::name;
            bind::with_one_type<typename next::value, keep_holders>(
                scope, [&](const typename name::type& value) STUBBLE_INLINE {
                    add_next(scope, use, base, done..., name{STUBBLE_ADDRESS_OF(value)});
                });
        }
    }
};

template <class Environment, class Scope, class Base, fixed_string... Names, class... Values>
auto bind_naming(ast::naming<Base, ast::named_operand<Names, Values>...>) {
    using base = bound<typename with_added_names<Base>::type, Environment, Scope>;
    using notes =
        joined<typename base::notes, typename bound<Values, Environment, Scope>::notes...>;
    // The scope around the tag stays as it is, even if it is null.
    using keep =
        std::conditional_t<std::is_same_v<Base, ast::current<0>>, keep_holders, keep_variants>;
    if constexpr ((has_failed<base> || ... || has_failed<bound<Values, Environment, Scope>>))
        return bound_as<failed_binding, notes>{};
    else
        return bound_as<
            naming_binding<
                typename base::type, keep,
                named_binding<Names, typename bound<Values, Environment, Scope>::type>...>,
            notes>{};
}

template <class... Operands, class Environment, class Scope>
struct bound<ast::naming<Operands...>, Environment, Scope>
    : decltype(bind::bind_naming<Environment, Scope>(ast::naming<Operands...>{})) {};

} // namespace stubble::detail::inline bind
