#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/errors.hpp>
#include <stubble/model/member.hpp>
#include <stubble/printing/guesses.hpp>

#include <type_traits>
#include <utility>

// An expression as the tag or the helper around it uses it. Three kinds of value make that matter:
// a range that can be read only once, a JSON value whose opt-in header is missing, and a type whose
// meaning is a guess.
namespace stubble::detail::inline bind {

/// The note that a single-pass `List` is read through the expression `Path`.
template <class List, class Path, list_use How>
struct list_read {
    using path = Path;
};

template <fixed_string Name, class... Owners>
consteval bool is_made_by_getter(types<Owners...>) {
    return (has_getter_by_value<Owners, Name> || ...);
}

template <class Path, class Environment, class Scope>
inline constexpr bool is_made_anew = false;
template <fixed_string Name, class Environment, class Scope>
inline constexpr bool is_made_anew<ast::name<Name>, Environment, Scope> =
    bind::is_made_by_getter<Name>(alternatives<types<typename Scope::value_type>>{});
template <fixed_string Name, class Environment, class Scope>
inline constexpr bool is_made_anew<ast::outward_name<Name>, Environment, Scope> =
    bind::is_made_by_getter<Name>(alternatives<typename Scope::value_types>{});
template <class Base, fixed_string Name, class Environment, class Scope>
inline constexpr bool is_made_anew<ast::member<Base, Name>, Environment, Scope> =
    bind::is_made_by_getter<Name>(
        alternatives<typename bound<Base, Environment, Scope>::type::yields>{});

/// A callable makes a new range each time, too.
struct keep_callables : keep_nothing {
    template <class T>
    static constexpr bool keeps = kind_of<T> == kind::callable;
};

template <class T>
using is_single_pass = std::bool_constant<requires {
    requires of_kind<T, kind::list> && (model::is_used_up<T>() || looks_like_cursor<T>);
}>;

template <class T>
using is_misread_type = std::bool_constant<is_misread<T>>;

/// `Guessed` may be `void`.
template <class Guessed>
using guess_notes = std::conditional_t<std::is_void_v<Guessed>, types<>,
                                       types<warning<warnings::guessed<Guessed>>>>;

template <class Yields>
struct delicate_types {
    using single_pass = mp::mp_copy_if<alternatives<Yields, keep_callables>, is_single_pass>;
    using misread = mp::mp_copy_if<alternatives<Yields>, is_misread_type>;
    static constexpr bool any =
        !mp::mp_empty<joined<single_pass, misread>>::value || !std::is_void_v<guessed_in<Yields>>;
};

template <class Expression, list_use How, bool LooksInside, class Environment, class Scope>
struct delicate_read;

/// `bound`, with the notes that follow from reading the value. A user's helper does not count as
/// one that `LooksInside`, since it may know the type well.
template <class Expression, list_use How, class Environment, class Scope, bool LooksInside = true,
          class Bound = bound<Expression, Environment, Scope>>
using read_as =
    std::conditional_t<delicate_types<typename Bound::type::yields>::any,
                       delicate_read<Expression, How, LooksInside, Environment, Scope>, Bound>;

/// Even to ask whether a range is empty may take an element, unless the range itself tells.
template <class List, list_use How>
concept loses_elements =
    How == list_use::walk ||
    (How != list_use::none && !is_sized<List> && (How != list_use::test || !tells_if_empty<List>));

template <class Expression, list_use How, bool LooksInside, class Environment, class Scope>
struct delicate_read {
    using plain = bound<Expression, Environment, Scope>;
    using found = delicate_types<typename plain::type::yields>;

    template <class Operand>
    using notes_of_operand = typename read_as<Operand, How, Environment, Scope, false>::notes;

    template <class... Lists>
    static auto note_reads(types<Lists...>) {
        if constexpr (requires { typename plain::returned_operands; })
            return flat_map<notes_of_operand, typename plain::returned_operands>{};
        else if constexpr (sizeof...(Lists) == 0)
            return types<>{};
        else if constexpr (is_made_anew<Expression, Environment, Scope>)
            return types<>{};
        else
            return joined<
                std::conditional_t<loses_elements<Lists, How>,
                                   types<list_read<Lists, Expression, How>>, types<>>...>{};
    }

    static constexpr bool lacks_header =
        LooksInside && !mp::mp_empty<typename found::misread>::value;
    using header_error =
        error<errors::needs_header<mp::mp_front<mp::mp_push_back<typename found::misread, void>>>>;

    using type = std::conditional_t<lacks_header, failed_binding, typename plain::type>;
    using notes =
        merged<typename plain::notes,
               std::conditional_t<LooksInside && How != list_use::none,
                                  guess_notes<guessed_in<typename plain::type::yields>>, types<>>,
               std::conditional_t<lacks_header, types<header_error>,
                                  decltype(note_reads(typename found::single_pass{}))>>;
};

} // namespace stubble::detail::inline bind
