#pragma once

// What is said of a tag as a whole.

#include <stubble/bind/errors.hpp>
#include <stubble/check/messages/type_words.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>

namespace stubble::detail::check {

/// For an error whose words need nothing but the offending text.
struct sentence {
    error_code code;
    std::string_view pattern;
};

constexpr error_code say(message_writer& message, const tag_words& at, const sentence& said) {
    message.add(said.pattern, {at.text});
    return said.code;
}

constexpr sentence sentence_of(errors::read_twice) {
    return {error_code::read_twice,
            "# can be read only once, and is tested or read before this; loop over it once, with "
            "`else` for when it is empty, or copy it to a vector"};
}

constexpr sentence sentence_of(warnings::read_again) {
    return {
        error_code::read_twice,
        "# can be read only once, but is read again here: under another name, in the next round "
        "of a loop, or because this partial or slot is rendered twice; copy it to a vector"};
}

constexpr sentence sentence_of(warnings::may_be_read_again) {
    return {error_code::read_twice,
            "# can be read only once, and is read again here unless a condition or a block helper "
            "prevents it; read it in one place that is rendered once, or copy it to a vector"};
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

constexpr sentence sentence_of(warnings::unnamed_handler) {
    return {error_code::unsafe_context,
            "# stands in an attribute that htmx, Alpine or Vue runs as a script, and is escaped "
            "only as text; add the option markup::htmx, markup::alpine or markup::vue"};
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

constexpr sentence sentence_of(errors::not_a_lambda) {
    return {error_code::wrong_attribute_type,
            "the lambda # of a section must be const and take the body alone, as in "
            "[](auto body) { return body(); }"};
}

constexpr error_code say_unknown_partial(message_writer& message, const tag_words& at,
                                         name_span partials) {
    check::suggest(message.add("no partial #", {at.text}), at.text, partials, "the partials are",
                   "add it with .with(stubble::partial<name>(template))");
    return error_code::unknown_partial;
}

constexpr error_code say_refused_partial(message_writer& message, const tag_words& at,
                                         std::string_view reason) {
    message.add("cannot include the file #: %", {at.text, reason});
    return error_code::unknown_partial;
}

constexpr error_code say_missing_slot(message_writer& message, const tag_words& at,
                                      name_span known) {
    const bool is_component = at.kind == node_kind::component;
    const std::string_view name = is_component ? syntax::content_slot : at.text;
    message.add(is_component ? "the component has no slot #, for its children"
                             : "the layout has no slot #",
                {name});
    check::suggest(message, name, known, "the slots are", "");
    return error_code::unknown_slot;
}

constexpr error_code say_missing_sought_slot(message_writer& message, const tag_words& at,
                                             std::string_view name, name_span known) {
    if (at.text.empty())
        message.add("the page has no slot #", {name});
    else
        message.add("# is a page that has no slot #", {at.text, name});
    check::suggest(message, name, known, "the slots are", "");
    return error_code::unknown_slot;
}

constexpr error_code say_unprintable(message_writer& message, const tag_words& at,
                                     const type_words& type) {
    message.add("cannot print #, which is %; %",
                {at.text, type.name(),
                 type.is_collection() ? "loop over it, or use the helper `join`"
                 : type.is == kind::record
                     ? "print its members, or specialise stubble::printer for it"
                     : "specialise stubble::printer for it, or stubble::adapter"});
    return error_code::unprintable;
}

constexpr error_code say_not_a_list(message_writer& message, const tag_words& at,
                                    const type_words& type) {
    message.add(type.is == kind::map
                    ? "#each needs the keys of the map #, but the iterator of % yields only its "
                      "values; specialise stubble::adapter for it, to give a standard map"
                    : "#each needs a list or a map, but # is %",
                {at.text, type.name()});
    message.add(type.is == kind::record   ? "; use #with to enter it"
                : type.is == kind::opaque ? "; specialise stubble::adapter for it"
                                          : "");
    return error_code::not_a_list;
}

constexpr error_code say_not_a_scope(message_writer& message, const tag_words& at,
                                     const type_words& type) {
    message.add("#with needs a value with members, but # is %; use #if to test it",
                {at.text, type.name()});
    return error_code::not_a_scope;
}

constexpr error_code say_not_a_name(message_writer& message, const tag_words& at,
                                    const type_words& type) {
    message.add("the name of a partial must be text, but # is %", {at.text, type.name()});
    return error_code::invalid_partial_name;
}

/// `tag` is one of another engine, with its delimiters.
constexpr error_code say_foreign_tag(message_writer& message, std::string_view tag,
                                     bool shows_spelling) {
    message.add("# is a tag of another engine, and would be printed as text", {tag});
    if (tag[1] == '#')
        message.add("; a comment is `{{! text }}`");
    else if (shows_spelling)
        syntax::add_respelling(message, tag.substr(2, tag.size() - 4), false);
    return error_code::foreign_tag;
}

} // namespace stubble::detail::check
