#pragma once

#include <stubble/base/sealed.hpp>
#include <stubble/options/option_set.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// Several options as one. A template takes a bundle apart, so the engine never meets one.
namespace stubble::detail::sealed {

/// None of `Options` is a bundle.
template <class... Options>
struct bundle_option : option_base {
    boost::hana::basic_tuple<Options...> options;
};

} // namespace stubble::detail::sealed

namespace stubble::detail::inline options {

template <class T>
concept is_bundle = is_instance<T, bundle_option>;

template <class... Options>
inline constexpr bool has_bundle = mp::mp_any<mp::mp_bool<is_bundle<Options>>...>::value;

template <class Option>
inline constexpr std::size_t count_in = 1;

template <class... Options>
inline constexpr std::size_t count_in<bundle_option<Options...>> = sizeof...(Options);

/// An option that is no bundle is its own only part.
template <std::size_t Index, class Option>
constexpr auto& part_of(Option& whole) {
    if constexpr (is_bundle<std::remove_const_t<Option>>)
        return boost::hana::at_c<Index>(whole.options);
    else
        return whole;
}

template <std::size_t Outer, std::size_t... Inner>
auto places_in(std::index_sequence<Inner...>)
    -> types<types<mp::mp_size_t<Outer>, mp::mp_size_t<Inner>>...>;

/// Calls `use` with all the options, each bundle replaced by its parts.
template <class Use, class... Given>
constexpr auto spread(const Use& use, Given... given) {
    boost::hana::basic_tuple<Given...> all(std::move(given)...);
    const auto places = []<std::size_t... Outer>(std::index_sequence<Outer...>) {
        return mp::mp_append<types<>, decltype(options::places_in<Outer>(
                                          std::make_index_sequence<count_in<Given>>{}))...>{};
    }(std::index_sequence_for<Given...>{});
    return [&]<class... Places>(types<Places...>) {
        return use(std::move(options::part_of<mp::mp_second<Places>::value>(
            boost::hana::at_c<mp::mp_first<Places>::value>(all)))...);
    }(places);
}

} // namespace stubble::detail::inline options

namespace stubble::detail::sealed {

/// Stands for a part of the variable `Whole`. So the files of a folder share one copy of it, and
/// stay constants even if it is none.
template <const auto& Whole, std::size_t Index>
struct shared_option : option_base {
    static constexpr const auto& get() { return options::part_of<Index>(Whole); }

    using meant = value_of<decltype(options::part_of<Index>(Whole))>;
};

} // namespace stubble::detail::sealed

namespace stubble::detail::inline options {

template <const auto& Whole, std::size_t... Index>
auto share(std::index_sequence<Index...>) -> types<shared_option<Whole, Index>...>;

template <const auto& Whole>
using shared_options = decltype(options::share<Whole>(
    std::make_index_sequence<count_in<value_of<decltype(Whole)>>>{}));

} // namespace stubble::detail::inline options
