#pragma once

// The places of XML that `xml_escaper` alone does not serve.

#include <stubble/base/types.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/xml.hpp>
#include <stubble/formats/link_scheme.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/scanner.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::formats {

struct xml_place_escaper : escaper_base {
    template <class Inner>
    static constexpr bool covers = one_of<Inner, html_escaper, xml_escaper>;
};

/// At the start of a link.
struct xml_link_escaper : xml_place_escaper {
    template <class Put>
    static constexpr void escape(std::string_view value, Put& put) {
        const link_scheme start{link_scheme::part::scheme};
        xml_escaper::escape(start.refuses(value) ? link_scheme::stand_in : value, put);
    }
};

/// A CDATA section cannot hold `]]>` or a carriage return, so it is ended and begun again there.
struct cdata_escaper : xml_place_escaper {
    struct rules : xml_rules {
        using special = controls_and_beyond_ascii;

        static constexpr replacement replace(char32_t c) {
            return c == '\t' || c == '\n' ? replacement() : xml_rules::replace(c);
        }
    };

    template <class Put>
    static constexpr void escape(std::string_view value, Put& put) {
        constexpr std::string_view again = "]]><![CDATA[";
        std::size_t done = 0;
        for (std::size_t at = 0; at != value.size(); ++at) {
            if (value[at] != '\r' && (value[at] != '>' || (at != 0 && value[at - 1] != ']')))
                continue;
            scanning::put_replaced<rules>(value.substr(done, at - done), put);
            put(value[at] == '\r' ? std::string_view("]]>&#13;<![CDATA[") : again);
            done = value[at] == '\r' ? at + 1 : at;
        }
        scanning::put_replaced<rules>(value.substr(done), put);
        put(again.substr(0, value.ends_with(']') ? again.size() : 0));
    }
};

/// A comment cannot hold two dashes in a row.
struct xml_comment_escaper : xml_place_escaper {
    template <class Put>
    static constexpr void escape(std::string_view value, Put& put) {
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
};

} // namespace stubble::detail::formats
