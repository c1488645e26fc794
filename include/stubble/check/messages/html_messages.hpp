#pragma once

#include <stubble/analysis/progress.hpp>
#include <stubble/check/messages/type_words.hpp>
#include <stubble/html/choosing/place_words.hpp>

#include <string_view>

namespace stubble::detail::check {

constexpr std::string_view sentence_for(analysis::context_error found) {
    switch (found) {
    case analysis::context_error::branches_disagree:
        return "the ways through this block end in different HTML contexts; close each tag, "
               "quote and comment in the branch that opens it";
    case analysis::context_error::unchecked_scheme:
        return "this ends the scheme of a URL that a value may be part of; write the scheme out, "
               "or pass the whole URL as one value";
    default:
        return "this included text ends in another HTML context than it began in; close each tag, "
               "quote and comment that it opens";
    }
}

constexpr error_code say_unsafe_context(message_writer& message, const tag_words& at,
                                        const type_words& type, const html::choice& chosen) {
    const html::place_words words = html::words_for(chosen);
    message.add("# (%) cannot stand in %; %", {at.text, type.name(), words.where, words.cure});
    return error_code::unsafe_context;
}

} // namespace stubble::detail::check
