#pragma once

// XML (w3.org/TR/xml, chapters 2 and 3), with the links and scripts of SVG. It also reads the HTML
// in Markdown, so it recovers from what only HTML allows.

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/escapes/json.hpp>
#include <stubble/escapes/xml.hpp>
#include <stubble/formats/link_scheme.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/writing/stream_writer.hpp>
#include <stubble/formats/xml_escapers.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stubble::detail::formats {

/// The production "Name" of 2.3, or its rest, without the colon that would change the namespace.
constexpr bool is_xml_name(std::string_view text, bool is_start) {
    for (std::size_t at = 0; at != text.size(); is_start = false) {
        const auto [c, size] = decode_utf8(text, at);
        const bool is_letter_of_name =
            c < 0x80 ? is_letter(text[at]) || c == '_'
                     : (c >= 0xC0 && c < 0x2000 && c != 0xD7 && c != 0xF7 && c != 0x37E &&
                        (!is_start || c < 0x300 || c > 0x36F)) ||
                           (c > 0x3000 && c < 0xD800);
        if (!is_letter_of_name && (is_start || (!is_digit(text[at]) && c != '-' && c != '.')))
            return false;
        at += size;
    }
    return true;
}

struct xml_reading : format_reading {
    using escapers = types<xml_escaper, xml_link_escaper, cdata_escaper, xml_comment_escaper>;
    enum escaper : unsigned char { as_text, at_link, in_cdata, in_comment };

    enum class part : unsigned char {
        text,
        value,
        cdata,
        comment,
        instruction,
        declaration, // after `<!`, as long as it is no comment or CDATA section
        target,      // the name of an instruction
        tag_open,
        tag_name,
        between,
        name,
        after_name,
        before_value,
    };

    part in{};
    /// Of the attribute, or within a declaration.
    char quote = 0;
    /// How much has been seen of what ends the comment, the section or the tag.
    unsigned char closing = 0;
    bool is_in_reference = false;
    /// Only `]` has been read since a value.
    bool follows_value = false;
    /// The latest character makes the document invalid.
    bool is_broken = false;
    bool is_end_tag = false;
    bool is_script_tag = false;
    bool is_in_script = false;
    bool is_handler = false;
    /// In a script of any kind, the quote that seems to be open.
    char script_quote = 0;
    /// Without its prefix.
    name_hash name = 0;
    link_scheme link = {};
    /// A value may have begun the link's scheme.
    bool is_scheme_open = false;

    static constexpr const char* conflict =
        "stubble: this value and the text beside it would change the structure of the XML, or make "
        "a script";

    constexpr bool operator==(const xml_reading&) const = default;

    constexpr void read(char c) {
        is_broken = false;
        if (in <= part::value)
            read_content(c);
        else if (in <= part::instruction)
            read_section(c);
        else if (in == part::declaration)
            read_declaration(c);
        else if (in == part::target)
            read_target(c);
        else
            read_tag(c);
    }

    constexpr void pass_value() {
        if (in == part::before_value) {
            in = part::value;
        } else if (in >= part::target) {
            in = in == part::target ? in : in <= part::tag_name ? part::tag_name : part::name;
            name = other_name;
        }
        is_scheme_open = is_scheme_open || (link.in != link_scheme::part::settled && !is_code());
        link = is_code() ? link : link_scheme{};
        follows_value = in == part::text;
        closing = 0;
        is_broken = false;
    }

    constexpr placement where() const {
        const auto quoting = static_cast<unsigned char>(in == part::target    ? part::instruction
                                                        : in < part::tag_open ? in
                                                                              : part::tag_open);
        if (is_code() || is_in_reference || in == part::declaration || in == part::before_value ||
            (in == part::value && quote == 0))
            return {certainty::unknown, as_text, quoting};
        if (link == link_scheme{link_scheme::part::scheme})
            return {certainty::direct, at_link, quoting};
        const bool is_direct = in < part::target && link.in == link_scheme::part::settled &&
                               !is_scheme_open && closing < (in == part::text ? 2 : 1);
        return {is_direct ? certainty::direct : certainty::watched,
                in == part::cdata     ? in_cdata
                : in == part::comment ? in_comment
                                      : as_text,
                quoting};
    }

    constexpr bool admits(std::string_view text) const {
        if (is_code() && script_quote == 0)
            return is_json_literal(text);
        if (in == part::declaration && quote == 0)
            return !text.empty() && is_xml_name(text, true);
        if (in == part::declaration && text.starts_with("http"))
            text.remove_prefix(find_in(text.substr(0, 6), ':') + 1);
        return is_harmless(text) && (!text.empty() || quote != 0 || script_quote != 0) &&
               (!is_in_reference ||
                (!text.empty() && without_leading(text, is_alphanumeric).empty()));
    }

    constexpr unsigned structure() const {
        return where().quoting * 4U + (is_code() ? 2U : 0U) + (is_broken ? 1U : 0U);
    }

    static constexpr bool passes_over(value_class /*kind*/) { return false; }
    constexpr bool has_left(const xml_reading& /*meant*/) const { return is_broken; }

