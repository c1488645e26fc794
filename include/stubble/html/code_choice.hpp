#pragma once

#include <stubble/escapes/treatment.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/hindrance.hpp>
#include <stubble/html/url_choice.hpp>

#include <string_view>

// The treatment of a value in CSS or JavaScript.
namespace stubble::detail::html {

constexpr choice choose_in_style(const context& here, std::string_view next) {
    const style_state& css = here.content.style;
    if (here.content.reference != 0 || css.last == '\\' || css.last == '@')
        return refusal(hindrance::style);
    if (css.part == style_part::before_url || css.part == style_part::url)
        return choose_in_url(here, next);
    if (css.part == style_part::string && css.in_value && css.depth == 0)
        return {{place::style_string}};
    // The value must not choose the function.
    if (css.part != style_part::code ||
        without_leading(next, is_style_name_character).starts_with('('))
        return refusal(hindrance::style);
    if (css.in_value)
        return {{place::style_value}};
    return css.last == '.' ? choice{{place::style_name}} : refusal(hindrance::style);
}

constexpr void keep_token_apart(treatment& how, script_state js, std::string_view next) {
    const bool in_name =
        js.last == trail::word && expected_after(js.after_dot ? 0 : js.word) == expects::operator_;
    const std::string_view rest = without_leading(next, is_space);
    how.is_code = true;
    how.after_token = !in_name;
    how.before_dot = !in_name && next.size() > 1 && next[0] == '.' && !is_digit(next[1]);
    // `{{n}}000`, `{{n}}e3` and `{{n}}n` are meant to be one number.
    how.before_word = !in_name && next.size() > 1 && is_letter(next[0]) && is_letter(next[1]);
    if (js.part == script_part::slash && js.next != expects::operator_)
        how.null = next.empty() || next[0] == '/' || next[0] == '*' ? null_form::empty_pattern
                                                                    : null_form::nothing;
    else if (!in_name &&
             (js.part == script_part::slash || (!rest.empty() && !contains(";,)]}", rest[0]) &&
                                                rest[0] != how.quote && !rest.starts_with("</"))))
        how.null = null_form::keyword;
}

constexpr choice choose_in_script(const context& here, std::string_view next) {
    script_state js = here.content.script;
    choice chosen = refusal(here.at == state::value ? hindrance::handler : hindrance::script);
    treatment& how = chosen.how;
    how.quote = here.quote;
    how.decodes = here.at == state::value;
    if (js.part == script_part::string) {
        if (js.last == trail::backslash || here.content.reference != 0)
            return chosen;
        how = {place::script_string};
        how.is_strict =
            js.quote == '`' || here.closing != 0 || here.hiding != 0 || here.at == state::cdata;
    } else if (js.part <= script_part::slash) {
        keep_token_apart(how, js, next);
        end_word(js);
        const bool is_code = js.part == script_part::code || js.next == expects::operator_;
        if (is_code && (here.content.reference == 0 || here.content.reference == "&"_name))
            how.at = place::script_expression;
        // After an operand, JSON is harmless but a mistake; unless another way leads here too.
        how.is_textless = js.part == script_part::code && js.next == expects::operator_ &&
                          here.content.reference == 0;
    } else if (js.part == script_part::lost) {
        how.is_code = true;
    }
    return chosen;
}

} // namespace stubble::detail::html
