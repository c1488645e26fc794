#pragma once

// Writes attributes whose names come from the data, for the helper `attributes`. What the tracker
// does for the template's own attributes happens here at run time.

#include <stubble/base/ascii.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/html/links/url_check.hpp>
#include <stubble/html/markup.hpp>
#include <stubble/html/reading/attributes.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/known_names.hpp>
#include <stubble/html/reading/tokenizer.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/place_escaper.hpp>
#include <stubble/html/writing/style.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/model/values/streamed.hpp>
#include <stubble/output/buffer.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace stubble::detail::html {

[[noreturn]] inline void raise_bad_attribute(std::string_view name, const char* why) {
    raise_error(std::string("stubble: `attributes` cannot write `")
                    .append(first_code_points(name, 48))
                    .append("`: ")
                    .append(why)
                    .c_str());
}

constexpr attribute kind_of_attribute(std::string_view name, element owner,
                                      const markup_rules& markup) {
    context here{.at = state::name, .tag = {owner}};
    for (const char c : name) {
        if (!is_alphanumeric(c) && !contains("-_.:@", c))
            raise_bad_attribute(name, "it is no name of an attribute");
        if (here.value_of <= attribute::data)
            here.value_of = markup.kind_of(here.name, false, here.value_of);
        read_attribute_name(here, c);
    }
    if (name.empty())
        raise_bad_attribute(name, "it is no name of an attribute");
    if (here.value_of <= attribute::data)
        here.value_of = markup.kind_of(here.name, true, here.value_of);
    end_name(here);
    return here.value_of;
}

/// Declarations such as `color: red; top: 0`.
constexpr bool is_harmless_style(std::string_view text) {
    while (!text.empty()) {
        const std::string_view declaration = text.substr(0, find_in(text, ';'));
        const std::size_t colon = find_in(declaration, ':');
        if (!without_spaces(declaration).empty() &&
            (colon == not_found || !is_style_name(without_spaces(declaration.substr(0, colon))) ||
             !is_harmless_style_value(declaration.substr(colon + 1))))
            return false;
        text.remove_prefix(declaration.size() + (declaration.size() != text.size() ? 1 : 0));
    }
    return true;
}

/// `value`, or what stands for it.
constexpr std::string_view checked_value(std::string_view name, attribute kind,
                                         std::string_view value) {
    switch (kind) {
    case attribute::plain:
    case attribute::data: return value;
    case attribute::url:
    case attribute::image:
        return is_allowed_url(value, kind == attribute::image) ? value : blocked_url;
    case attribute::srcset:
    case attribute::url_list:
        return are_allowed_urls(value, kind == attribute::srcset) ? value : blocked_url;
    case attribute::content: return is_allowed_refresh(value) ? value : blocked_url;
    case attribute::style: return is_harmless_style(value) ? value : blocked_style;
    default:
        raise_bad_attribute(name, "its value would be code, or change how the element is read");
    }
}

/// Calls `use` with each attribute as it is written. `List` has `for_each(use)`, which passes each
/// name, its value and whether it has one.
template <class List, class Use>
constexpr void for_each_attribute(const List& list, element owner, const markup_rules& markup,
                                  const Use& use) {
    list.for_each([&](std::string_view name, std::string_view value, bool has_value) {
        value = html::checked_value(name, html::kind_of_attribute(name, owner, markup), value);
        text_buffer whole;
        whole(name);
        if (has_value) {
            whole("=\"");
            html_escaper::escape(value, whole);
            whole("\"");
        }
        use(whole.view());
    });
}

/// Where the tag is not known, it is taken for that of the element with the most URLs.
template <class List, class Put>
constexpr void put_attributes(const List& list, Put& put) {
    std::string_view gap;
    html::for_each_attribute(list, element::object, {}, [&](std::string_view whole) {
        put(std::exchange(gap, " "));
        put(whole);
    });
}

template <class List>
constexpr void put_attributes_in_tag(const List& list, const treatment& how,
                                     const markup_rules& markup, writer& out) {
    html::for_each_attribute(list, static_cast<element>(how.attributes_of - 1), markup,
                             [&](std::string_view whole) {
                                 out.at = watcher::of(out.out).put_attribute(out.at, whole);
                             });
}

/// For a value that stands between the attributes of an element.
template <treatment How, unsafe_reason Why, class Markup>
struct attributes_escaper : place_escaper<How, Why> {
    template <has_flavour<text_flavour::attributes> List>
    static constexpr void put_attributes(const List& list, writer& out) {
        html::put_attributes_in_tag(list, How, Markup::rules, out);
    }
};

} // namespace stubble::detail::html
