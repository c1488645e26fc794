#pragma once

#include <stubble/base/diagnostic.hpp>
#include <stubble/base/type_name.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/bind/signature.hpp>
#include <stubble/check/suggest.hpp>
#include <stubble/helpers/table.hpp>
#include <stubble/model/member.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// Each `explain` adds the sentence for one fault, and returns its code.
namespace stubble::detail::check {

/// What a sentence may tell of the tag that it is about.
struct offence {
    /// The name or operator at fault, or else the tag's whole expression.
    std::string_view text;
    bool is_block_helper;
    bool names_fall_outward;
    bool value_is_piped_to_helper;
};

template <class T>
constexpr tidy_name name_of_type() {
    if constexpr (is_named_scope<T>)
        return check::name_of_type<typename T::base_type>();
    else if constexpr (is_text_constant<T> || is_streamed<T>)
        return tidy_name("text");
    else if constexpr (is_number_constant<T>)
        return tidy_name(T::is_integer ? "an integer" : "a decimal number");
    else if constexpr (is_instance<T, field_set>)
        return tidy_name(mp::mp_empty<T>::value ? "the data, which is empty" : "stubble::fields");
    else if constexpr (std::is_same_v<T, null_t>)
        return tidy_name("null");
    else
        return tidy_name(detail::spelling_of<T>());
}

template <class T>
constexpr void add_type(message_writer& message) {
    if constexpr (is_text_constant<T>)
        message.add("the text #", {T::text});
    else if constexpr (is_number_constant<T>)
        message.add("the number %", {T::spelling});
    else
        message.add("%", {check::name_of_type<T>()});
}

template <class... Ts>
constexpr void add_types(message_writer& message, [[maybe_unused]] std::string_view separator,
                         types<Ts...>) {
    [[maybe_unused]] std::size_t index = 0;
    (check::add_type<std::remove_cvref_t<Ts>>(message.add(index++ == 0 ? "" : separator)), ...);
}

template <class T>
constexpr bool is_undescribed_class() {
    return of_kind<T, kind::opaque> && std::is_class_v<T> &&
           !std::string_view(check::name_of_type<T>()).starts_with("std::");
}

template <class T>
constexpr void add_describe_advice(message_writer& message) {
    const tidy_name full = check::name_of_type<T>();
    std::string_view name = full;
    if (!contains(name, '<'))
        while (contains(name, "::"))
            name.remove_prefix(find_in(name, "::") + 2);
    message.add(
        "% is not described; write BOOST_DESCRIBE_STRUCT(%, (), (member, ...)) after it, in "
        "its own namespace (at most 52 names, no bit-fields), or specialise stubble::adapter for "
        "it",
        {full, name});
    if constexpr (requires { requires sizeof(T) != 0 && std::is_aggregate_v<T>; })
        message.add("; an aggregate needs that for a base class, an array, a bit-field, a "
                    "reference, a union, packing, over 64 members or its own way to print");
}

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

template <class T>
constexpr error_code explain(message_writer& message, offence at, fault::needs_header<T>) {
    message.add("# meets a JSON value; include <stubble/%_json.hpp> to render it",
                {at.text, looks_like_nlohmann_json<T> ? "nlohmann" : "boost"});
    return error_code::missing_header;
}

constexpr error_code explain(message_writer& message, offence at, fault::read_twice) {
    message.add(
        "# can be read only once, and is tested or read before this; loop over it once, with "
        "`else` for when it is empty, or copy it to a vector",
        {at.text});
    return error_code::read_twice;
}

constexpr error_code explain(message_writer& message, offence at, fault::outside_loop) {
    message.add("# is a loop variable, but stands outside any loop", {at.text});
    return error_code::outside_loop;
}

constexpr error_code explain(message_writer& message, offence at, fault::end_unknown) {
    message.add(
        "# needs the loop to read ahead; for that its elements must be copyable, and a template "
        "that a lambda returns must have it used in the outer template too",
        {at.text});
    return error_code::outside_loop;
}

constexpr error_code explain(message_writer& message, offence at, fault::no_parent) {
    message.add("# reaches past the root: only #with, #each and a partial with a path open a scope",
                {at.text});
    return error_code::no_parent_scope;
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

template <fixed_string Name, class Helpers>
constexpr error_code explain(message_writer& message, offence,
                             fault::unknown_helper<Name, Helpers>) {
    check::suggest<mp::mp_append<Helpers, builtins::table>, Helpers>(
        message.add("no helper #", {Name}), Name, "besides the built-in ones there are",
        "add it with .with(stubble::helper<name>(function))");
    return error_code::unknown_helper;
}

template <fixed_string Name, class Helpers>
constexpr error_code explain(message_writer& message, offence,
                             fault::unknown_block_helper<Name, Helpers>) {
    using keywords = types<builtins::entry<"if", void>, builtins::entry<"each", void>,
                           builtins::entry<"with", void>>;
    using all = mp::mp_append<keywords, Helpers>;
    message.add("no block helper #", {Name});
    if (Name == "unless")
        message.add("; write `{{#if !condition}}` and `{{/if}}`");
    else
        check::suggest<all>(message, Name, "there are", "");
    return error_code::unknown_helper;
}

template <fixed_string Name, std::size_t Least, std::size_t Most, std::size_t Given>
constexpr error_code explain(message_writer& message, offence at,
                             fault::attribute_count<Name, Least, Most, Given>) {
    message.add("helper # takes %", {Name, spelled_number(Least)});
    if (Most == any_count)
        message.add(" or more");
    else if (Most != Least)
        message.add(Most == Least + 1 ? " or %" : " to %", {spelled_number(Most)});
    message.add(" attribute%, but is given %", {Most == 1 ? "" : "s", spelled_number(Given)});
    message.add(at.value_is_piped_to_helper ? " (the filtered value counts as one)" : "");
    return error_code::wrong_attribute_count;
}

template <bool Searches, class... Open, class... Ts>
auto first_unknown(types<Ts...>);

/// The class within `T` that keeps it from being written as JSON, or `void`.
template <class T, class... Open>
auto unknown_in() {
    if constexpr (one_of<T, Open...> || has_printer<T> || is_dynamic_value<T> ||
                  prints_as_time<T> || is_instance<T, ambiguous>)
        return std::type_identity<void>{};
    else if constexpr (is_wrapper<T>)
        return check::first_unknown<true, T, Open...>(alternatives<types<T>, keep_dynamic<>>{});
    else if constexpr (of_kind<T, kind::record>)
        return check::first_unknown<true, T, Open...>(
            decltype(detail::member_types_of<T>(members_of<T>{})){});
    else if constexpr (is_collection<T>)
        return check::first_unknown<true, T, Open...>(elements_of<T>{});
    else
        return std::conditional<check::is_undescribed_class<T>() && !has_library_printer<T>, T,
                                void>{};
}

template <bool Searches, class... Open, class... Ts>
auto first_unknown(types<Ts...>) {
    if constexpr (Searches)
        return std::type_identity<
            first_non_void<typename decltype(check::unknown_in<Ts, Open...>())::type...>>{};
    else
        return std::type_identity<void>{};
}

template <fixed_string Name, class Wanted, class Given>
constexpr error_code explain(message_writer& message, offence at,
                             fault::attribute_types<Name, Wanted, Given>) {
    check::add_types(message.add("helper # cannot be called with (", {Name}), ", ", Given{});
    message.add(")");
    using unknown = typename decltype(check::first_unknown<std::is_same_v<Wanted, builtins::json>>(
        Given{}))::type;
    if constexpr (lacks_json_header<unknown>) {
        return check::explain(message.add("; "), at, fault::needs_header<unknown>{});
    } else if constexpr (!std::is_void_v<unknown>) {
        check::add_describe_advice<unknown>(message.add("; "));
    } else if constexpr (!is_instance<Wanted, mp::mp_list> &&
                         !std::is_same_v<Wanted, unknown_signature>) {
        message.add("; it takes %", {Wanted::usage});
    } else if constexpr (!one_of<Wanted, unknown_signature, Given>) {
        check::add_types(message.add("; it takes ("), ", ", Wanted{});
        message.add(")");
    } else if (at.is_block_helper) {
        message.add("; a block helper takes `auto body` after its attributes, and is not mutable");
    }
    return error_code::wrong_attribute_type;
}

template <fixed_string Name, class Partials>
constexpr error_code explain(message_writer& message, offence,
                             fault::unknown_partial<Name, Partials>) {
    check::suggest<Partials>(message.add("no partial #", {Name}), Name, "the partials are",
                             "add it with .with(stubble::partial<name>(template))");
    return error_code::unknown_partial;
}

template <class File>
constexpr error_code explain(message_writer& message, offence, fault::refused_partial<File>) {
    message.add("cannot include the file #: %", {File::name, File::complaint});
    return error_code::unknown_partial;
}

template <class T>
constexpr error_code explain(message_writer& message, offence at, fault::unprintable<T>) {
    message.add("cannot print #, which is %; %",
                {at.text, check::name_of_type<T>(),
                 is_collection<T> ? "loop over it, or use the helper `join`"
                 : of_kind<T, kind::record>
                     ? "print its members, or specialise stubble::printer for it"
                     : "specialise stubble::printer for it, or stubble::adapter"});
    return error_code::unprintable;
}

template <class T>
constexpr error_code explain(message_writer& message, offence at, fault::not_a_list<T>) {
    message.add("#each needs a list or a map, but # is %", {at.text, check::name_of_type<T>()});
    message.add(of_kind<T, kind::record>   ? "; use #with to enter it"
                : of_kind<T, kind::opaque> ? "; specialise stubble::adapter for it"
                                           : "");
    return error_code::not_a_list;
}

template <class T>
constexpr error_code explain(message_writer& message, offence at, fault::not_a_scope<T>) {
    message.add("#with needs a value with members, but # is %; use #if to test it",
                {at.text, check::name_of_type<T>()});
    return error_code::not_a_scope;
}

template <class T>
constexpr error_code explain(message_writer& message, offence at, fault::not_a_name<T>) {
    message.add("the name of a partial must be text, but # is %",
                {at.text, check::name_of_type<T>()});
    return error_code::invalid_partial_name;
}

template <class T>
constexpr error_code explain(message_writer& message, offence at, fault::not_a_lambda<T>) {
    message.add("the lambda # of a section must be const and take the body alone, as in "
                "[](auto body) { return body(); }",
                {at.text});
    return error_code::wrong_attribute_type;
}

} // namespace stubble::detail::check
