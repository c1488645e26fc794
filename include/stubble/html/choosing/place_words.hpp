#pragma once

#include <stubble/html/choosing/unsafe_reason.hpp>
#include <stubble/html/treatment.hpp>

#include <string_view>

namespace stubble::detail::html {

struct place_words {
    std::string_view where;
    std::string_view cure;
};

/// Why a value may not stand where it does, and what to write instead.
constexpr place_words words_for(const choice& chosen) {
    using enum unsafe_reason;
    if (chosen.how.at == place::script_string && !chosen.how.is_textless)
        return {"a string of a script, where its quotes would be text",
                "drop either the quotes or the helper `json`"};
    switch (chosen.why) {
    case tag_name:
        return {"a tag name, where it would be markup", "choose between whole tags, or write &lt;"};
    case attribute_name:
        return {"an attribute name, where it would be markup",
                "choose between whole attributes, or write data- before it, or use the helper "
                "`attributes`"};
    case unquoted:
        return {"an unquoted attribute, where a space would end it", "put the value in quotes"};
    case unknown_attribute:
        return {"an attribute whose meaning is not known here",
                "write the name of the attribute out, with a space before it"};
    case srcdoc: return {"srcdoc, where it would be markup", "serve the page and use src"};
    case encoding:
        return {"the encoding of annotation-xml, which decides whether its content is HTML",
                "write the encoding out, or choose one with a block"};
    case declaration: return {"a doctype, CDATA section or other declaration", "move it out"};
    case end_tag:
        return {"what may become a tag that ends the element",
                "write &lt; for the `<` before it, or \\x3C in a script"};
    case script_url:
        return {"a URL that can hold script", "use a relative, http, https, mailto or tel URL"};
    case handler:
    case script:
        return {chosen.why == handler ? "an event handler, where it would be code"
                                      : "a script, where it would be code",
                "put it in a string, or use the helper `json` where an expression belongs"};
    case style:
        return {"CSS, other than in the value of a property",
                "write the property and any function out, as in color: {{c}}, or choose a class"};
    case joins_neighbours:
        return {"a place where the text around it means something else if it is empty",
                "put a space beside it"};
    case in_reference:
        return {"a character reference within a URL, a script or a style, where even a number "
                "could choose any character",
                "end the reference before it"};
    case several_readings:
        return {"a place that browsers, or the ways through a block, read differently",
                "close each element and string where it opens, and put parentheses around a "
                "regular expression"};
    default:
        return {"a place whose context cannot be known",
                "mend what is before it, such as markup inside an SVG script, or a rare character "
                "reference"};
    }
}

} // namespace stubble::detail::html
