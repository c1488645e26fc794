#pragma once

// The calls of generic helpers, block helpers and lambdas that a compiled page makes, as overloads.
// When a file of that page is replaced, its tags can make the same calls.

#include <stubble/load/schema/option_schema.hpp>
#include <stubble/resolve/tags/partial.hpp>
#include <stubble/resolve/walk.hpp>

#include <span>
#include <type_traits>
#include <utility>

namespace stubble::detail::loading {

template <class Probe>
using real_body_for = loaded_body<of_page, body_source<typename Probe::unit, Probe::index>>;

template <class Function, class... Probe>
inline constexpr const body_schema* body_or_null = nullptr;
template <class Function, class Probe>
inline constexpr const body_schema* body_or_null<Function, Probe> =
    &body_schema_of<Function, of_page, Probe>;

/// There is at most one `Probe`.
template <class Function, class Parameters, bool IsGeneric, class... Probe>
struct compiled_overload {
    static constexpr overload table =
        loading::make_overload<Function, of_page, real_body_for<Probe>...>(
            Parameters{}, std::make_index_sequence<mp::mp_size<Parameters>::value>{},
            body_or_null<Function, Probe...>, IsGeneric);
};

template <class Parameter>
using is_loadable =
    std::bool_constant<can_be_passed<Parameter> && !is_dynamic_collection<value_of<Parameter>> &&
                       !one_of<value_of<Parameter>, skipped, mismatch>>;

template <class Function, class Parameters, bool IsGeneric, class... Probe>
using overload_if_loadable =
    std::conditional_t<mp::mp_all_of<Parameters, is_loadable>::value,
                       types<compiled_overload<Function, Parameters, IsGeneric, Probe...>>,
                       types<>>;

template <fixed_string Name, class Function, class Parameters, std::size_t Count, class... Probe,
          class... Arguments>
auto overloads_of(const typed_callee<Name, Function, Parameters, Count, Probe...>*,
                  types<Arguments...>)
    -> joined<overload_if_loadable<Function, mp::mp_take_c<Parameters, Count>, false, Probe...>,
              std::conditional_t<
                  has_conversions<mp::mp_take_c<Parameters, Count>>,
                  overload_if_loadable<Function, types<Arguments...>, true, Probe...>, types<>>>;

/// A number may be converted for a parameter that the compiler has found by trying.
template <class Parameter, class Value>
using parameter_for = std::conditional_t<std::is_arithmetic_v<value_of<Value>>,
                                         converted_for<Parameter, value_of<Value>>,
                                         argument_type<Parameter, value_of<Value>>>;

template <class Function, std::size_t Count, class... Probe, class... Values>
auto overloads_of(const generic_callee<Function, Count, Probe...>*, types<Values...>)
    -> overload_if_loadable<Function,
                            mp::mp_transform<parameter_for,
                                             typename generic_callee<Function, Count, Probe...>::
                                                 template chosen<Values...>::parameters,
                                             types<Values...>>,
                            true, Probe...>;

template <class Note>
auto overloads_in(const Note*) -> types<>;
template <class Callee, class... Combinations>
auto overloads_in(const compiled_call<Callee, types<Combinations...>>*)
    -> joined<decltype(loading::overloads_of(static_cast<const Callee*>(nullptr),
                                             Combinations{}))...>;

template <class Site, class File>
auto program_if_fit() {
    if constexpr (is_refused<File>) {
        return types<>{};
    } else {
        using picked = typename resolve::inclusion<Site, File>::program;
        return std::conditional_t<resolve::fits_data<picked>::value, types<picked>, types<>>{};
    }
}

template <class Note>
auto picks_in(const Note*) -> types<>;
template <class Site, class... Files>
auto picks_in(const resolve::may_pick<Site, types<Files...>>*)
    -> joined<decltype(loading::program_if_fit<Site, Files>())...>;

template <class Found>
using overloads_noted =
    decltype(loading::overloads_in(static_cast<const typename Found::note*>(nullptr)));
template <class Found>
using picks_noted = decltype(loading::picks_in(static_cast<const typename Found::note*>(nullptr)));

/// The overloads in the notes `Found`, and in the files that dynamic names there may pick.
template <class Found, class Picked = types<>>
auto find_compiled_overloads() {
    using fresh = mp::mp_set_difference<merged<flat_map<picks_noted, Found>>, Picked>;
    if constexpr (mp::mp_empty<fresh>::value)
        return merged<flat_map<overloads_noted, Found>>{};
    else
        return []<class... Programs>(types<Programs...>) {
            return loading::find_compiled_overloads<
                joined<Found, resolve::notes_within<Programs>...>, joined<Picked, fresh>>();
        }(fresh{});
}

template <class... Overloads>
inline constexpr const overload* overload_array[] = {&Overloads::table..., nullptr};

template <class... Overloads>
constexpr std::span<const overload* const> tables_of(types<Overloads...>) {
    return {overload_array<Overloads...>, sizeof...(Overloads)};
}

} // namespace stubble::detail::loading
