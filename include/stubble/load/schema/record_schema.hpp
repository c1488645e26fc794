#pragma once

// The members of records and tuples, their bases, and enumerators.

#include <stubble/load/schema/refer.hpp>
#include <stubble/model/enumeration.hpp>
#include <stubble/model/records/aggregate.hpp>
#include <stubble/model/records/record.hpp>

#include <cstddef>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::loading {

/// The members of such a record are found by their offsets, which takes no code.
template <class Record>
concept has_sample = (std::is_aggregate_v<Record> || std::is_standard_layout_v<Record>) &&
                     !std::is_abstract_v<Record> && sizeof(Record) <= 4096;

template <class Accessor, class Record>
inline constexpr bool has_offset = false;
template <class Record, std::size_t Index>
inline constexpr bool has_offset<aggregate_member<Record, Index>, Record> =
    has_sample<Record> && aggregate_member<Record, Index>::is_stored;
template <class Record, class Descriptor>
inline constexpr bool has_offset<described_member<Record, Descriptor>, Record> =
    has_sample<Record> && described_member<Record, Descriptor>::is_stored &&
    !described_member<Record, Descriptor>::is_static;

template <class Record, class Accessor, class Origin>
consteval member_schema make_member() {
    using type = accessed<Accessor, Record>;
    if constexpr (has_offset<Accessor, Record>)
        return {Accessor::name, &schema_of<type, Origin>::table,
                loading::address_of(Accessor::get(unbuilt<Record>.object)), nullptr, false};
    else
        return {Accessor::name, &schema_of<type, Origin>::table, nullptr,
                [](const void* owner, arena& memory) {
                    return loading::hold<Origin>(memory, [owner]() -> decltype(auto) {
                        return Accessor::get(loading::object_at<Record>(owner));
                    });
                },
                !std::is_reference_v<decltype(Accessor::get(std::declval<const Record&>()))>};
}

template <class Record, class Origin, class... Accessors>
inline constexpr member_schema member_array[] = {
    loading::make_member<Record, Accessors, Origin>()..., {}};

template <class Record, class Origin, class... Accessors>
constexpr void add_members(schema& made, types<Accessors...>) {
    made.members = {member_array<Record, Origin, Accessors...>, sizeof...(Accessors)};
    if constexpr ((has_offset<Accessors, Record> || ...))
        made.sample = loading::address_of(unbuilt<Record>.object);
}

template <std::size_t Index>
struct tuple_position {
    static constexpr std::string_view name = {};

    template <class Tuple>
    static constexpr decltype(auto) get(const Tuple& tuple) {
        return model::tuple_element_at<Index>(tuple);
    }
};

template <std::size_t... Index>
auto tuple_positions(std::index_sequence<Index...>) -> types<tuple_position<Index>...>;

template <class Derived, class Origin, class... Bases>
inline constexpr base_schema base_array[] = {{&schema_of<Bases, Origin>::table,
                                              [](const void* at) -> const void* {
                                                  return static_cast<const Bases*>(
                                                      static_cast<const Derived*>(at));
                                              }}...,
                                             {}};

/// A helper that takes a base can be given the derived class.
template <class Derived, class Origin, template <class...> class List, class... Descriptors>
constexpr std::span<const base_schema> bases_among(List<Descriptors...>) {
    if constexpr ((std::is_convertible_v<Derived*, typename Descriptors::type*> && ...))
        return {base_array<Derived, Origin, typename Descriptors::type...>, sizeof...(Descriptors)};
    else
        return {};
}

template <class... Enumerators>
inline constexpr enumerator_schema enumerator_array[] = {
    {Enumerators::name,
     static_cast<widest_unsigned>(model::enumerator_number(Enumerators::value))}...,
    {}};

template <class... Enumerators>
constexpr std::span<const enumerator_schema> enumerators_among(types<Enumerators...>) {
    return {enumerator_array<Enumerators...>, sizeof...(Enumerators)};
}

} // namespace stubble::detail::loading
