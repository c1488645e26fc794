#pragma once

#include <stubble/base/types.hpp>

#include <utility>

// The parameter types of a callable, where it has just one set of them.
namespace stubble::detail::inline options {

template <class Result, class... Parameters>
auto parameters_of(Result (*)(Parameters...)) -> types<Parameters...>;

template <class Result, class Owner, class... Parameters>
auto parameters_of(Result (Owner::*)(Parameters...) const) -> types<Parameters...>;

template <class Result, class Owner, class... Parameters>
auto parameters_of(Result (Owner::*)(Parameters...) const&) -> types<Parameters...>;

template <class Result, class Owner, class... Parameters>
auto parameters_of(Result (Owner::*)(Parameters...)) -> types<Parameters...>;

template <class Result, class Owner, class... Parameters>
void require_mutable(Result (Owner::*)(Parameters...));

template <class Function>
concept has_mutable_call = requires { options::require_mutable(&Function::operator()); };

struct unknown_signature {};

/// A block helper is generic in its body alone, as a rule. `Body` fills that parameter in.
template <class Function, class... Body>
auto find_signature() {
    if constexpr (requires(Function function) { options::parameters_of(function); })
        return decltype(options::parameters_of(std::declval<Function>())){};
    else if constexpr (requires { options::parameters_of(&Function::operator()); })
        return decltype(options::parameters_of(&Function::operator())){};
    else if constexpr (sizeof...(Body) == 0)
        return unknown_signature{};
    else if constexpr (requires {
                           options::parameters_of(&Function::template operator()<Body...>);
                       })
        return decltype(options::parameters_of(&Function::template operator()<Body...>)) {};
    else
        return unknown_signature{};
}

template <class Function, class... Body>
using signature_of = decltype(options::find_signature<Function, Body...>());

} // namespace stubble::detail::inline options
