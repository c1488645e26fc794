#pragma once

#include "../baseline.hpp"

#include <stubble/stubble.hpp>

#include <string>
#include <vector>

namespace bench {

/// 100 x 100 small integers.
struct table {
    std::vector<std::vector<int>> rows;

    static table make(random_bits& random) {
        table page{std::vector(100, std::vector<int>(100))};
        for (std::vector<int>& row : page.rows)
            for (int& cell : row)
                cell = static_cast<int>(random() % 100);
        return page;
    }

    static constexpr auto in_stubble = STUBBLE(
        "<table>{{#each rows}}<tr>{{#each this}}<td>{{this}}</td>{{/each}}</tr>{{/each}}</table>");
    static constexpr stubble::fixed_string mustache =
        "<table>{{#rows}}<tr>{{#.}}<td>{{.}}</td>{{/.}}</tr>{{/rows}}</table>";
    static constexpr auto in_beardy =
        STUBBLE_BEARDY("<table>{% rows %}<tr>{% * %}<td>{{ * }}</td>{% . %}</tr>{% . %}</table>");
    static constexpr std::string_view inja =
        "<table>{% for row in rows %}<tr>{% for cell in row %}<td>{{ cell }}</td>{% endfor "
        "%}</tr>{% endfor %}</table>";
    static constexpr std::string_view ctemplate =
        "<table>{{#rows}}<tr>{{#item}}<td>{{item}}</td>{{/item}}</tr>{{/rows}}</table>";

    std::string by_hand() const {
        std::string out;
        out.reserve(16 + rows.size() * 1216);
        out.append("<table>");
        for (const std::vector<int>& row : rows) {
            out.append("<tr>");
            for (const int cell : row) {
                out.append("<td>");
                append_number(out, cell);
                out.append("</td>");
            }
            out.append("</tr>");
        }
        out.append("</table>");
        return out;
    }

    std::string with_fmt() const {
        fmt_page out;
        out.buffer.reserve(16 + rows.size() * 1216);
        out.add(FMT_COMPILE("<table>"));
        for (const std::vector<int>& row : rows) {
            out.add(FMT_COMPILE("<tr>"));
            for (const int cell : row)
                out.add(FMT_COMPILE("<td>{}</td>"), cell);
            out.add(FMT_COMPILE("</tr>"));
        }
        return out.add(FMT_COMPILE("</table>")).str();
    }
};
BOOST_DESCRIBE_STRUCT(table, (), (rows))

} // namespace bench
