#pragma once

#include <stubble/base/name_table.hpp>
#include <stubble/bind/errors.hpp>
#include <stubble/check/messages/name_messages.hpp>
#include <stubble/helpers/table.hpp>
#include <stubble/options/signature.hpp>
#include <stubble/printing/guesses.hpp>
#include <stubble/syntax/habits/habit_table.hpp>
#include <stubble/syntax/stubble_hints.hpp>
#include <stubble/syntax/tags.hpp>

#include <cstddef>
#include <type_traits>

// What is said of the call of a helper.
namespace stubble::detail::check {

template <fixed_string Name, class At>
constexpr error_code explain(message_writer& message, At, errors::unknown_helper<Name>) {
    using own = typename At::helpers;
    message.add("no helper #", {Name});
    const syntax::habit habit = syntax::find_habit(Name);
    if (const std::string_view ours = syntax::helper_known_as(Name); !ours.empty())
        message.add("; did you mean #?", {ours});
    else if (Name == "t" || Name == "tn" || Name.view().starts_with("local_"))
        message.add("; add .with(stubble::localized(locale)), from <stubble/boost_locale.hpp>");
    else if (*habit.names == '\0' || !At::add_respelling(message))
        check::suggest<mp::mp_append<own, helpers::table>, own>(
            message, Name, "besides the built-in ones there are",
            "add it with .with(stubble::helper<name>(function))");
    return error_code::unknown_helper;
}

template <fixed_string Name, class At>
constexpr error_code explain(message_writer& message, At, errors::unknown_block_helper<Name>) {
    using keywords = types<helpers::entry<"if", void>, helpers::entry<"each", void>,
                           helpers::entry<"with", void>>;
    using all = mp::mp_append<keywords, typename At::helpers>;
    message.add("no block helper #", {Name});
    if (Name == "unless")
        message.add("; write `{{#if !condition}}` and `{{/if}}`");
    else if (!syntax::is_foreign_block(Name) || !At::add_respelling(message))
        check::suggest<all>(message, Name, "there are", "");
    return error_code::unknown_helper;
}

template <class Entry>
using is_global_entry = std::bool_constant<Entry::name.starts_with('@')>;

template <fixed_string Name, class At>
constexpr error_code explain(message_writer& message, At, errors::unknown_global<Name>) {
    check::suggest<mp::mp_copy_if<typename At::helpers, is_global_entry>>(
        message.add("there is no #", {Name}), Name, "there are",
        "add it with .with(stubble::global<name>(value))");
    return error_code::unknown_member;
}

template <fixed_string Helper, class Names, class At>
constexpr error_code explain(message_writer& message, At at,
                             errors::stray_attribute<Helper, Names>) {
    using names = name_table<Names>;
    if (detail::find_name(names::names, names::size, at.text) != names::size)
        message.add("helper # is given # twice, once by its position", {Helper, at.text});
    else
        check::suggest<Names>(message.add("helper # has no attribute #", {Helper, at.text}),
                              at.text, "there are",
                              "leave the name out, or name the parameters of your own helper, as "
                              "in stubble::helper<name, first, second>(function)");
    return error_code::wrong_attribute_count;
}

template <class Name, class At>
constexpr error_code explain(message_writer& message, At at, errors::missing_attribute<Name>) {
    message.add("helper # needs its attribute #; to let a call leave it out, make the parameter a "
                "std::optional",
                {at.text, Name::name});
    return error_code::wrong_attribute_count;
}

template <fixed_string Name, std::size_t Least, std::size_t Most, std::size_t Given, class At>
constexpr error_code explain(message_writer& message, At,
                             errors::attribute_count<Name, Least, Most, Given>) {
    message.add("helper # takes %", {Name, spelled_number(Least)});
    if (Most == helpers::any_count)
        message.add(" or more");
    else if (Most != Least)
        message.add(Most == Least + 1 ? " or %" : " to %", {spelled_number(Most)});
    message.add(" attribute%, but is given %", {Most == 1 ? "" : "s", spelled_number(Given)});
    message.add(At::rules::value_is_piped_to_helper ? " (the filtered value counts as one)" : "");
    if (*syntax::find_habit(Name, Given).names != '\0')
        At::add_respelling(message);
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
            decltype(printing::member_types_of<T>(members_of<T>{})){});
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

template <fixed_string Name, class Wanted, class Given, class At>
constexpr error_code explain(message_writer& message, At at,
                             errors::attribute_types<Name, Wanted, Given>) {
    check::add_types(message.add("helper # cannot be called with (", {Name}), ", ", Given{});
    message.add(")");
    using unknown = typename decltype(check::first_unknown<std::is_same_v<Wanted, helpers::json>>(
        Given{}))::type;
    if constexpr (lacks_json_header<unknown>) {
        return check::explain(message.add("; "), at, errors::needs_header<unknown>{});
    } else if constexpr (!std::is_void_v<unknown>) {
        check::add_describe_advice<unknown>(message.add("; "));
    } else if constexpr (!is_instance<Wanted, mp::mp_list> &&
                         !std::is_same_v<Wanted, unknown_signature>) {
        message.add("; it takes %", {Wanted::usage});
    } else if constexpr (!one_of<Wanted, unknown_signature, Given>) {
        check::add_types(message.add("; it takes ("), ", ", Wanted{});
        message.add(")");
    } else if (At::tag.kind == syntax::node_kind::block_helper) {
        message.add("; a block helper takes `auto body` after its attributes, and is not mutable");
    }
    return error_code::wrong_attribute_type;
}

} // namespace stubble::detail::check
