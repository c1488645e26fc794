#pragma once

#include <stubble/bind/block_scopes.hpp>
#include <stubble/render/sequence.hpp>

#include <type_traits>

namespace stubble::detail::render {

/// Whether a block's value can arrive by several ways, each of which would inline the body again.
template <class Subject, class Scope, class Values = alternatives<typename Subject::yields>>
inline constexpr bool forks = Scope::has_dynamic_frame ||
                              mp::mp_size<without_null<Values>>::value > 1 ||
                              unwrapped_ways_of<Subject> >
                                  (mp::mp_contains<Values, null_t>::value ? 2 : 1);

template <class Unit, unsigned Index, class Scope, class Body = ast::body_of<Unit, Index>>
using body_renderer = std::conditional_t<forks<subject_in<Unit, Index, Scope>, Scope>,
                                         apart_renderer<Body>, renderer<Body>>;

} // namespace stubble::detail::render
