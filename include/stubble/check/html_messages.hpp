#pragma once

#include <stubble/base/diagnostic.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/tracker.hpp>

#include <string_view>

namespace stubble::detail::check {

struct refusal {
    std::string_view where;
    std::string_view cure;
};

constexpr refusal refusal_in_value(const html::context& here) {
    using html::attribute;
    if (here.at == html::state::before_value || here.quote == 0)
        return {"an unquoted attribute, where a space would end it", "put the value in quotes"};
    if (here.is_url())
        return {"a URL that can hold script", "use a relative, http, https, mailto or tel URL"};
    if (here.value_of == attribute::handler)
        return {"an event handler, where it would be code",
                "use the helper `json` outside any string, or a data- attribute"};
    if (here.value_of == attribute::style)
        return {"a style attribute, where it would be CSS", "choose a class instead"};
    if (here.value_of == attribute::srcdoc)
        return {"srcdoc, where it would be markup", "serve the page and use src"};
    return {"an attribute whose meaning is not known here",
            "write the name of the attribute out, with a space before it"};
}

/// Why text may not stand at `here`, and what to write instead.
constexpr refusal refusal_in(const html::context& here) {
    using html::state;
    switch (here.at) {
    case state::before_value:
    case state::value: return refusal_in_value(here);
    case state::tag_open:
    case state::tag_name:
        return {"a tag name, where it would be markup", "choose between whole tags, or write &lt;"};
    case state::declaration:
    case state::comment:
    case state::bogus_comment:
        return {"an HTML comment, which it could end", "move it out, or use a template comment"};
    case state::element_content:
        if (here.in == html::element::script)
            return {"a script, where it would be code",
                    "use the helper `json` where an expression belongs, outside any string"};
        if (here.in == html::element::style)
            return {"a style element, where it would be CSS", "choose a class instead"};
        return {"what may become an end tag", "write &lt; for the `<` before it"};
    case state::lost:
        return {"a place whose context cannot be known",
                "mend the HTML before it, such as a `<` in a tag"};
    default:
        return {"an attribute name, where it would be markup", "choose between whole attributes"};
    }
}

constexpr std::string_view sentence_for(html::problem found) {
    switch (found) {
    case html::problem::branches_disagree:
        return "the ways through this block end in different HTML contexts; close each tag, "
               "quote and comment in the branch that opens it";
    case html::problem::unchecked_scheme:
        return "this ends the scheme of a URL that a value may be part of; write the scheme out, "
               "or pass the whole URL as one value";
    default:
        return "this included text ends in another HTML context than it began in; close each tag, "
               "quote and comment that it opens";
    }
}

} // namespace stubble::detail::check
