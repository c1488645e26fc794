#pragma once

// What CommonMark takes for HTML (4.6 and 6.6) or for an autolink (6.5). Each `size_of_...` is
// given text from a `<` on, and returns 0 if no such thing begins there.

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::formats {

constexpr std::string_view after_tag_name(std::string_view text) {
    return text.empty() || !is_letter(text[0])
               ? text
               : without_leading(text, [](char c) { return is_alphanumeric(c) || c == '-'; });
}

/// Takes ` name` or ` name=value` off `text`, and returns whether it began with one.
constexpr bool take_attribute(std::string_view& text) {
    std::string_view rest = without_leading(text, is_space);
    if (rest.size() == text.size() || rest.empty() ||
        (!is_letter(rest[0]) && !contains("_:", rest[0])))
        return false;
    text = without_leading(rest, [](char c) { return is_alphanumeric(c) || contains("_.:-", c); });
    rest = without_leading(text, is_space);
    if (!rest.starts_with('='))
        return true;
    rest = without_leading(rest.substr(1), is_space);
    const bool is_quoted = rest.starts_with('"') || rest.starts_with('\'');
    const std::size_t size = is_quoted
                                 ? find_in(rest, rest[0], 1) + 1
                                 : rest.size() - without_leading(rest, [](char c) {
                                                     return !is_space(c) && !contains("\"'=<>`", c);
                                                 }).size();
    text = size != 0 ? rest.substr(size) : text;
    return size != 0;
}

constexpr std::size_t size_of_tag(std::string_view text) {
    const bool is_end = text.starts_with("</");
    const std::string_view name = text.substr(is_end ? 2 : 1);
    std::string_view rest = after_tag_name(name);
    if (rest.size() == name.size())
        return 0;
    while (!is_end && take_attribute(rest)) {
    }
    rest = without_leading(rest, is_space);
    rest.remove_prefix(!is_end && rest.starts_with("/>") ? 1 : 0);
    return rest.starts_with('>') ? text.size() - rest.size() + 1 : 0;
}

/// What ends the comment, instruction, CDATA section or declaration that `text` begins with.
constexpr std::string_view end_of_section(std::string_view text) {
    return text.starts_with("<!--")                                  ? "-->"
           : text.starts_with("<?")                                  ? "?>"
           : text.starts_with("<![CDATA[")                           ? "]]>"
           : text.size() > 2 && text[1] == '!' && is_letter(text[2]) ? ">"
                                                                     : "";
}

constexpr std::size_t size_of_autolink(std::string_view text) {
    const std::string_view rest = without_leading(text.substr(1), [](char c) {
        return static_cast<unsigned char>(c) > ' ' && c != '<' && c != '>' && c != '\x7F';
    });
    const std::string_view link = text.substr(1, text.size() - rest.size() - 1);
    if (!rest.starts_with('>') || link.empty())
        return 0;
    const std::string_view after_scheme =
        without_leading(link, [](char c) { return is_alphanumeric(c) || contains("+.-", c); });
    const std::size_t scheme_size = link.size() - after_scheme.size();
    if (is_letter(link[0]) && scheme_size >= 2 && scheme_size <= 32 &&
        after_scheme.starts_with(':'))
        return link.size() + 2;
    std::string_view host = without_leading(
        link, [](char c) { return is_alphanumeric(c) || contains(".!#$%&'*+/=?^_`{|}~-", c); });
    if (host.size() == link.size() || !host.starts_with('@'))
        return 0;
    do {
        const std::string_view label = host.substr(1);
        host = without_leading(label, [](char c) { return is_alphanumeric(c) || c == '-'; });
        const std::size_t size = label.size() - host.size();
        if (size == 0 || size > 63 || label[0] == '-' || label[size - 1] == '-')
            return 0;
    } while (host.starts_with('.'));
    return host.empty() ? link.size() + 2 : 0;
}

constexpr bool is_one_of(std::string_view name, std::string_view words) {
    return !name.empty() && start_of_any(hash_with(hash_of_name(name), ','), words) != other_name;
}

inline constexpr std::string_view verbatim_elements = "pre, script, style, textarea,";

/// The first line of a block of HTML.
struct html_block_start {
    /// What a line must hold to end the block. It is empty if a blank line does, and `</` for the
    /// end tag of a verbatim element.
    std::string_view end;

    constexpr explicit html_block_start(std::string_view text) {
        constexpr std::string_view block_elements =
            "address, article, aside, base, basefont, blockquote, body, caption, center, col, "
            "colgroup, dd, details, dialog, dir, div, dl, dt, fieldset, figcaption, figure, "
            "footer, "
            "form, frame, frameset, h1, h2, h3, h4, h5, h6, head, header, hr, html, iframe, "
            "legend, "
            "li, link, main, menu, menuitem, nav, noframes, ol, optgroup, option, p, param, "
            "section, "
            "summary, table, tbody, td, tfoot, th, thead, title, tr, track, ul,";
        if (!text.starts_with('<'))
            return;
        end = end_of_section(text);
        const std::string_view from_name = text.substr(text.starts_with("</") ? 2 : 1);
        const std::string_view rest = after_tag_name(from_name);
        const std::string_view name = from_name.substr(0, from_name.size() - rest.size());
        const bool is_name_whole = rest.empty() || is_space(rest[0]) || rest[0] == '>';
        if (is_name_whole && !text.starts_with("</") && is_one_of(name, verbatim_elements))
            end = "</";
        interrupts_ = !end.empty() || ((is_name_whole || rest.starts_with("/>")) &&
                                       is_one_of(name, block_elements));
        const std::size_t size = size_of_tag(text);
        is_lone_tag_ = size != 0 && without_leading(text.substr(size), is_space).empty();
    }

    constexpr bool is_start(bool is_in_text) const {
        return interrupts_ || (is_lone_tag_ && !is_in_text);
    }

private:
    bool interrupts_ = false;
    bool is_lone_tag_ = false;
};

constexpr bool ends_html_block(std::string_view end, std::string_view line) {
    if (end != "</")
        return end.empty() ? line.empty() : contains(line, end);
    for (std::size_t at = find_in(line, end); at != not_found; at = find_in(line, end)) {
        line.remove_prefix(at + end.size());
        const std::string_view rest = after_tag_name(line);
        if (rest.starts_with('>') &&
            is_one_of(line.substr(0, line.size() - rest.size()), verbatim_elements))
            return true;
    }
    return false;
}

} // namespace stubble::detail::formats
