#pragma once

#include <stubble/bind/fault.hpp>
#include <stubble/check/site.hpp>
#include <stubble/model/iterable.hpp>

#include <string_view>
#include <type_traits>

// Even to ask whether a single-pass range is empty may take an element. So a template that would
// read one twice is refused.
namespace stubble::detail::check {

/// What is done with a value.
enum class reading : unsigned char { none, test, count, walk };

/// The tag at `Site` reads a `List` through `Path`.
template <class List, class Path, reading How, class Site>
struct list_read {};

template <class Path>
inline constexpr std::string_view last_name_of{};
template <fixed_string Name>
inline constexpr std::string_view last_name_of<ast::name<Name>> = Name.view();
template <fixed_string Name>
inline constexpr std::string_view last_name_of<ast::outward_name<Name>> = Name.view();
template <class Base, fixed_string Name>
inline constexpr std::string_view last_name_of<ast::member<Base, Name>> = Name.view();

/// A getter or a callable that returns the range by value makes a new one each time.
template <class Owner, fixed_string Name>
concept has_getter_by_value = !std::is_reference_v<decltype(named<members_of<Owner>, Name>::get(
    std::declval<const Owner&>()))>;

template <fixed_string Name, class... Owners>
consteval bool is_made_by_getter(types<Owners...>) {
    return (has_getter_by_value<Owners, Name> || ...);
}

template <class Path, class Scope>
inline constexpr bool is_made_anew = false;
template <fixed_string Name, class Scope>
inline constexpr bool is_made_anew<ast::name<Name>, Scope> =
    check::is_made_by_getter<Name>(owners_at<Scope, 0>{});
template <fixed_string Name, class Scope>
inline constexpr bool is_made_anew<ast::outward_name<Name>, Scope> =
    check::is_made_by_getter<Name>(alternatives<typename Scope::value_types>{});
template <class Base, fixed_string Name, class Scope>
inline constexpr bool is_made_anew<ast::member<Base, Name>, Scope> =
    check::is_made_by_getter<Name>(alternatives<yields_of<Base, Scope>>{});

struct keep_callables : keep_nothing {
    template <class T>
    static constexpr bool keeps = kind_of<T> == kind::callable;
};

template <class T, class Path, reading How, class Site>
auto note_read() {
    if constexpr (!of_kind<T, kind::list>)
        return types<>{};
    else if constexpr (!model::is_used_up<T>() || (How != reading::walk && is_sized<T>) ||
                       (How == reading::test && tells_if_empty<T>))
        return types<>{};
    else
        return std::conditional_t<is_made_anew<Path, typename Site::scope>, types<>,
                                  types<noted<list_read<T, Path, How, Site>>>>{};
}

template <class Path, reading How, class Site, class... Ts>
auto note_reads(types<Ts...>) -> concatenated<decltype(check::note_read<Ts, Path, How, Site>())...>;

template <class Path, reading How, class Site>
using reads_of_path = decltype(check::note_reads<Path, How, Site>(
    std::conditional_t<How == reading::none, types<>,
                       alternatives<yields_of<Path, typename Site::scope>, keep_callables>>{}));

template <class Expression, reading How, class Site>
struct reads {
    using type = reads_of_path<Expression, How, Site>;
};

template <class Expression, reading How, class Site>
using reads_in = typename reads<Expression, How, Site>::type;

template <class Base, fixed_string Name, reading How, class Site>
struct reads<ast::member<Base, Name>, How, Site> {
    using type = concatenated<reads_in<Base, is_index<Name> ? reading::walk : reading::none, Site>,
                              reads_of_path<ast::member<Base, Name>, How, Site>>;
};

template <dialect Language, fixed_string Name, class... Operands, reading How, class Site>
struct reads<ast::call<Language, Name, Operands...>, How, Site> {
    static constexpr reading own = Name == "empty" || Name == "not" || Name == "bool"
                                       ? reading::test
                                   : Name == "count" ? reading::count
                                   : Name == "list"  ? How
                                                     : reading::walk;
    using type = concatenated<reads_in<Operands, own, Site>...>;
};

/// `default` tests its first operand, and then passes on one of them.
template <dialect Language, class Value, class... Other, reading How, class Site>
struct reads<ast::call<Language, "default", Value, Other...>, How, Site> {
    using type = concatenated<reads_in<Value, reading::test, Site>,
                              reads_in<Value, How == reading::test ? reading::none : How, Site>,
                              reads_in<Other, How, Site>...>;
};

template <dialect Language, class Operand, reading How, class Site>
struct reads<ast::negation<Language, Operand>, How, Site> : reads<Operand, reading::test, Site> {};

template <dialect Language, bool All, class... Operands, reading How, class Site>
struct reads<ast::junction<Language, All, Operands...>, How, Site> {
    using type = concatenated<reads_in<Operands, reading::test, Site>...>;
};

template <relation Relation, class Left, class Right, reading How, class Site>
struct reads<ast::comparison<Relation, Left, Right>, How, Site> {
    using type =
        concatenated<reads_in<Left, reading::none, Site>, reads_in<Right, reading::none, Site>>;
};

constexpr reading reading_by(node_kind kind) {
    const syntax::subject_use use = syntax::traits_of(kind).subject;
    return use == syntax::subject_use::enter  ? reading::none
           : use == syntax::subject_use::test ? reading::test
                                              : reading::walk;
}

/// The branch of the block at `block` that holds the node `index`, past its condition; or 0.
constexpr unsigned branch_holding(const syntax::node* nodes, unsigned block, unsigned index) {
    for (unsigned branch = block; branch != nodes[block].end; branch = nodes[branch].body_end)
        if (branch < index && index < nodes[branch].body_end)
            return branch + 1;
    return 0;
}

/// Whether two tags stand in two branches of one block, or in the scopes of two blocks side by
/// side.
constexpr bool stand_apart(const syntax::node* nodes, unsigned first, unsigned second,
                           bool in_own_scopes) {
    unsigned own_scopes = 0;
    for (unsigned block = 0; block < first || block < second; ++block) {
        if (nodes[block].kind == node_kind::text || nodes[block].kind == node_kind::otherwise)
            continue;
        const unsigned one = branch_holding(nodes, block, first);
        const unsigned other = branch_holding(nodes, block, second);
        if (one != 0 && other != 0 && one != other)
            return true;
        if ((one == 0) != (other == 0) && reading_by(nodes[block].kind) != reading::test)
            own_scopes |= one != 0 ? 1U : 2U;
    }
    return in_own_scopes && own_scopes == 3;
}

template <class Path>
inline constexpr bool is_by_name = false;
template <fixed_string Name>
inline constexpr bool is_by_name<ast::name<Name>> = true;
template <fixed_string Name>
inline constexpr bool is_by_name<ast::outward_name<Name>> = true;
template <class Base, fixed_string Name>
inline constexpr bool is_by_name<ast::member<Base, Name>> = is_by_name<Base>;

template <class First, class Second>
consteval bool clash(First, Second) {
    return false;
}

/// Two paths to a range of one type are taken to be one range, unless the template shows otherwise.
template <class List, class Path, reading How, class Site, class Path2, reading How2, class Site2>
consteval bool clash(noted<list_read<List, Path, How, Site>>,
                     noted<list_read<List, Path2, How2, Site2>>) {
    constexpr bool are_alike = std::is_same_v<typename Site::scope, typename Site2::scope> &&
                               is_by_name<Path> && is_by_name<Path2>;
    if ((are_alike && !std::is_same_v<Path, Path2> &&
         Site::unit::rules::names_fall_outward == Site2::unit::rules::names_fall_outward) ||
        (last_name_of<Path> != last_name_of<Path2> && !last_name_of<Path>.empty() &&
         !last_name_of<Path2>.empty()))
        return false;
    if (std::is_same_v<typename Site::unit, typename Site2::unit> &&
        check::stand_apart(Site::unit::tree.nodes, Site::index, Site2::index, are_alike))
        return false;
    // A range that can be walked while it is const may well begin anew for each walk.
    return How == reading::test || How2 == reading::test || !std::ranges::input_range<const List&>;
}

template <class List, class Path, reading How, class Site, class... Facts>
struct weighed<noted<list_read<List, Path, How, Site>>, Facts...> {
    using self = noted<list_read<List, Path, How, Site>>;

    template <class... Earlier>
    static auto find(types<Earlier...>)
        -> std::conditional_t<(check::clash(Earlier{}, self{}) || ...),
                              report<Site, fault::at<Path, fault::read_twice>>, types<void>>;

    using type = mp::mp_front<decltype(find(
        mp::mp_take<types<Facts...>, mp::mp_find<types<Facts...>, self>>{}))>;
};

} // namespace stubble::detail::check