    template <class Put>
    constexpr void put_value(value_class /*kind*/, std::string_view text, Put& out) const {
        if (in >= part::target &&
            (!formats::is_xml_name(text, name == 0 || in == part::after_name) ||
             (text.empty() && in == part::tag_open)))
            raise_error("stubble: the value stands in the name of an element or attribute, and is "
                        "no name in XML");
        if (in == part::cdata)
            cdata_escaper::escape(text, out);
        else if (in == part::comment)
            xml_comment_escaper::escape(text, out);
        else
            xml_escaper::escape(link.refuses(text) ? link_scheme::stand_in : text, out);
    }

    constexpr bool is_code() const {
        return is_in_script || (in == part::value && (is_handler || link.runs_script()));
    }

private:
    constexpr void move_to(part next) {
        const bool is_in_tag = next > part::tag_open;
        xml_reading moved{*this, next};
        moved.is_end_tag = is_end_tag && is_in_tag;
        moved.is_script_tag = is_script_tag && is_in_tag;
        moved.is_in_script = is_in_script;
        *this = moved;
    }

    constexpr void read_content(char c) {
        if (in == part::text ? c == '<' : quote != 0 ? c == quote : is_space(c) || c == '>') {
            const bool ends_tag = in == part::value && quote == 0 && c == '>';
            move_to(in == part::text ? part::tag_open : part::between);
            if (ends_tag)
                read_tag(c);
            return;
        }
        is_in_reference = c == '&' || (is_in_reference && (is_alphanumeric(c) || c == '#'));
        script_quote = is_code() ? quote_after(script_quote, c) : '\0';
        if (in == part::text)
            return read_brackets(c);
        c == '&' ? link.read_reference() : link.read(c);
        needs_watcher = needs_watcher || (is_scheme_open && !contains("/?#.", c));
        is_scheme_open = false;
    }

    /// Text must not hold `]]>`.
    constexpr void read_brackets(char c) {
        needs_watcher = needs_watcher || (follows_value && c == '>');
        follows_value = follows_value && c == ']';
        is_broken = c == '>' && closing == 2;
        closing = c != ']' ? 0 : closing == 0 ? 1 : 2;
    }

    constexpr void read_section(char c) {
        const char mark = in == part::cdata ? ']' : in == part::comment ? '-' : '?';
        const unsigned char needed = in == part::instruction ? 1 : 2;
        if (c == '>' && closing == needed)
            return move_to(part::text);
        is_broken = in == part::comment && closing == needed;
        script_quote = is_in_script ? quote_after(script_quote, c) : '\0';
        closing = c != mark ? 0 : closing == 0 ? 1 : needed;
    }

    constexpr void read_target(char c) {
        name = other_name;
        if (is_space(c) || c == '?') {
            move_to(part::instruction);
            read_section(c);
        }
    }

    /// The declarations within a doctype's brackets are read as if they stood in text.
    constexpr void read_declaration(char c) {
        name = start_of_any(hash_with(name, c), "-- [cdata[");
        quote = quote_after(quote, c);
        if (name == "--"_name || name == "[cdata["_name)
            move_to(name == "--"_name ? part::comment : part::cdata);
        else if (quote == 0 && name == other_name && (c == '>' || c == '['))
            move_to(part::text);
    }

    constexpr void read_tag(char c) {
        const bool is_in_name = is_alphanumeric(c) || contains("_-.:", c) || (c & 0x80) != 0;
        if (in == part::tag_open && (!is_in_name || is_digit(c))) {
            read_tag_open(c);
        } else if (in == part::before_value && !is_space(c) && c != '>') {
            in = part::value;
            quote = c == '"' || c == '\'' ? c : '\0';
        } else if (is_in_name) {
            read_name(c);
        } else {
            end_name(c);
        }
    }

    constexpr void read_tag_open(char c) {
        if (c == '/' || c == '<')
            is_end_tag = c == '/';
        else
            move_to(c == '!' ? part::declaration : c == '?' ? part::target : part::text);
        is_broken = in == part::text;
    }

    constexpr void read_name(char c) {
        constexpr std::string_view known =
            "script href src srcdoc once one online only ongoing onboarding ontology";
        if (in != part::tag_name && in != part::name) {
            in = in == part::tag_open ? part::tag_name : part::name;
            name = 0;
            is_handler = false;
        }
        name = c == ':' ? 0 : start_of_any(hash_with(name, c), known);
        is_handler = c != ':' && (is_handler || (in == part::name && name == "on"_name));
        closing = 0;
    }

    constexpr void end_name(char c) {
        if (in == part::tag_name)
            is_script_tag = std::exchange(name, 0) == "script"_name;
        if (c == '>') {
            is_in_script = is_script_tag ? !is_end_tag && closing == 0 : is_in_script;
            move_to(part::text);
        } else if (c == '=') {
            is_broken = in != part::name && in != part::after_name;
            // An ordinary word that begins with `on` still has its name here.
            is_handler = (is_handler && name == other_name) || name == "srcdoc"_name;
            link = {name == "href"_name || name == "src"_name ? link_scheme::part::scheme
                                                              : link_scheme::part::settled};
            in = part::before_value;
            name = 0;
        } else {
            in = in == part::tag_name ? part::between : in == part::name ? part::after_name : in;
            closing = c == '/' ? 1 : 0;
        }
    }
};

template <>
struct format_of<xml_escaper> {
    using reading = xml_reading;
    using writer = stream_writer<reading>;
};

} // namespace stubble::detail::formats
