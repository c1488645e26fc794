#pragma once

#include <stubble/html/choosing/code_choice.hpp>
#include <stubble/html/choosing/unsafe_reason.hpp>
#include <stubble/html/choosing/url_choice.hpp>
#include <stubble/html/links/url_cursor.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/known_names.hpp>
#include <stubble/html/reading/open_elements.hpp>
#include <stubble/html/reading/tokenizer.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/model/values/own_variants.hpp>

#include <string_view>

// The treatment of a value in one reading of the page.
namespace stubble::detail::html {

constexpr choice choose_in_content(const context& here, std::string_view next) {
    switch (here.content.in) {
    case language::url: return choose_in_url(here, next);
    case language::script: return choose_in_script(here, next);
    case language::style: return choose_in_style(here, next);
    case language::refresh:
        if (here.content.refresh >= refresh_part::equals || here.tag.may_refresh)
            return choose_in_url(here, next);
        return {};
    case language::lost: {
        choice chosen = without_text(unsafe_reason::lost);
        chosen.how.is_code = here.value_of == attribute::handler ||
                             here.tag.in == element::script || here.tree.has(open_kind::script);
        return chosen;
    }
    default: return {{here.is_inert_script() ? place::inert_script : place::text}};
    }
}

constexpr choice choose_in_value(context here, std::string_view next) {
    const bool is_first = here.at == state::before_value;
    if (is_first)
        begin_value(here, '\0');
    choice chosen = choose_in_content(here, next);
    if (is_first)
        chosen.how.null = null_form::quotes;
    if (here.quote == 0)
        return refuse_text(chosen, unsafe_reason::unquoted);
    switch (here.value_of) {
    case attribute::srcdoc: return without_text(unsafe_reason::srcdoc);
    case attribute::encoding: return without_text(unsafe_reason::encoding);
    case attribute::unknown: return without_text(unsafe_reason::unknown_attribute);
    default: return chosen;
    }
}

constexpr choice choose(const context& here, std::string_view next) {
    switch (here.at) {
    case state::text:
    case state::comment: return choose_in_content(here, next);
    case state::tag_open:
    case state::tag_name: return without_text(unsafe_reason::tag_name);
    case state::before_value:
    case state::value: return choose_in_value(here, next);
    case state::declaration:
    case state::bogus_comment: return without_text(unsafe_reason::declaration);
    case state::cdata:
        return here.content.in == language::script ? choose_in_content(here, next)
                                                   : without_text(unsafe_reason::declaration);
    case state::element_content: {
        // After a lone `<`, no script's value can go on with a tag.
        const unsigned harmless = here.content.in == language::script ? 1 : 0;
        const choice chosen = choose_in_content(here, next);
        return here.closing > harmless || here.opening > harmless
                   ? refuse_text(chosen, unsafe_reason::end_tag)
                   : chosen;
    }
    case state::lost: {
        choice chosen = without_text(unsafe_reason::lost);
        chosen.how.is_code = true;
        return chosen;
    }
    case state::before_name:
    case state::after_name: {
        choice chosen = without_text(unsafe_reason::attribute_name);
        chosen.how.attributes_of =
            static_cast<unsigned char>(static_cast<unsigned>(here.tag.in) + 1);
        return chosen;
    }
    default:
        return here.value_of == attribute::data ? choice{{place::attribute_name}}
                                                : without_text(unsafe_reason::attribute_name);
    }
}

} // namespace stubble::detail::html
