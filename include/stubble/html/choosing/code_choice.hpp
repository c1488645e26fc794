#pragma once

#include <stubble/base/search.hpp>
#include <stubble/html/choosing/unsafe_reason.hpp>
#include <stubble/html/choosing/url_choice.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/script_reader.hpp>
#include <stubble/html/reading/style_reader.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/style.hpp>
#include <stubble/model/values/own_variants.hpp>

#include <cstddef>
#include <string_view>

// The treatment of a value in CSS or JavaScript.
namespace stubble::detail::html {

constexpr choice choose_in_style(const context& here, std::string_view next) {
    const style_state& css = here.content.style;
    if (css.part == style_part::url ||
        (css.part == style_part::before_url && !here.content.reference.is_open()))
        return here.content.reference.is_open()
                   ? refuse_text(choose_in_url(here, next), unsafe_reason::style)
                   : choose_in_url(here, next);
    if (here.content.reference.is_open() || css.last == '\\' || css.last == '@')
        return without_text(unsafe_reason::style);
    if (css.part == style_part::string && css.in_value && css.depth == 0)
        return {{place::style_string}};
    // The value must not choose the function.
    if (css.part != style_part::code ||
        without_leading(next, is_style_name_character).starts_with('('))
        return without_text(unsafe_reason::style);
    if (css.in_value)
        return {{place::style_value}};
    return css.last == '.' ? choice{{place::style_name}} : without_text(unsafe_reason::style);
}

/// After a partial, a slash is taken to divide unless the script has another one on that line.
constexpr bool could_end_pattern(const context& here, std::string_view next) {
    for (std::size_t at = 0; at != next.size() && next[at] != '\n'; ++at) {
        if (here.at == state::value ? next[at] == (here.quote != 0 ? here.quote : '>')
                                    : next.substr(at).starts_with("</"))
            return false;
        if (next[at] == '/')
            return true;
    }
    return false;
}

constexpr choice choose_in_script(const context& here, std::string_view next) {
    script_state js = here.content.script;
    choice chosen =
        without_text(here.at == state::value ? unsafe_reason::handler : unsafe_reason::script);
    treatment& how = chosen.how;
    how.quote = here.quote;
    how.decodes = here.at == state::value;
    if (js.part == script_part::string) {
        if (js.last == trail::backslash || here.content.reference.is_open())
            return chosen;
        how = {place::script_string};
        how.is_strict =
            js.quote == '`' || here.closing != 0 || here.hiding != 0 || here.at == state::cdata;
    } else if (js.part <= script_part::slash) {
        how.is_code = true;
        how.is_json = here.value_of == attribute::json || here.tag.type == script_type::json;
        const bool begins_pattern = js.next == expects::operand ||
                                    (js.next == expects::either && could_end_pattern(here, next));
        how.null = js.part == script_part::slash && begins_pattern ? null_form::empty_pattern
                                                                   : null_form::keyword;
        end_word(js);
        const bool is_code = js.part == script_part::code || js.next == expects::operator_;
        if (is_code &&
            (!here.content.reference.is_open() || here.content.reference.is_lone_ampersand()))
            how.at = place::script_expression;
        // After an operand, JSON is harmless but a mistake; unless another way leads here too.
        how.is_textless = js.part == script_part::code && js.next == expects::operator_ &&
                          !here.content.reference.is_open();
    } else if (js.part == script_part::lost) {
        how.is_code = true;
    }
    return chosen;
}

} // namespace stubble::detail::html
