#pragma once

#include "../baseline.hpp"

#include <stubble/stubble.hpp>

#include <string>
#include <vector>

namespace bench {

struct fortune {
    int id;
    std::string message;
};
BOOST_DESCRIBE_STRUCT(fortune, (), (id, message))

/// 13 rows of 30 to 100 bytes, of which 1 in 60 needs escaping.
struct fortunes {
    std::vector<fortune> rows;

    static fortunes make(random_bits& random) {
        fortunes page;
        for (int id = 1; id <= 13; ++id)
            page.rows.push_back({id, make_text(random, 30 + random() % 71, 60)});
        return page;
    }

    static constexpr stubble::fixed_string head =
        "<!DOCTYPE html><html><head><title>Fortunes</title></head><body><table>"
        "<tr><th>id</th><th>message</th></tr>";
    static constexpr auto in_stubble =
        stubble::compile<head +
                         "{{#each rows}}<tr><td>{{id}}</td><td>{{message}}</td></tr>{{/each}}"
                         "</table></body></html>">();
    static constexpr auto mustache =
        head +
        "{{#rows}}<tr><td>{{id}}</td><td>{{message}}</td></tr>{{/rows}}</table></body></html>";
    static constexpr auto in_beardy =
        stubble::compile<head + "{% rows %}<tr><td>{{ id }}</td><td>{{ message }}</td></tr>{% . %}"
                                "</table></body></html>",
                         stubble::dialect::beardy>();
    static constexpr auto inja =
        head + "{% for row in rows %}<tr><td>{{ row.id }}</td><td>{{ e(row.message) }}</td></tr>{% "
               "endfor %}</table></body></html>";
    static constexpr auto ctemplate =
        head +
        "{{#rows}}<tr><td>{{id}}</td><td>{{message:p}}</td></tr>{{/rows}}</table></body></html>";

    std::string by_hand() const {
        std::string out;
        out.reserve(160 + rows.size() * 144);
        out.append(head.view());
        for (const fortune& row : rows) {
            out.append("<tr><td>");
            append_number(out, row.id);
            out.append("</td><td>");
            append_escaped(out, row.message);
            out.append("</td></tr>");
        }
        out.append("</table></body></html>");
        return out;
    }

    std::string with_fmt() const {
        fmt_page out;
        out.buffer.reserve(160 + rows.size() * 144);
        out.buffer.append(head.view());
        for (const fortune& row : rows)
            out.add(FMT_COMPILE("<tr><td>{}</td><td>"), row.id)
                .escaped(row.message)
                .add(FMT_COMPILE("</td></tr>"));
        return out.add(FMT_COMPILE("</table></body></html>")).str();
    }
};
BOOST_DESCRIBE_STRUCT(fortunes, (), (rows))

} // namespace bench
