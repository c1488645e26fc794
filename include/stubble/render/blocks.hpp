#pragma once

#include <stubble/bind/bound.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/truth.hpp>
#include <stubble/platform/builtins.hpp>

#include <type_traits>
#include <utility>

// The steps of blocks that open a scope. What such a block does depends on the type of its value,
// so it has an *action* for each: a type whose `run(out, scope, value, held)` returns whether it
// rendered anything. `value` is `held`, or the variant that holds it.
//
// An action's `Bodies` has `in<Scope>`, the step of the block's body in that scope.
namespace stubble::detail::render {

struct skip {
    template <class Value, class Held>
    STUBBLE_INLINE static constexpr bool run(writer&, const scope_state&, const Value&,
                                             const Held&) {
        return false;
    }
};

// The ways to open the scope of a body that is rendered once.

struct stay {
    template <class Scope, class Value>
    STUBBLE_INLINE static constexpr Scope&& open(Scope&& scope, const Value&) {
        return std::forward<Scope>(scope);
    }
};

struct enter_value {
    template <class Scope, class Value>
    STUBBLE_INLINE static constexpr entered<Scope, Value> open(const Scope& scope,
                                                               const Value& value) {
        return bind::enter(scope, value, scope.loop);
    }
};

/// For `{{% defaults}}`, which adds names to a scope and opens none.
struct replace_value {
    template <class T, class Loop, class Outer, class Value>
    STUBBLE_INLINE static constexpr scope<Value, Loop, Outer> open(const scope<T, Loop, Outer>& old,
                                                                   const Value& value) {
        return {static_cast<const Outer&>(old),
                {STUBBLE_ADDRESS_OF(value), old.link.level, nullptr, false},
                old.loop};
    }
};

using loop_of_one = loop_state<void, loop_knowledge::length>;

/// Beardy takes a value that is no list for a list of one.
struct enter_as_list {
    template <class Scope, class Value>
    STUBBLE_INLINE static constexpr auto open(const Scope& scope, const Value& value) {
        return bind::enter(scope, value, loop_of_one{{0, 1, true}, nullptr});
    }
};

/// Within a dynamic value, a section opens the same type of scope as a loop does. Otherwise nested
/// sections would be compiled three times as often at each level. A boolean only seems to open one.
template <bool IsBoolean>
struct enter_like_loop {
    template <class Scope, class Value>
    STUBBLE_INLINE static constexpr auto open(const Scope& scope, const Value& value) {
        loop_of_one loop{{0, 1, true}, nullptr};
        if constexpr (!std::is_same_v<typename Scope::loop_type, no_loop>)
            loop.position = scope.loop.position;
        return bind::enter(scope, IsBoolean ? *scope.link.value : value, loop);
    }
};

/// A dynamic `true`, whose body may have names meant for an object. It is entered, and then the
/// scalar around it again.
struct enter_beneath {
    template <class Scope, class Value>
    STUBBLE_INLINE static constexpr auto open(const Scope& scope, const Value& value) {
        return bind::enter(bind::enter(scope, value, scope.loop), *scope.link.value, scope.loop);
    }
};

template <class Opening, class Scope, class Value>
using opened_scope =
    value_of<decltype(Opening::open(std::declval<const Scope&>(), std::declval<const Value&>()))>;

/// Renders the body once; with `Rules`, only if the value is true.
template <class Opening, class Bodies, class Rules = void>
struct once {
    template <class Scope, class Value, class Held>
    STUBBLE_INLINE static constexpr bool run(writer& out, const Scope& scope, const Value& value,
                                             [[maybe_unused]] const Held& held) {
        if constexpr (!std::is_void_v<Rules>)
            if (!model::is_true<Rules>(held))
                return false;
        Bodies::template in<opened_scope<Opening, Scope, Value>>::run(out,
                                                                      Opening::open(scope, value));
        return true;
    }
};

/// `Cases::action<Value, Held>` is the action for each type. `Else` runs if none renders anything.
template <class Binding, class Cases, class Else>
struct block {
    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        bool rendered = false;
        if constexpr (requires {
                          requires !is_wrapper<typename Binding::value_type> &&
                                       !of_kind<typename Binding::value_type, kind::null>;
                      }) {
            using value_type = typename Binding::value_type;
            const value_type& value = Binding::get(scope);
            rendered =
                Cases::template action<value_type, value_type>::run(out, scope, value, value);
        } else {
            bind::with_value<Binding, keep_variants>(scope, [&](const auto& value) STUBBLE_INLINE {
                rendered = act_on(out, scope, value);
            });
        }
        if (!rendered)
            Else::run(out, scope);
    }

    template <class Scope, class Value>
    STUBBLE_INLINE static constexpr bool act_on(writer& out, const Scope& scope,
                                                const Value& value) {
        bool rendered = false;
        model::unwrap(value, [&]<class Held>(const Held& held) STUBBLE_INLINE {
            rendered = Cases::template action<Value, Held>::run(out, scope, value, held);
        });
        return rendered;
    }

    /// The scalars of a dynamic value all have one action, so they need not be told apart.
    template <class Scope, is_open_dynamic Value>
    STUBBLE_INLINE static constexpr bool act_on(writer& out, const Scope& scope,
                                                const Value& value) {
        using on_boolean = typename Cases::template action<Value, bool>;
        using on_scalar = typename Cases::template action<Value, double>;
        using on_list = typename Cases::template action<Value, dynamic_list<Value>>;
        using on_object = typename Cases::template action<Value, dynamic_object<Value>>;
        switch (model::type_of(value)) {
        case dynamic_type::boolean: return on_boolean::run(out, scope, value, value);
        case dynamic_type::scalar: return on_scalar::run(out, scope, value, value);
        case dynamic_type::list: return on_list::run(out, scope, value, value);
        case dynamic_type::object: return on_object::run(out, scope, value, value);
        case dynamic_type::null: break;
        }
        return false;
    }
};

} // namespace stubble::detail::render
