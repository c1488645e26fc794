#pragma once

// Stubble looks like Handlebars and Jinja. Where a bad tag is theirs, its error shows ours.

#include <stubble/base/diagnostic.hpp>
#include <stubble/base/search.hpp>
#include <stubble/syntax/habits/foreign_reader.hpp>
#include <stubble/syntax/habits/respell.hpp>
#include <stubble/syntax/reader.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::syntax {

/// `inside` stands between `{{` and `}}`, and was refused at `offset`.
constexpr void add_hint(message_writer& message, std::string_view inside, std::size_t offset,
                        bool ends_in_three) {
    const std::string_view refused = inside.substr(offset < inside.size() ? offset : inside.size());
    foreign_reader rest(refused);
    if (refused.starts_with("../"))
        message.add("; write `%`",
                    {foreign_reader(refused.substr(0, find_in(refused, ' '))).read_expression()});
    else if (foreign_reader(refused).take_word() == ".")
        message.add("; the current value is `this`");
    else if (inside.substr(0, offset).ends_with(" as ") && rest.take("|"))
        message.add("; write `as %`, without the bars", {rest.take_word()});
    else if (inside.starts_with('{') &&
             (!ends_in_three || inside.size() == 1 || contains("{#/>!", inside[1])))
        message.add("; for a `{` just before a tag, write `\\{`");
    else
        add_respelling(message, inside.substr(inside.starts_with('{') ? 1 : 0));
}

/// Adds a hint to the error that the tag being read has caused, if there is one for it.
constexpr void add_hint_to_error(reader& in) {
    constexpr unsigned longest = 200;
    const unsigned start = in.tag_start + 2;
    const unsigned end = in.find("}}", start, in.size);
    const error_code code = in.state.error.code;
    if (end == in.size || (!is_in_expression(code) && code != error_code::unclosed_tag))
        return;
    message_writer message(in.state.error);
    const auto offset = static_cast<unsigned>(message_writer::offset_of(in.state.error));
    add_hint(message, in.view({start, end - start < longest ? end - start : 1}),
             offset >= start ? offset - start : longest,
             in.has_at(end, "}}}") || in.has_at(end - 2, "}~}}"));
    in.state.error = message.finish(code);
}

/// Whether a value tag that begins so would open a block, or a branch of one, in another engine.
/// The parser cannot go on after it, since the tags that belong to it would be errors too.
constexpr bool is_foreign_block(std::string_view word) {
    return word.starts_with('^') || word.starts_with('-') || word == "each" || word == "for" ||
           word == "range" || *find_habit(phrase{"%", word}).names != '\0';
}

} // namespace stubble::detail::syntax
