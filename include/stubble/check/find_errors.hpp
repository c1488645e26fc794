#pragma once

// Picks the errors from the notes of a page. Some notes are errors only together with others.

#include <stubble/base/diagnostic.hpp>
#include <stubble/check/messages/type_words.hpp>
#include <stubble/check/rereads/single_pass.hpp>
#include <stubble/check/slots.hpp>
#include <stubble/resolve/page.hpp>

#include <type_traits>

namespace stubble::detail::check {

using resolve::found_note;

/// Under `strict`, all other warnings are errors.
template <class Note>
inline constexpr bool stays_warning = false;
template <one_of<warnings::unnamed_handler, warnings::may_be_read_again> Reason, class Expression>
inline constexpr bool stays_warning<warning<Reason, Expression>> = true;

template <class Found>
using is_warning =
    std::bool_constant<is_instance<typename Found::note, warning> &&
                       (!Found::site::environment::strict || stays_warning<typename Found::note>)>;

template <class Found>
using is_error =
    std::bool_constant<is_instance<typename Found::note, error> ||
                       (is_instance<typename Found::note, warning> && !is_warning<Found>::value)>;

template <class Note>
inline constexpr bool is_bad_syntax = false;
template <unsigned Number>
inline constexpr bool is_bad_syntax<error<errors::bad_syntax<Number>>> = true;

template <class Found>
using is_syntax_error = std::bool_constant<is_bad_syntax<typename Found::note>>;

template <class Found>
using source_in = typename Found::site::unit::source;

/// The errors that `Found` shows among `All` the notes.
template <class Found, class All>
struct judged {
    using type = types<>;
};

template <class List, class Through, list_use How, class Site, class Path, class All>
struct judged<found_note<list_read<List, Through, How>, Site, Path>, All> {
    using self = found_note<list_read<List, Through, How>, Site, Path>;
    using type =
        std::conditional_t<check::follows_read<self>(mp::mp_take<All, mp::mp_find<All, self>>{}),
                           types<found_note<error<errors::read_twice, Through>, Site, Path>>,
                           types<>>;
};

template <class Override, class Reach, class Given, class Site, class Path, class All>
struct judged<found_note<resolve::unused_override<Override, Reach, Given>, Site, Path>, All> {
    using reason =
        decltype(check::judge_override(resolve::unused_override<Override, Reach, Given>{}));
    using at = resolve::site<typename Site::unit, Override::index, typename Site::mode,
                             typename Site::scope>;
    // The slot may well stand in a layout that could not be parsed.
    using type =
        std::conditional_t<std::is_void_v<reason> || mp::mp_any_of<All, is_syntax_error>::value,
                           types<>, types<found_note<error<reason>, at, Path>>>;
};

template <class Sought, class Site, class Path, class All>
struct judged<found_note<resolve::slot_required<Sought>, Site, Path>, All> {
    using type = std::conditional_t<
        std::is_void_v<named<flat_map<resolve::sought_slot_in, All>, Sought::name>> &&
            mp::mp_none_of<All, is_error>::value,
        types<found_note<error<errors::missing_sought_slot<Sought::name, slots_passed<All>>>, Site,
                         Path>>,
        types<>>;
};

template <class... Found>
auto find_errors(types<Found...>) -> joined<mp::mp_copy_if<types<Found...>, is_error>,
                                            typename judged<Found, types<Found...>>::type...>;

/// Notes with the same identity are one mistake. As a rule that is the part of the tag which is
/// wrong, however many scopes it is resolved in.
template <class Note, class Site>
struct identity_of {
    using type = types<typename Site::unit::source, mp::mp_size_t<Site::index>, Note>;
};

/// The other errors are noted at the start of their template.
template <class Reason>
concept is_at_tag = !is_bad_syntax<error<Reason>> && !std::is_same_v<Reason, errors::bad_context>;

template <class Reason, class Expression, class Site>
struct identity_of<error<Reason, Expression>, Site>
    : identity_of<std::conditional_t<is_at_tag<Reason>, Expression, Reason>, Site> {};

/// One `#include`, or one description of a struct, cures all such errors.
template <class T, class Site>
struct identity_of<error<errors::needs_header<T>>, Site> : std::type_identity<T> {};

template <fixed_string Name, class Owner, errors::searched Where, class Expression, class Site>
    requires(check::words_of<Owner>().is_undescribed_class())
struct identity_of<error<errors::missing_name<Name, types<Owner>, Where>, Expression>, Site>
    : std::type_identity<Owner> {};

template <class One, class Other>
using is_same_mistake =
    std::is_same<typename identity_of<typename One::note, typename One::site>::type,
                 typename identity_of<typename Other::note, typename Other::site>::type>;

template <class List, std::size_t Most>
using at_most =
    mp::mp_take_c<List, (mp::mp_size<List>::value < Most ? mp::mp_size<List>::value : Most)>;

/// The first `max_errors` different ones of a list of `found_note`.
template <class Mistakes>
using distinct =
    at_most<mp::mp_unique_if<at_most<Mistakes, std::size_t{5} * max_errors>, is_same_mistake>,
            max_errors>;

/// A list of `found_note`.
template <class AllFound>
using errors_among = distinct<decltype(check::find_errors(AllFound{}))>;

template <class AllFound>
using warnings_among = distinct<mp::mp_copy_if<AllFound, is_warning>>;

} // namespace stubble::detail::check
