#pragma once

#include <stubble/base/rules.hpp>
#include <stubble/bind/errors.hpp>
#include <stubble/check/messages/type_words.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/member.hpp>
#include <stubble/printing/guesses.hpp>
#include <stubble/syntax/habits/foreign_reader.hpp>
#include <stubble/syntax/habits/habit_table.hpp>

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

constexpr void add_way_out(message_writer& message, bool names_fall_outward, std::string_view name,
                           std::size_t levels, bool is_root) {
    if (names_fall_outward) {
        message.add("; it is in an outer scope, so write # without the dot", {name});
        return;
    }
    message.add("; it is in an outer scope, so write `");
    for (; levels != 0; --levels)
        message.add("@parent.");
    message.add(is_root ? "%` or `@root.%`" : "%`", {name, name});
}

/// Adds the cure for a name of another engine, such as `loop.index`, `True` or `items.length`.
/// `rest` is the tag from that name on.
constexpr bool add_habit(message_writer& message, std::string_view rest, bool begins_path,
                         bool is_in_list) {
    const std::string_view path = syntax::foreign_reader(rest).take_word();
    if (!begins_path) {
        const std::string_view ours =
            path == "first" || path == "last" ? path : syntax::helper_known_as(path);
        if (is_in_list && !ours.empty())
            message.add("; use the helper #, as in `{{$% list}}`", {ours, ours});
        return is_in_list && !ours.empty();
    }
    // `loop.parent.index` is known by its first two names.
    syntax::habit found =
        syntax::find_habit(path.substr(0, find_in(path, '.', find_in(path, '.') + 1)), 0);
    if (path.starts_with("end"))
        found = syntax::find_habit(syntax::phrase{"%", path}, 0);
    if (*found.spelling != '\0')
        message.add(contains(found.spelling, ' ') ? "; write `(%)`"
                    : path.starts_with("end")     ? "; write `{{%}}`"
                                                  : "; write `%`",
                    {found.spelling});
    message.add(*found.remark != '\0' ? "; %" : "", {found.remark});
    return *found.names != '\0';
}

template <fixed_string Name, class Owners, errors::searched Where, class At>
constexpr error_code explain(message_writer& message, At at,
                             errors::missing_name<Name, Owners, Where>) {
    using outer = mp::mp_pop_front<typename At::scopes>;
    using elsewhere =
        std::conditional_t<Where == errors::searched::innermost_scope, outer, types<>>;

    using innermost = mp::mp_front<mp::mp_push_back<Owners, null_t>>;
    using records =
        mp::mp_copy_if<merged<Owners, alternatives<std::conditional_t<
                                          Where == errors::searched::all_scopes, outer, types<>>>>,
                       is_record_type>;
    if constexpr (check::is_undescribed_class<innermost>()) {
        check::add_describe_advice<innermost>(message.add("cannot look for #: ", {Name}));
        return error_code::not_described;
    }
    check::add_types(message.add("no member # in ", {Name}), " or ",
                     std::conditional_t<mp::mp_empty<records>::value, types<innermost>, records>{});
    if (const std::size_t levels = check::levels_to_name<Name>(elsewhere{});
        levels <= mp::mp_size<elsewhere>::value) {
        check::add_way_out(message, At::rules::names_fall_outward, Name, levels,
                           levels == mp::mp_size<elsewhere>::value);
        return error_code::outer_scope_name;
    }
    if (At::rules::errors_show_spelling &&
        check::add_habit(message, {at.text.data(), At::unit::text + At::tag.body.offset},
                         Where == errors::searched::innermost_scope, is_collection<innermost>))
        return error_code::unknown_member;
    check::suggest<flat_map<members_of, records>>(
        message, Name, "the members are",
        is_collection<innermost> ? "loop over it to reach its elements" : "");
    return error_code::unknown_member;
}

template <class First, class Second, class At>
constexpr error_code explain(message_writer& message, At at,
                             errors::ambiguous_name<ambiguous<First, Second>>) {
    message.add("# is ambiguous: the bases % and % both have it; describe a getter that chooses",
                {at.text, check::name_of_type<First>(), check::name_of_type<Second>()});
    return error_code::ambiguous_member;
}

