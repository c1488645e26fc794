#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>

#include <cstddef>
#include <type_traits>

// What can be wrong with a template and its data, as types. check/ puts them in words.
namespace stubble::detail::inline bind::fault {

/// `Reason` lies in the part `Expression` of a tag, or in the tag as a whole if that is `void`.
template <class Expression, class Reason>
struct at {};

template <class Expression, class Reason>
using at_if_any = std::conditional_t<std::is_void_v<Reason>, void, at<Expression, Reason>>;

/// None of `Owners` has the name. `Outer` lists the enclosing scopes that were not searched.
template <fixed_string Name, class Owners, class Outer = types<>>
struct missing_name {};

/// `Ambiguity` names the two bases.
template <class Ambiguity>
struct ambiguous_name {};

template <fixed_string Meant>
struct misspelt_slot {};

/// `T` is a JSON value, and its opt-in header is not included.
template <class T>
struct needs_header {};

template <class Slots>
struct missing_slot {};

/// The partial is `page.slot<Name>()`, and the page has no such slot.
template <fixed_string Name, class Slots>
struct missing_chosen_slot {};

struct read_twice {};

struct outside_loop {};
struct end_unknown {};
struct no_parent {};

template <class Left, class Right>
struct incomparable {};

template <fixed_string Name, class Helpers>
struct unknown_helper {};

template <fixed_string Name, class Helpers>
struct unknown_block_helper {};

template <fixed_string Name, std::size_t Least, std::size_t Most, std::size_t Given>
struct attribute_count {};

/// `Wanted` is a built-in helper, a list of parameters, or `unknown_signature`.
template <fixed_string Name, class Wanted, class Given>
struct attribute_types {};

template <fixed_string Name, class Partials>
struct unknown_partial {};

/// `File` is a `refused_file`.
template <class File>
struct refused_partial {};

template <class T>
struct unprintable {};

template <class T>
struct not_a_list {};

template <class T>
struct not_a_scope {};

template <class T>
struct not_a_name {};

template <class T>
struct not_a_lambda {};

/// `Plan` knows the HTML context of the tag.
template <class T, class Plan>
struct unsafe_context {};

} // namespace stubble::detail::inline bind::fault
