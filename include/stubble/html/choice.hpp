#pragma once

#include <stubble/escapes/treatment.hpp>
#include <stubble/html/code_choice.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/hindrance.hpp>
#include <stubble/html/url_choice.hpp>

#include <string_view>

// The treatment of a value in one reading of the page.
namespace stubble::detail::html {

constexpr choice choose_in_content(const context& here, std::string_view next) {
    switch (here.content.in) {
    case language::url: return choose_in_url(here, next);
    case language::script: return choose_in_script(here, next);
    case language::style: return choose_in_style(here, next);
    case language::refresh:
        if (here.content.refresh >= refresh_part::equals)
            return choose_in_url(here, next);
        return {here.tag.may_refresh ? in_url(place::refresh, here.quote, url_holder::refresh)
                                     : treatment{}};
    case language::lost: {
        choice chosen = refusal(hindrance::lost);
        chosen.how.is_code = here.value_of == attribute::handler ||
                             here.tag.in == element::script || here.tree.has(open_kind::script);
        return chosen;
    }
    default: return {{here.is_inert_script() ? place::inert_script : place::text}};
    }
}

/// Refuses text, but keeps what numbers need.
constexpr choice hindered(choice chosen, hindrance why) {
    if (chosen.how.at == place::url_continued && chosen.how.url == url_part::host &&
        !chosen.how.numbers_host) {
        chosen.how.is_textless = true;
    } else {
        chosen.how.guards_host = false;
        chosen.how.at = place::textless;
    }
    chosen.why = why;
    return chosen;
}

constexpr choice choose_in_value(context here, std::string_view next) {
    const bool is_first = here.at == state::before_value;
    if (is_first)
        begin_value(here, '\0');
    choice chosen = choose_in_content(here, next);
    if (is_first)
        chosen.how.null = null_form::quotes;
    if (here.quote == 0)
        return hindered(chosen, hindrance::unquoted);
    switch (here.value_of) {
    case attribute::srcdoc: return refusal(hindrance::srcdoc);
    case attribute::encoding: return refusal(hindrance::encoding);
    case attribute::unknown: return refusal(hindrance::unknown_attribute);
    default: return chosen;
    }
}

constexpr choice choose(const context& here, std::string_view next) {
    switch (here.at) {
    case state::text:
    case state::comment: return choose_in_content(here, next);
    case state::tag_open:
    case state::tag_name: return refusal(hindrance::tag_name);
    case state::before_value:
    case state::value: return choose_in_value(here, next);
    case state::declaration:
    case state::bogus_comment: return refusal(hindrance::declaration);
    case state::cdata:
        return here.content.in == language::script ? choose_in_content(here, next)
                                                   : refusal(hindrance::declaration);
    case state::element_content: {
        // After a lone `<`, no script's value can go on with a tag.
        const unsigned harmless = here.content.in == language::script ? 1 : 0;
        const choice chosen = choose_in_content(here, next);
        return here.closing > harmless || here.opening > harmless
                   ? hindered(chosen, hindrance::end_tag)
                   : chosen;
    }
    case state::lost: {
        choice chosen = refusal(hindrance::lost);
        chosen.how.is_code = true;
        return chosen;
    }
    default:
        return here.at == state::name && here.value_of == attribute::data
                   ? choice{{place::attribute_name}}
                   : refusal(hindrance::attribute_name);
    }
}

} // namespace stubble::detail::html