template <class T, class At>
constexpr error_code explain(message_writer& message, At at, errors::needs_header<T>) {
    message.add("# meets a JSON value; include <stubble/%_json.hpp> to render it",
                {at.text, looks_like_nlohmann_json<T> ? "nlohmann" : "boost"});
    return error_code::missing_header;
}

constexpr std::string_view cure_for(guess made) {
    switch (made) {
    case guess::jsoncpp: return "a list; include <stubble/jsoncpp.hpp>";
    case guess::yaml_cpp: return "a list; include <stubble/yaml_cpp.hpp>";
    case guess::simdjson: return "text; include <stubble/simdjson.hpp>";
    case guess::property_tree:
        return "a list of its children, without its value; specialise stubble::adapter or "
               "stubble::dynamic for it";
    case guess::byte_pointer:
        return "one byte; for a C string pass a const char* or a std::string_view, and for one "
               "byte pass its value";
    default: return "a time since 1970; convert it to std::chrono::sys_time or local_time";
    }
}

template <class T, class At>
constexpr error_code explain(message_writer& message, At at, warnings::guessed<T>) {
    message.add("# meets %, which is taken for %",
                {at.text, check::name_of_type<T>(), check::cure_for(printing::guess_about<T>())});
    return error_code::guessed_type;
}

/// For an error whose words need nothing but the offending text.
struct sentence {
    error_code code;
    std::string_view pattern;
};

constexpr sentence sentence_of(errors::read_twice) {
    return {error_code::read_twice,
            "# can be read only once, and is tested or read before this; loop over it once, with "
            "`else` for when it is empty, or copy it to a vector"};
}

constexpr sentence sentence_of(errors::end_unknown) {
    return {
        error_code::outside_loop,
        "# needs the loop to read ahead; for that its elements must be copyable, and a template "
        "that a lambda returns must have it used in the outer template too"};
}

constexpr sentence sentence_of(errors::outside_loop) {
    return {error_code::outside_loop, "# is a loop variable, but stands outside any loop"};
}

constexpr sentence sentence_of(errors::no_parent) {
    return {error_code::no_parent_scope,
            "# reaches past the root: only #with, #each and a partial with a path open a scope"};
}

constexpr sentence sentence_of(errors::triple_after_command) {
    return {error_code::unsafe_context,
            "the triple tag around # would lose its braces and skip the escape; change the "
            "delimiters, as in `{{=<< >>=}}` and then `{<<name>>}`"};
}
constexpr sentence sentence_of(errors::unused_else) {
    return {error_code::misplaced_else,
            "the block # has an `else`, but its helper never calls `body.otherwise()`"};
}
constexpr sentence sentence_of(errors::endless_passing) {
    return {error_code::limit_exceeded,
            "# is passed a slot through more than 12 components, as in a recursion; pass a value "
            "instead, or let the component call a partial"};
}
constexpr sentence sentence_of(warnings::unknown_place) {
    return {error_code::ambiguous_context,
            "the escape cannot keep # from being code here, or does not know which quotes are "
            "open; close each quote in the branch that opens it, and pass the value in a variable "
            "or a plain attribute"};
}

constexpr sentence sentence_of(warnings::ends_elsewhere) {
    return {error_code::ambiguous_context,
            "%this included text ends in another place than it began in, so the values after it "
            "may be escaped wrongly; close each quote and bracket that it opens, and write a "
            "name or a scheme in one piece"};
}

constexpr sentence sentence_of(warnings::dropped_escape) {
    return {error_code::unsafe_context,
            "# has an escape of its own, but is escaped as the page is; give the page that escape, "
            "as in .with(stubble::escape::contextual_html)"};
}

constexpr sentence sentence_of(warnings::unfit_for_layout_escape) {
    return {
        error_code::unsafe_context,
        "%the layout asks for contextual_html, under which this page has an error, so escape::html "
        "is used; give the page .with(stubble::escape::contextual_html) to see the error"};
}

template <class Reason, class At>
    requires requires { check::sentence_of(Reason{}); }
constexpr error_code explain(message_writer& message, At at, Reason) {
    const sentence found = check::sentence_of(Reason{});
    message.add(found.pattern, {at.text});
    return found.code;
}

template <class Left, class Right, class At>
constexpr error_code explain(message_writer& message, At at, errors::incomparable<Left, Right>) {
    if constexpr (names_enumerator_of<Right, Left>) {
        return check::explain(message, at, errors::incomparable<Right, Left>{});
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
