#pragma once

#include <stubble/check/messages/tidy_name.hpp>
#include <stubble/model/kind.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// How a message speaks of types.
namespace stubble::detail::check {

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
    else if constexpr (is_dynamic_value<T>)
        return tidy_name("a JSON value");
    else if constexpr (std::is_same_v<T, null_t>)
        return tidy_name("null");
    else
        return tidy_name(model::spelling_of<T>());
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

} // namespace stubble::detail::check
