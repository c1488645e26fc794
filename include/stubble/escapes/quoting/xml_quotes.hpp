#pragma once

// The places of XML that `xml_escaper` alone does not serve: CDATA sections, comments, and the
// links and scripts of SVG.

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/quoting/quote_plan.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/escapes/xml.hpp>
#include <stubble/html/links/url_check.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/scanner.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline escapes {

/// Whether `url` has a scheme that runs script, or could end one that a value before it began.
constexpr bool may_run_script(std::string_view url, bool is_whole) {
    name_hash scheme = 0;
    std::size_t at = 0;
    for (; at != url.size() && (is_letter(url[at]) || static_cast<unsigned char>(url[at]) <= ' ');
         ++at)
        scheme = is_letter(url[at]) ? hash_with(scheme, url[at]) : scheme;
    if (at != url.size() && url[at] != ':')
        return false;
    if (at != url.size() && scheme == "data"_name)
        return !html::is_bitmap(url.substr(at + 1)) &&
               (contains(url.substr(0, find_in(url, ',')), "ml") || !is_whole);
    for (const std::string_view known : {"javascript", "vbscript"})
        for (std::size_t start = 0; start <= (is_whole || at == url.size() ? 0 : known.size());
             ++start)
            if (hash_of_name(known.substr(start)) == scheme)
                return true;
    return false;
}

struct xml_format : quote_format {
    enum mode : unsigned char { text, tag, double_, single, cdata, comment, script };
    enum place : unsigned char { in_text, in_attribute, at_link, in_link, in_cdata, in_comment };

    /// `recent` is the name being read, or the characters that may end a section. In an attribute,
    /// `last` is `u` at the start of a link, `s` within its scheme, and `j` in a script.
    static constexpr void read(quote_state& at, char c) {
        if (at.mode == cdata || at.mode == comment)
            read_section(at, c);
        else if (at.mode == double_ || at.mode == single)
            read_value(at, c);
        else if (at.mode == tag)
            read_tag(at, c);
        else if (c == '<')
            at = {tag, at.mode, 0, '<', 0, at.is_lost};
    }

    static constexpr void pass_value(quote_state& at) {
        at.last = at.last == 'u' ? 's' : at.last == 's' || at.last == 'j' ? at.last : '\0';
        at.recent = at.mode == tag ? other_name : 0;
    }

    static constexpr std::uint64_t place_of(const quote_state& at) {
        if (at.mode == script || (at.mode != tag && at.last == 'j'))
            return unknown_place;
        if (at.mode == double_ || at.mode == single)
            return at.last == 'u' ? at_link : at.last == '\0' ? in_attribute : in_link;
        return at.mode == cdata     ? in_cdata
               : at.mode == comment ? in_comment
               : at.mode == tag     ? in_attribute
                                    : in_text;
    }

    template <std::uint64_t Place>
    struct quoted : xml_escaper {
        static constexpr bool writes_one_value = Place == in_attribute;
        static constexpr bool spares_markup = false;
        static constexpr bool spares_safe_ascii = Place == in_attribute;

        template <class Inner>
        static constexpr bool covers = one_of<Inner, html_escaper, xml_escaper>;

        template <class Put>
        static constexpr void escape(std::string_view value, Put& put) {
            if constexpr (Place == in_cdata)
                put_cdata(value, put);
            else if constexpr (Place == in_comment)
                put_comment(value, put);
            else
                xml_escaper::escape(Place != in_attribute && may_run_script(value, Place == at_link)
                                        ? html::blocked_url
                                        : value,
                                    put);
        }
    };

    static constexpr std::size_t place_count = in_comment + 1;

    template <std::uint64_t Place>
    using escaper =
        std::conditional_t<Place == in_text || Place == unknown_place, xml_escaper, quoted<Place>>;

private:
    /// In `word`, for an attribute whose name begins with `on`.
    static constexpr name_hash is_handler = 1;

    struct cdata_rules : xml_rules {
        using special = controls_and_beyond_ascii;

