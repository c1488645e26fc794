#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline bind {

template <syntax::loop_variable Variable, class Loop>
STUBBLE_INLINE constexpr decltype(auto) read_loop_variable(const Loop& loop) {
    using enum syntax::loop_variable;
    const std::size_t at = loop.position.index;
    if constexpr (Variable == key && !std::is_void_v<typename Loop::key_type>)
        return *loop.key;
    else if constexpr (Variable == index || Variable == key)
        return std::size_t{at};
    else if constexpr (Variable == ordinal)
        return at + 1;
    else if constexpr (Variable == from_end)
        return -static_cast<std::ptrdiff_t>(loop.position.length - at);
    else if constexpr (Variable == first)
        return at == 0;
    else if constexpr (Variable == last)
        return bool{loop.position.last};
    else
        return (at % 2 != 0) == (Variable == odd);
}

template <syntax::loop_variable Variable, unsigned Levels, class Loop>
struct loop_variable_binding {
    using result = decltype(bind::read_loop_variable<Variable>(std::declval<const Loop&>()));
    using value_type = value_of<result>;
    using yields = types<value_type>;

    template <class Scope>
    STUBBLE_INLINE static constexpr result get(const Scope& scope) {
        return bind::read_loop_variable<Variable>(
            static_cast<const frame_at<Scope, Levels>&>(scope).loop);
    }
};

template <syntax::loop_variable Variable, unsigned Levels, class Environment, class Scope>
auto bind_loop_variable() {
    using self = ast::loop_variable<Variable, Levels>;
    if constexpr (Levels >= Scope::depth) {
        return bound_to_missing<Environment, errors::no_parent, self>{};
    } else {
        using loop = typename frame_at<Scope, Levels>::loop_type;
        if constexpr (std::is_same_v<loop, no_loop>)
            return bound_to_missing<Environment, errors::outside_loop, self>{};
        else if constexpr (loop::known < syntax::knowledge_for(Variable))
            return bound_to_error<errors::end_unknown, self>{};
        else
            return bound_as<loop_variable_binding<Variable, Levels, loop>>{};
    }
}

template <syntax::loop_variable Variable, unsigned Levels, class Environment, class Scope>
struct bound<ast::loop_variable<Variable, Levels>, Environment, Scope>
    : decltype(bind::bind_loop_variable<Variable, Levels, Environment, Scope>()) {};

} // namespace stubble::detail::inline bind
