#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/paths.hpp>
#include <stubble/model/named_scope.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/platform/builtins.hpp>

#include <string_view>
#include <type_traits>

// `name=value` in `#with` and partials. Each value is computed once, and lives as long as the body.
namespace stubble::detail::inline bind {

/// Made text that says nothing of its escaping. As a view its type does not grow in a recursion.
template <class T>
concept is_named_as_view =
    has_flavour<T, text_flavour::plain> && std::is_void_v<typename T::escaper_type>;

template <class T>
using as_named = std::conditional_t<is_named_as_view<T>, std::string_view, T>;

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
    if constexpr (std::is_same_v<Base, null_t>)
        return null_t{};
    else if constexpr (is_named_scope<Base>)
        return bind::add_names_beside(
            base, mp::mp_remove_if_q<typename Base::names, is_hidden_by<Added...>>{}, added...);
    else
        return named_scope<Base, Added...>{added..., STUBBLE_ADDRESS_OF(base)};
}

template <class Base, class... Added>
using with_names =
    decltype(bind::add_names(std::declval<const Base&>(), std::declval<const Added&>()...));

template <fixed_string Name, class Value, class Scope>
struct bound<ast::named_operand<Name, Value>, Scope> {
    template <class T>
    using name_for = scope_name<Name, as_named<T>>;

    using yields =
        merged<mp::mp_transform<name_for, alternatives<yields_of<Value, Scope>, keep_holders>>>;
    using fault = fault_of<Value, Scope>;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        bound<Value, Scope>::visit(current, [&](const auto& wrapped) STUBBLE_INLINE {
            model::unwrap<keep_holders>(wrapped, [&]<class T>(const T& value) STUBBLE_INLINE {
                if constexpr (is_named_as_view<T>)
                    model::with_text(value, [&](const std::string_view& text)
                                                STUBBLE_INLINE { use(name_for<T>{&text}); });
                else
                    use(name_for<T>{STUBBLE_ADDRESS_OF(value)});
            });
        });
    }
};

template <class Base, class... Named, class Scope>
struct bound<ast::naming<Base, Named...>, Scope> {
    using base = typename owner_of<Base, Scope>::type;
    /// The scope around the tag stays as it is, even if it is null.
    using keep =
        std::conditional_t<std::is_same_v<Base, ast::current<0>>, keep_holders, keep_variants>;
    using yields = merged<mp::mp_product<with_names, alternatives<typename base::yields, keep>,
                                         yields_of<Named, Scope>...>>;
    using fault = first_non_void<typename base::fault, fault_of<Named, Scope>...>;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        base::visit(current, [&](const auto& wrapped) STUBBLE_INLINE {
            model::unwrap<keep>(wrapped, [&](const auto& held)
                                             STUBBLE_INLINE { go_on(current, use, held); });
        });
    }

    template <class Use, class Held, class... Done>
    static constexpr void go_on([[maybe_unused]] const Scope& current, Use& use, const Held& held,
                                const Done&... done) {
        if constexpr (sizeof...(Done) == sizeof...(Named))
            use(bind::add_names(held, done...));
        else
            bound<mp::mp_at_c<types<Named...>, sizeof...(Done)>, Scope>::visit(
                current,
                [&](const auto& name) STUBBLE_INLINE { go_on(current, use, held, done..., name); });
    }
};

} // namespace stubble::detail::inline bind
