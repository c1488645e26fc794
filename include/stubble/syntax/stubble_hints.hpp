#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/diagnostic.hpp>
#include <stubble/base/search.hpp>
#include <stubble/syntax/reader.hpp>

#include <cstddef>
#include <string_view>

// Stubble looks like Handlebars and Jinja. Where a bad tag is theirs, its error shows ours.
namespace stubble::detail::syntax {

/// Takes the path or name at the start of `text`, and the white space around it.
constexpr std::string_view take_name(std::string_view& text) {
    const auto take = [&](auto is_wanted) {
        std::size_t size = 0;
        while (size != text.size() && is_wanted(text[size]))
            ++size;
        const std::string_view taken = text.substr(0, size);
        text.remove_prefix(size);
        return taken;
    };
    take(is_space);
    const std::string_view name =
        take([](char c) { return is_alphanumeric(c) || contains("_.@", c); });
    take(is_space);
    return name;
}

/// Our name for a filter or helper of another engine.
constexpr std::string_view helper_known_as(std::string_view name) {
    constexpr std::string_view names[][2] = {
        {"upper", "uppercase"}, {"lower", "lowercase"}, {"title", "capitalize"},
        {"length", "count"},    {"len", "count"},       {"reverse", "reversed"},
        {"sort", "sorted"},     {"tojson", "json"},     {"urlencode", "url"},
        {"e", "html"},          {"d", "default"},       {"at", "lookup"}};
    for (const auto& [theirs, ours] : names)
        if (name == theirs)
            return ours;
    return name;
}

constexpr void add_parent_hint(message_writer& message, std::string_view path) {
    message.add("; write `@parent");
    for (path.remove_prefix(3); path.starts_with("../"); path.remove_prefix(3))
        message.add(".@parent");
    const std::string_view name = take_name(path);
    message.add(name.empty() || name == "this" || name == "." ? "`" : ".%`", {name});
}

constexpr void add_value_hint(message_writer& message, std::string_view inside) {
    const std::string_view name = take_name(inside);
    if (name.empty() || inside.empty())
        return;
    if (inside.starts_with('|')) {
        inside.remove_prefix(1);
        const std::string_view filter = take_name(inside);
        if (filter == "safe")
            message.add("; to print it unescaped, write `{{{%}}}`", {name});
        else if (!filter.empty())
            message.add("; there are no filters, so call a helper: `{{$% %%}}`",
                        {helper_known_as(filter), name, inside.starts_with('(') ? " ..." : ""});
    } else if (!contains(name, '.') &&
               (is_alphanumeric(inside[0]) || contains("(\"'@-", inside[0]))) {
        message.add("; to call a helper, write `{{$% %}}`", {helper_known_as(name), inside});
    }
}

/// `inside` stands between `{{` and `}}`, and was refused at `offset`.
constexpr void add_hint(message_writer& message, std::string_view inside, std::size_t offset,
                        bool ends_in_three) {
    const std::string_view refused = inside.substr(offset < inside.size() ? offset : inside.size());
    std::string_view rest = refused;
    const std::string_view word = take_name(rest);
    if (refused.starts_with("../")) {
        add_parent_hint(message, refused);
    } else if (word == ".") {
        message.add("; the current value is `this`");
    } else if (refused.starts_with('|') && inside.substr(0, offset).ends_with(" as ")) {
        rest.remove_prefix(1);
        message.add("; write `as %`, without the bars", {take_name(rest)});
    } else if (inside.starts_with('{') &&
               (!ends_in_three || inside.size() == 1 || contains("{#/>!", inside[1]))) {
        message.add("; for a `{` just before a tag, write `\\{`");
    } else {
        inside.remove_prefix(inside.starts_with('{') || inside.starts_with('~') ? 1 : 0);
        add_value_hint(message, inside);
    }
}

/// Adds a hint to the error that the tag being read has caused, if there is one for it.
constexpr void add_hint_to_error(reader& in) {
    constexpr unsigned longest = 120;
    const unsigned start = in.tag_start + 2;
    const unsigned end = in.find("}}", start, in.size);
    const error_code code = in.state.error.code;
    if (end == in.size || (code != error_code::unexpected_token &&
                           code != error_code::invalid_name && code != error_code::unclosed_tag))
        return;
    message_writer message(in.state.error);
    add_hint(message,
             in.view({start, end - start < longest ? in.space_start(end, start) - start : 1}),
             in.failed_at >= start ? in.failed_at - start : longest,
             in.has_at(end, "}}}") || in.has_at(end - 2, "}~}}"));
    in.state.error = message.finish(code);
}

} // namespace stubble::detail::syntax
