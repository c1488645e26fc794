#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/bind/paths.hpp>
#include <stubble/bind/scope.hpp>

#include <cstddef>
#include <type_traits>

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

template <syntax::loop_variable Variable, unsigned Levels, class Scope>
struct loop_variable_binding {
    using loop = typename Scope::template frame_type<Levels>::loop_type;
    using yields =
        types<value_of<decltype(bind::read_loop_variable<Variable>(std::declval<loop>()))>>;
    using fault = void;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        use(bind::read_loop_variable<Variable>(bind::frame_at<Levels>(current).loop));
    }
};

template <syntax::loop_variable Variable, unsigned Levels, class Scope>
auto bind_loop_variable() {
    using self = ast::loop_variable<Variable, Levels>;
    if constexpr (Levels >= Scope::depth) {
        return missing_binding<Scope, self, fault::no_parent>{};
    } else {
        using loop = typename Scope::template frame_type<Levels>::loop_type;
        if constexpr (std::is_same_v<loop, no_loop>)
            return missing_binding<Scope, self, fault::outside_loop>{};
        else if constexpr (loop::known < syntax::knowledge_for(Variable))
            return faulty_binding<fault::at<self, fault::end_unknown>>{};
        else
            return loop_variable_binding<Variable, Levels, Scope>{};
    }
}

template <syntax::loop_variable Variable, unsigned Levels, class Scope>
struct bound<ast::loop_variable<Variable, Levels>, Scope>
    : decltype(bind::bind_loop_variable<Variable, Levels, Scope>()) {};

} // namespace stubble::detail::inline bind
