#pragma once

// Picks the errors from the notes of a page. Some notes are errors only together with others.

#include <stubble/check/single_pass.hpp>
#include <stubble/check/slots.hpp>
#include <stubble/resolve/page.hpp>

#include <type_traits>

namespace stubble::detail::check {

using resolve::found_note;

template <class Found>
using is_error = std::bool_constant<is_instance<typename Found::note, error>>;

/// The errors that `Found` shows among `All` the notes.
template <class Found, class All>
struct judged {
    using type = types<>;
};

template <class List, class Through, reading How, class Site, class Path, class All>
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
    using type = std::conditional_t<std::is_void_v<reason>, types<>,
                                    types<found_note<error<reason>, at, Path>>>;
};

template <class Sought, class Site, class Path, class All>
struct judged<found_note<resolve::slot_required<Sought>, Site, Path>, All> {
    using type = std::conditional_t<
        std::is_void_v<named<flat_map<resolve::sought_slot_in, All>, Sought::name>>,
        types<found_note<error<errors::missing_sought_slot<Sought::name, slots_passed<All>>>, Site,
                         Path>>,
        types<>>;
};

template <class... Found>
auto find_errors(types<Found...>) -> joined<mp::mp_copy_if<types<Found...>, is_error>,
                                            typename judged<Found, types<Found...>>::type...>;

template <class Found>
using is_warning = std::bool_constant<is_instance<typename Found::note, warning>>;

/// A list of `found_note`.
template <class AllFound>
using errors_among = decltype(check::find_errors(AllFound{}));

} // namespace stubble::detail::check
