#pragma once

#include <stubble/html/context.hpp>
#include <stubble/html/script.hpp>
#include <stubble/html/tokenizer.hpp>
#include <stubble/html/url.hpp>

// What values, branches and partials do to a context.
namespace stubble::detail::html {

/// Inside a tag, and outside any quoted value.
constexpr bool is_between_attributes(const context& here) {
    return (here.at >= state::tag_name && here.at <= state::after_name) ||
           (here.at == state::value && here.quote == 0);
}

/// In or after an attribute whose name is not known.
constexpr context with_unknown_name(context here, state next) {
    end_name(here);
    here = here.moved_to(next);
    here.value_of = attribute::unknown;
    return here;
}

constexpr context after_value(context here) {
    if (here.at == state::tag_open) {
        here.at = state::tag_name;
        here.name = "?"_name;
    } else if (here.at == state::before_value) {
        here.at = state::value;
    } else if (here.at >= state::before_name && here.at <= state::after_name) {
        if (!has_prefix(here.name, "data-"_name) && !has_prefix(here.name, "aria-"_name))
            return with_unknown_name(here, state::name);
    } else if (here.is_url()) {
        pass_url_value(here);
    } else if (here.is_script()) {
        read_script(here.script, '0');
    }
    return here;
}

/// A context that stands for both, or a lost one if they disagree.
constexpr context join(context left, context right) {
    if (left == right)
        return left;
    if (is_between_attributes(left) && is_between_attributes(right)) {
        const auto is_gap = [](const context& side) {
            return side.at == state::before_name || side.at == state::after_name;
        };
        const state next = is_gap(left) && is_gap(right) ? state::after_name : state::name;
        left = with_unknown_name(left, next);
        right = with_unknown_name(right, next);
    } else if (left.moved_to(left.at) == right.moved_to(right.at) && left.quote == right.quote &&
               left.value_of == right.value_of) {
        if (left.is_url())
            return join_urls(left, right);
        if (left.is_script())
            left.script = right.script = join_scripts(left.script, right.script);
        if (left.at == state::comment && left.closing < 2 && right.closing < 2)
            left.closing = right.closing = 0;
    }
    return left == right ? left : context{state::lost};
}

/// What a partial that begins at `entry` may leave behind: more of the same text, the same
/// attribute value, or more attributes.
constexpr context after_partial(const context& entry) {
    if (is_between_attributes(entry))
        return with_unknown_name(entry, state::name);
    context widened = entry;
    if (entry.is_url()) {
        pass_url_value(widened);
        return join(entry, widened);
    }
    if (entry.is_script() && entry.script.part == script_part::code)
        widened.script = {script_part::code, expects::either, 0, 0, entry.script.brackets};
    return widened;
}

/// How a value is escaped.
enum class treatment : unsigned char {
    html,
    url_start,
    url_maybe_start,
    url_part,
    // Text is refused in all that follow.
    script_expression,
    handler_expression,
    unquoted_start,
    textless,
};

constexpr treatment treatment_in(const context& here) {
    if (here.is_script() && here.closing < 2 && expects_expression(here.script))
        return here.at == state::value ? treatment::handler_expression
                                       : treatment::script_expression;
    if (here.is_url() && here.url != url_part::script && here.url != url_part::data)
        return here.url == url_part::start ? treatment::url_start
               : here.url_may_be_empty     ? treatment::url_maybe_start
                                           : treatment::url_part;
    const bool is_text =
        here.at == state::text ||
        (here.at == state::value && here.quote != 0 && here.value_of == attribute::plain) ||
        (here.at == state::element_content && here.in >= element::title && here.closing == 0);
    return is_text                          ? treatment::html
           : here.at == state::before_value ? treatment::unquoted_start
                                            : treatment::textless;
}

} // namespace stubble::detail::html
