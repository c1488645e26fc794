#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/model/unwrap.hpp>

#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>

// Where a value's type is known only at run time, so is a wrong one.
namespace stubble::detail::inline bind {

template <class T>
using is_dynamic_type = std::bool_constant<is_dynamic_value<T>>;

template <class Yields>
inline constexpr bool has_dynamic_type =
    mp::mp_or<mp::mp_contains<Yields, dynamic_key>,
              mp::mp_any_of<alternatives<Yields, keep_dynamic<>>, is_dynamic_type>>::value;

/// Whether the type of an expression follows from a dynamic value.
template <class Expression, class Scope>
inline constexpr bool is_loose = has_dynamic_type<yields_of<Expression, Scope>>;

template <dialect Language, fixed_string Name, class... Operands, class Scope>
inline constexpr bool is_loose<ast::call<Language, Name, Operands...>, Scope> =
    (is_loose<Operands, Scope> || ... ||
     has_dynamic_type<yields_of<ast::call<Language, Name, Operands...>, Scope>>);

/// A JSON value without its header is refused, unless the program itself says how to print it.
template <class T>
concept is_misread = of_kind<T, kind::opaque> && lacks_json_header<T>;

template <class... Ts>
auto header_fault(types<Ts...>) -> std::type_identity<first_non_void<
    std::conditional_t<is_misread<Ts>, fault::at<void, fault::needs_header<Ts>>, void>...>>;

/// The fault of a binding whose value the engine itself looks into.
template <class Binding>
using fault_in_reading =
    first_non_void<typename Binding::fault, typename decltype(bind::header_fault(
                                                alternatives<typename Binding::yields>{}))::type>;

/// An expression as Stubble writes it.
template <class Expression>
inline constexpr fixed_string written_as = "...";
template <unsigned Levels>
inline constexpr fixed_string written_as<ast::current<Levels>> = Levels == 0 ? "this" : "../.";
template <>
inline constexpr fixed_string written_as<ast::root> = "@root";
template <fixed_string Name>
inline constexpr auto written_as<ast::name<Name>> = Name;
template <fixed_string Name>
inline constexpr auto written_as<ast::outward_name<Name>> = Name;
template <class Base, fixed_string Name>
inline constexpr auto written_as<ast::member<Base, Name>> = written_as<Base> + "." + Name;
template <class Base, bool IsNullAtZero>
inline constexpr auto written_as<ast::length<Base, IsNullAtZero>> = written_as<Base> + ".length";
template <ast::literal_form Form, fixed_string Text>
inline constexpr auto written_as<ast::literal<Form, Text>> = Text;
template <fixed_string Text>
inline constexpr auto written_as<ast::literal<ast::literal_form::quoted, Text>> = "'" + Text + "'";
template <dialect Language, fixed_string Name, class... Operands>
inline constexpr auto written_as<ast::call<Language, Name, Operands...>> =
    (("(" + Name) + ... + (" " + written_as<Operands>)) + ")";

template <class T>
inline constexpr std::string_view kind_in_words = of_kind<T, kind::null>       ? "null"
                                                  : of_kind<T, kind::boolean>  ? "a boolean"
                                                  : of_kind<T, kind::integer>  ? "an integer"
                                                  : of_kind<T, kind::floating> ? "a decimal number"
                                                  : of_kind<T, kind::text>     ? "text"
                                                  : is_sequence<T>             ? "a list"
                                                                               : "an object";

/// A template, so that it is compiled only where a dynamic value is met.
template <class = void>
[[noreturn]] STUBBLE_COLD void raise_wrong_type(std::string_view tag, std::string_view complaint,
                                                std::initializer_list<std::string_view> kinds) {
    if (tag.starts_with('('))
        tag = tag.substr(1, tag.size() - 2);
    std::string message = "stubble: `";
    message.append(tag).append("` ").append(complaint);
    for (const std::string_view& kind : kinds)
        message.append(&kind == kinds.begin() ? " " : " and ").append(kind);
    raise_error(message.c_str());
}

} // namespace stubble::detail::inline bind