        static constexpr replacement replace(char32_t c) {
            return c == '\t' || c == '\n' ? replacement() : xml_rules::replace(c);
        }
    };

    /// A section cannot hold `]]>` or a carriage return, so it is ended and begun again there.
    template <class Put>
    static constexpr void put_cdata(std::string_view value, Put& put) {
        constexpr std::string_view again = "]]><![CDATA[";
        std::size_t done = 0;
        for (std::size_t at = 0; at != value.size(); ++at) {
            if (value[at] != '\r' && (value[at] != '>' || (at != 0 && value[at - 1] != ']')))
                continue;
            scanning::put_replaced<cdata_rules>(value.substr(done, at - done), put);
            put(value[at] == '\r' ? std::string_view("]]>&#13;<![CDATA[") : again);
            done = value[at] == '\r' ? at + 1 : at;
        }
        scanning::put_replaced<cdata_rules>(value.substr(done), put);
        put(again.substr(0, value.ends_with(']') ? again.size() : 0));
    }

    /// A comment cannot hold two dashes in a row.
    template <class Put>
    static constexpr void put_comment(std::string_view value, Put& put) {
        std::size_t done = 0;
        for (std::size_t at = 0; at != value.size(); ++at) {
            if (value[at] != '-' || (at != 0 && at + 1 != value.size() && value[at - 1] != '-'))
                continue;
            scanning::put_replaced<xml_rules>(value.substr(done, at - done), put);
            put(std::string_view("&#45;"));
            done = at + 1;
        }
        scanning::put_replaced<xml_rules>(value.substr(done), put);
    }

    static constexpr void read_section(quote_state& at, char c) {
        if (c == '>' && at.recent >= 2)
            at = {static_cast<unsigned char>(at.stack), 0, 0, 0, 0, at.is_lost};
        else
            at.recent = c != (at.mode == cdata ? ']' : '-') ? 0 : at.recent == 0 ? 1 : 2;
    }

    static constexpr void read_value(quote_state& at, char c) {
        if (c == (at.mode == single ? '\'' : '"'))
            at = {tag, at.stack, 0, 0, 0, at.is_lost};
        else if (at.last != 'j' && at.last != '\0' && !is_space(c))
            at.last = is_letter(c) ? 's' : '\0';
    }

    static constexpr void read_name(quote_state& at, char c) {
        if (at.last == ' ')
            at.recent = at.word = 0;
        at.recent = hash_with(at.recent, c);
        at.word = at.last != '<' && at.recent == "on"_name ? is_handler : at.word;
        at.last = at.last == '<' ? '<' : '\0';
        if (at.recent == "![cdata["_name || at.recent == "!--"_name)
            at = {at.recent == "!--"_name ? comment : cdata, at.stack, 0, 0, 0, at.is_lost};
    }

    static constexpr char start_of_value(const quote_state& at) {
        return at.word == is_handler                                 ? 'j'
               : at.recent == "href"_name || at.recent == "src"_name ? 'u'
                                                                     : '\0';
    }

    /// `stack` is the mode after the tag. `last` is `<` in the tag's own name.
    static constexpr void read_tag(quote_state& at, char c) {
        if (is_alphanumeric(c) || c == '!' || c == '[' || c == '-')
            return read_name(at, c);
        if (at.last == '<')
            at.stack = at.recent == "script"_name ? script : text;
        if (c == '>')
            at = {at.last == '/' ? static_cast<unsigned char>(text)
                                 : static_cast<unsigned char>(at.stack),
                  0,
                  0,
                  0,
                  0,
                  at.is_lost};
        else if (c == '"' || c == '\'')
            at = {c == '"' ? double_ : single, at.stack, 0, start_of_value(at), 0, at.is_lost};
        else
            at.last = c == '/' ? '/' : ' ';
    }
};

template <>
struct format_of<xml_escaper> : std::type_identity<xml_format> {};

} // namespace stubble::detail::inline escapes
