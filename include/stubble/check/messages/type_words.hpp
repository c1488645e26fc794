#pragma once

// What a sentence is told of a type and of a tag. Both are plain values, so that a compiled and a
// loaded template share every sentence.

#include <stubble/check/messages/tidy_name.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/printing/read_time.hpp>
#include <stubble/syntax/habits/respell.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>
#include <span>
#include <string_view>
#include <type_traits>

namespace stubble::detail::check {

struct type_words {
    /// As the compiler spells it, or the words that stand for it.
    std::string_view spelling = {};
    kind is = kind::opaque;
    bool is_class = false;
    bool is_aggregate = false;
    /// Text or a number that is written in the tag, and how it is written.
    bool is_literal = false;
    std::string_view literal = {};

    constexpr tidy_name name() const {
        const bool is_ours = spelling.starts_with("stubble::detail::");
        return tidy_name(is_ours && is == kind::list ? "a list" : spelling);
    }

    constexpr bool is_collection() const {
        return is == kind::list || is == kind::tuple || is == kind::map;
    }

    constexpr bool is_undescribed_class() const {
        return is == kind::opaque && is_class && !std::string_view(name()).starts_with("std::");
    }
};

constexpr type_words words_for_literal(kind is, std::string_view literal) {
    const std::string_view name = is == kind::text      ? "text"
                                  : is == kind::integer ? "an integer"
                                                        : "a decimal number";
    return {name, is, false, false, true, literal};
}

template <class T>
constexpr type_words words_of() {
    if constexpr (is_named_scope<T>)
        return {check::words_of<typename T::base_type>().spelling, kind::record};
    else if constexpr (is_named_value<T>)
        return check::words_of<value_of<decltype(T::value)>>();
    else if constexpr (is_instance<T, unix_time>)
        return {"a Unix time", kind_of<T>};
    else if constexpr (is_text_constant<T>)
        return check::words_for_literal(kind::text, T::text);
    else if constexpr (is_number_constant<T>)
        return check::words_for_literal(kind_of<T>, T::spelling);
    else if constexpr (is_streamed<T>)
        return {"text", kind::text};
    else if constexpr (is_instance<T, field_set>)
        return {mp::mp_empty<T>::value ? "the data, which is empty" : "stubble::fields",
                kind::record};
    else if constexpr (is_dynamic_value<T>)
        return {"a JSON value", kind_of<T>};
    else if constexpr (std::is_same_v<T, null_t>)
        return {"null", kind::null};
    else
        return {model::spelling_of<T>(), kind_of<T>, std::is_class_v<T>,
                requires {requires sizeof(T) != 0 && std::is_aggregate_v<T>;
}
}; // namespace stubble::detail::check
}

template <class... Ts>
inline constexpr type_words word_array[] = {check::words_of<std::remove_cvref_t<Ts>>()..., {}};

template <class... Ts>
constexpr std::span<const type_words> words_of_each(types<Ts...>) {
    return {word_array<Ts...>, sizeof...(Ts)};
}

constexpr void add_types(message_writer& message, std::string_view separator,
                         std::span<const type_words> all) {
    for (std::size_t index = 0; index != all.size(); ++index) {
        message.add(index == 0 ? "" : separator);
        if (!all[index].is_literal)
            message.add("%", {all[index].name()});
        else
            message.add(all[index].is == kind::text ? "the text #" : "the number %",
                        {all[index].literal});
    }
}

constexpr void add_describe_advice(message_writer& message, const type_words& type) {
    const tidy_name full = type.name();
    std::string_view name = full;
    if (!contains(name, '<'))
        while (contains(name, "::"))
            name.remove_prefix(find_in(name, "::") + 2);
    message.add(
        "% is not described; write BOOST_DESCRIBE_STRUCT(%, (), (member, ...)) after it, in "
        "its own namespace (at most 52 names, no bit-fields), or specialise stubble::adapter for "
        "it",
        {full, name});
    if (type.is_aggregate)
        message.add("; an aggregate needs that for a base class, an array, a bit-field, a "
                    "reference, a union, packing, over 64 members or its own way to print");
}

/// The tag that a sentence is about.
struct tag_words {
    /// The name or operator that is wrong, or else the tag's whole expression.
    std::string_view text;
    /// From delimiter to delimiter.
    std::string_view whole;
    node_kind kind;
    // Three rules of its language. See base/rules.hpp.
    bool shows_spelling;
    bool names_fall_outward;
    bool value_is_piped;

    template <class Rules>
    constexpr tag_words(const char* source, const syntax::node& tag, syntax::slice wrong,
                        const Rules& rules)
        : text(source + wrong.offset, wrong.size),
          whole(source + tag.tag_offset, tag.body.offset - tag.tag_offset), kind(tag.kind),
          shows_spelling(rules.errors_show_spelling), names_fall_outward(rules.names_fall_outward),
          value_is_piped(rules.value_is_piped_to_helper) {}

    /// Adds the Stubble spelling of the tag, if it was written for another engine.
    constexpr bool add_respelling(message_writer& message) const {
        return shows_spelling && whole.starts_with("{{") && !whole.starts_with("{{{") &&
               syntax::add_respelling(message, whole.substr(2, whole.size() - 4));
    }
};

} // namespace stubble::detail::check
