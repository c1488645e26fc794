#pragma once

#include "../baseline.hpp"

#include <stubble/stubble.hpp>

#include <string>

namespace bench {

/// 64 KiB of text, of which 1 byte in 200 needs escaping.
struct article {
    std::string title;
    std::string body;

    static article make(random_bits& random, unsigned one_in = 200) {
        return {"Fish & chips", make_text(random, std::size_t{64} * 1024, one_in)};
    }

    static constexpr stubble::fixed_string mustache =
        "<article><h1>{{title}}</h1><p>{{body}}</p></article>";
    static constexpr auto in_stubble = stubble::compile<mustache>();
    static constexpr auto in_beardy = stubble::compile<mustache, stubble::dialect::beardy>();
    static constexpr std::string_view inja =
        "<article><h1>{{ e(title) }}</h1><p>{{ e(body) }}</p></article>";
    static constexpr std::string_view ctemplate =
        "<article><h1>{{title:p}}</h1><p>{{body:p}}</p></article>";

    std::size_t likely_size() const { return 64 + title.size() + body.size() + body.size() / 8; }

    std::string by_hand() const {
        std::string out;
        out.reserve(likely_size());
        out.append("<article><h1>");
        append_escaped(out, title);
        out.append("</h1><p>");
        append_escaped(out, body);
        out.append("</p></article>");
        return out;
    }

    std::string with_fmt() const {
        fmt_page out;
        out.buffer.reserve(likely_size());
        out.add(FMT_COMPILE("<article><h1>")).escaped(title).add(FMT_COMPILE("</h1><p>"));
        return out.escaped(body).add(FMT_COMPILE("</p></article>")).str();
    }
};
BOOST_DESCRIBE_STRUCT(article, (), (title, body))

} // namespace bench
