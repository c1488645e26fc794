#pragma once

#include <stubble/analysis/reading_set.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/escape_option.hpp>
#include <stubble/html/links/holders.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/reading/character_reference.hpp>
#include <stubble/html/reading/known_names.hpp>
#include <stubble/html/reading/open_elements.hpp>
#include <stubble/html/reading/script_reader.hpp>
#include <stubble/html/reading/style_reader.hpp>
#include <stubble/printing/spell.hpp>

// Where a browser stands in the page. The same text can often be read in several ways, for example
// with and without scripting, and each such *reading* has a context. A field that does not apply is
// zero, so that equal places compare equal.
namespace stubble::detail::html {

/// The states of the tokenizer (html.spec.whatwg.org, 13.2.5), with like ones taken together.
enum class state : unsigned char {
    text,
    tag_open,
    tag_name,
    before_name,
    name,
    after_name,
    before_value,
    value,
    declaration, // after `<!`
    comment,
    bogus_comment,   // a doctype, and the like
    element_content, // of an element that only its end tag ends
    cdata,
    lost,
};

enum class attribute : unsigned char {
    plain,
    data, // `data-` or `aria-`, which stays plain however it goes on
    url,
    image,
    srcset,
    url_list,
    handler,
    json,
    style,
    srcdoc,
    script_type,
    http_equiv,
    content,
    encoding, // of `annotation-xml`
    unknown,
};

/// The language of the text, or of the attribute's value, that is being read.
enum class language : unsigned char { none, url, script, style, refresh, lost };

enum class script_type : unsigned char { unsaid, code, json, inert };

/// What the tag so far says of its element.
struct tag_state {
    element in{};
    bool is_end = false;
    bool after_slash = false;
    script_type type{};
    /// Of a `meta`: whether it can be a refresh, and whether it is known to be one.
    bool may_refresh = false;
    bool is_refresh = false;
    /// Its name has a hyphen.
    bool is_custom = false;
    /// Only in SVG and MathML.
    name_hash name = 0;
    /// In an included text: its includer goes on with a `/`, which is meant to close the element.
    bool precedes_slash = false;

    constexpr bool operator==(const tag_state&) const = default;
};

/// What is read inside a value or an element.
struct content_state {
    language in{};
    character_reference reference = {};
    url_state url = {};
    bool scheme_has_value = false;
    list_state list = {};
    refresh_part refresh{};
    script_state script = {};
    style_state style = {};

    constexpr bool operator==(const content_state&) const = default;
};

struct context {
    state at{};
    attribute value_of{};
    /// 0 in an unquoted value.
    char quote = 0;
    /// How much has been seen of what would end a comment, a CDATA section or the element.
    unsigned char closing = 0;
    /// In a script: how much of `<!--` or `<script` has been seen, and how many of them are open.
    /// In a comment: how far Outlook's condition has come.
    unsigned char opening = 0;
    unsigned char hiding = 0;
    unsigned char dashes = 0;
    /// Follows the HTML inside a comment or an inert script, which other software may show.
    bool is_embedded = false;
    /// The attribute is an event handler of a framework's, whether or not a `markup` option says
    /// so.
    bool is_framework_handler = false;
    /// Of the tag or the attribute; or the value of `type` or `http-equiv`.
    name_hash name = 0;
    tag_state tag = {};
    content_state content = {};
    tree_state tree = {};

    constexpr bool operator==(const context&) const = default;

    /// Forgets what belonged to the state before.
    constexpr void move_to(state next) {
        at = next;
        value_of = {};
        is_framework_handler = false;
        quote = 0;
        closing = opening = hiding = dashes = 0;
        name = 0;
        if (content.in != language::none)
            content = {};
        if (next == state::text || next == state::lost)
            tag = {};
    }

    constexpr bool is_inert_script() const {
        return at == state::element_content && tag.type == script_type::inert;
    }
};

/// All the ways in which the page so far can be read. They part where the tokenizer depends on the
/// tree, on whether scripts run, or on a block or value; and meet again when they are equal.
using context_set = analysis::reading_set<context, 10>;

} // namespace stubble::detail::html
