#pragma once

#include <stubble/base/diagnostic.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/check/offence.hpp>
#include <stubble/check/suggest.hpp>
#include <stubble/check/type_words.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/member.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// What is said of a name or an operator.
namespace stubble::detail::check {

template <class T>
using is_record_type = std::bool_constant<of_kind<T, kind::record>>;

template <fixed_string Name, class... Outer>
constexpr std::size_t levels_to_name(types<Outer...>) {
    const bool has[] = {
        !mp::mp_empty<
            mp::mp_remove<member_types<alternatives<types<Outer>>, Name>, absent_t>>::value...,
        true};
    std::size_t levels = 0;
    while (!has[levels])
        ++levels;
    return levels + 1;
}

constexpr void add_way_out(message_writer& message, offence at, std::string_view name,
                           std::size_t levels, bool is_root) {
    if (at.names_fall_outward) {
        message.add("; it is in an outer scope, so write # without the dot", {name});
        return;
    }
    message.add("; it is in an outer scope, so write `");
    for (; levels != 0; --levels)
        message.add("@parent.");
    message.add(is_root ? "%` or `@root.%`" : "%`", {name, name});
}

template <fixed_string Name, class Owners, class Outer>
constexpr error_code explain(message_writer& message, offence at,
                             fault::missing_name<Name, Owners, Outer>) {
    using innermost = mp::mp_front<mp::mp_push_back<Owners, null_t>>;
    using records = mp::mp_copy_if<Owners, is_record_type>;
    if constexpr (check::is_undescribed_class<innermost>()) {
        check::add_describe_advice<innermost>(message.add("cannot look for #: ", {Name}));
        return error_code::not_described;
    }
    check::add_types(message.add("no member # in ", {Name}), " or ",
                     std::conditional_t<mp::mp_empty<records>::value, types<innermost>, records>{});
    if (const std::size_t levels = check::levels_to_name<Name>(Outer{});
        levels <= mp::mp_size<Outer>::value) {
        check::add_way_out(message, at, Name, levels, levels == mp::mp_size<Outer>::value);
        return error_code::outer_scope_name;
    }
    check::suggest<flat_map<members_of, records>>(
        message, Name, "the members are",
        is_collection<innermost> ? "loop over it to reach its elements" : "");
    return error_code::unknown_member;
}

template <class First, class Second>
constexpr error_code explain(message_writer& message, offence at,
                             fault::ambiguous_name<ambiguous<First, Second>>) {
    message.add("# is ambiguous: the bases % and % both have it; describe a getter that chooses",
                {at.text, check::name_of_type<First>(), check::name_of_type<Second>()});
    return error_code::ambiguous_member;
}

template <fixed_string Meant>
constexpr error_code explain(message_writer& message, offence at, fault::misspelt_slot<Meant>) {
    message.add("the layout has no slot #; did you mean #?", {at.text, Meant});
    return error_code::unknown_slot;
}

template <class Slots>
constexpr error_code explain(message_writer& message, offence at, fault::missing_slot<Slots>) {
    check::suggest<Slots>(message.add("the layout has no slot #", {at.text}), at.text,
                          "the slots are", "");
    return error_code::unknown_slot;
}

template <fixed_string Name, class Slots>
constexpr error_code explain(message_writer& message, offence at,
                             fault::missing_chosen_slot<Name, Slots>) {
    check::suggest<Slots>(message.add("# is a page that has no slot #", {at.text, Name}), Name,
                          "the slots are", "");
    return error_code::unknown_slot;
}

template <class T>
constexpr error_code explain(message_writer& message, offence at, fault::needs_header<T>) {
    message.add("# meets a JSON value; include <stubble/%_json.hpp> to render it",
                {at.text, looks_like_nlohmann_json<T> ? "nlohmann" : "boost"});
    return error_code::missing_header;
}

/// For a fault whose words need nothing but the offending text.
struct sentence {
    error_code code;
    std::string_view pattern;
};

constexpr sentence sentence_of(fault::read_twice) {
    return {error_code::read_twice,
            "# can be read only once, and is tested or read before this; loop over it once, with "
            "`else` for when it is empty, or copy it to a vector"};
}

constexpr sentence sentence_of(fault::end_unknown) {
    return {
        error_code::outside_loop,
        "# needs the loop to read ahead; for that its elements must be copyable, and a template "
        "that a lambda returns must have it used in the outer template too"};
}

constexpr sentence sentence_of(fault::outside_loop) {
    return {error_code::outside_loop, "# is a loop variable, but stands outside any loop"};
}

constexpr sentence sentence_of(fault::no_parent) {
    return {error_code::no_parent_scope,
            "# reaches past the root: only #with, #each and a partial with a path open a scope"};
}

template <class Fault>
    requires requires { check::sentence_of(Fault{}); }
constexpr error_code explain(message_writer& message, offence at, Fault) {
    const sentence found = check::sentence_of(Fault{});
    message.add(found.pattern, {at.text});
    return found.code;
}

template <class Left, class Right>
constexpr error_code explain(message_writer& message, offence at,
                             fault::incomparable<Left, Right>) {
    if constexpr (names_enumerator_of<Right, Left>) {
        return check::explain(message, at, fault::incomparable<Right, Left>{});
    } else if constexpr (names_enumerator_of<Left, Right>) {
        message.add("no enumerator # in %", {Right::text, check::name_of_type<Left>()});
        check::suggest<enumerators_of<Left>>(message, Right::text, "the enumerators are", "");
        return error_code::unknown_enumerator;
    } else {
        check::add_types(message.add("# cannot compare ", {at.text}), " with ",
                         types<Left, Right>{});
        if (std::is_same_v<Left, Right>)
            message.add("; give the type that operator");
        else if ((std::is_enum_v<Left> && is_text_constant<Right>) ||
                 (std::is_enum_v<Right> && is_text_constant<Left>))
            message.add("; write BOOST_DESCRIBE_ENUM after the enum, in its own namespace");
        return error_code::incomparable;
    }
}

} // namespace stubble::detail::check
