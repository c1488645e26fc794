#pragma once

#include "../baseline.hpp"

#include <stubble/stubble.hpp>

#include <string>
#include <vector>

namespace bench {

struct invoice_line {
    std::string product;
    int quantity;
    double price;
    bool taxed;
};
BOOST_DESCRIBE_STRUCT(invoice_line, (), (product, quantity, price, taxed))

/// 50 rows of text, an integer, a double and a condition.
struct invoice {
    std::string customer;
    std::vector<invoice_line> lines;

    static invoice make(random_bits& random, std::size_t line_count = 50) {
        invoice page{"Smith & Daughters", {}};
        while (page.lines.size() != line_count)
            page.lines.push_back(
                {make_text(random, 8 + random() % 17, 200), static_cast<int>(1 + random() % 20),
                 static_cast<double>(50 + random() % 50'000) / 100, random() % 3 == 0});
        return page;
    }

    static constexpr auto in_stubble = STUBBLE(
        "<h1>Invoice for {{customer}}</h1><table>{{#each lines}}<tr><td>{{product}}</td><td>"
        "{{quantity}}</td><td>{{price}}{{#if taxed}} + tax{{/if}}</td></tr>{{/each}}</table>");
    static constexpr stubble::fixed_string mustache =
        "<h1>Invoice for {{customer}}</h1><table>{{#lines}}<tr><td>{{product}}</td><td>"
        "{{quantity}}</td><td>{{price}}{{#taxed}} + tax{{/taxed}}</td></tr>{{/lines}}</table>";
    static constexpr auto in_beardy = STUBBLE_BEARDY(
        "<h1>Invoice for {{ customer }}</h1><table>{% lines %}<tr><td>{{ product }}</td><td>"
        "{{ quantity }}</td><td>{{ price }}{% taxed %} + tax{% . %}</td></tr>{% . %}</table>");
    static constexpr std::string_view inja =
        "<h1>Invoice for {{ e(customer) }}</h1><table>{% for line in lines %}<tr><td>{{ "
        "e(line.product) }}</td><td>{{ line.quantity }}</td><td>{{ line.price }}{% if line.taxed "
        "%} + tax{% endif %}</td></tr>{% endfor %}</table>";
    static constexpr std::string_view ctemplate =
        "<h1>Invoice for {{customer:p}}</h1><table>{{#lines}}<tr><td>{{product:p}}</td><td>"
        "{{quantity}}</td><td>{{price}}{{#taxed}} + tax{{/taxed}}</td></tr>{{/lines}}</table>";

    std::string by_hand() const {
        std::string out;
        out.reserve(96 + lines.size() * 80);
        out.append("<h1>Invoice for ");
        append_escaped(out, customer);
        out.append("</h1><table>");
        for (const invoice_line& line : lines) {
            out.append("<tr><td>");
            append_escaped(out, line.product);
            out.append("</td><td>");
            append_number(out, line.quantity);
            out.append("</td><td>");
            append_number(out, line.price);
            if (line.taxed)
                out.append(" + tax");
            out.append("</td></tr>");
        }
        out.append("</table>");
        return out;
    }

    std::string with_fmt() const {
        fmt_page out;
        out.buffer.reserve(96 + lines.size() * 80);
        out.add(FMT_COMPILE("<h1>Invoice for ")).escaped(customer).add(FMT_COMPILE("</h1><table>"));
        for (const invoice_line& line : lines)
            out.add(FMT_COMPILE("<tr><td>"))
                .escaped(line.product)
                .add(FMT_COMPILE("</td><td>{}</td><td>{}{}</td></tr>"), line.quantity, line.price,
                     std::string_view(line.taxed ? " + tax" : ""));
        return out.add(FMT_COMPILE("</table>")).str();
    }
};
BOOST_DESCRIBE_STRUCT(invoice, (), (customer, lines))

} // namespace bench
