#pragma once

#include <stubble/bind/errors.hpp>
#include <stubble/check/messages/type_words.hpp>
#include <stubble/model/shapes/collections.hpp>

// What is said of a tag as a whole.
namespace stubble::detail::check {

template <fixed_string Name, class At>
constexpr error_code explain(message_writer& message, At, errors::unknown_partial<Name>) {
    check::suggest<typename At::partials>(message.add("no partial #", {Name}), Name,
                                          "the partials are",
                                          "add it with .with(stubble::partial<name>(template))");
    return error_code::unknown_partial;
}

template <class File, class At>
constexpr error_code explain(message_writer& message, At, errors::refused_partial<File>) {
    message.add("cannot include the file #: %", {File::name, File::reason});
    return error_code::unknown_partial;
}

template <class T, class At>
constexpr error_code explain(message_writer& message, At at, errors::unprintable<T>) {
    message.add("cannot print #, which is %; %",
                {at.text, check::name_of_type<T>(),
                 is_collection<T> ? "loop over it, or use the helper `join`"
                 : of_kind<T, kind::record>
                     ? "print its members, or specialise stubble::printer for it"
                     : "specialise stubble::printer for it, or stubble::adapter"});
    return error_code::unprintable;
}

template <class T, class At>
constexpr error_code explain(message_writer& message, At at, errors::not_a_list<T>) {
    message.add(of_kind<T, kind::map>
                    ? "#each needs the keys of the map #, but the iterator of % yields only its "
                      "values; specialise stubble::adapter for it, to give a standard map"
                    : "#each needs a list or a map, but # is %",
                {at.text, check::name_of_type<T>()});
    message.add(of_kind<T, kind::record>   ? "; use #with to enter it"
                : of_kind<T, kind::opaque> ? "; specialise stubble::adapter for it"
                                           : "");
    return error_code::not_a_list;
}

template <class T, class At>
constexpr error_code explain(message_writer& message, At at, errors::not_a_scope<T>) {
    message.add("#with needs a value with members, but # is %; use #if to test it",
                {at.text, check::name_of_type<T>()});
    return error_code::not_a_scope;
}

template <class T, class At>
constexpr error_code explain(message_writer& message, At at, errors::not_a_name<T>) {
    message.add("the name of a partial must be text, but # is %",
                {at.text, check::name_of_type<T>()});
    return error_code::invalid_partial_name;
}

template <class T, class At>
constexpr error_code explain(message_writer& message, At at, errors::not_a_lambda<T>) {
    message.add("the lambda # of a section must be const and take the body alone, as in "
                "[](auto body) { return body(); }",
                {at.text});
    return error_code::wrong_attribute_type;
}

} // namespace stubble::detail::check
