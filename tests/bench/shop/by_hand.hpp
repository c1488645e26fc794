#pragma once

// The page of views.hpp, with the checks that its places need.

#include "../appends.hpp"
#include "data.hpp"

#include <charconv>
#include <cstddef>
#include <string>

namespace bench {

inline void append_header(std::string& out, const checkout& data) {
    out.append("<header class=\"flex items-center justify-between border-b\">\n"
               "<a class=\"text-2xl font-serif\" href=\"");
    append_url(out, data.site.base);
    out.append("/\">");
    append_escaped(out, data.site.name);
    out.append("</a>\n"
               "<nav aria-label=\"Departments\"><ul class=\"flex gap-4\">");
    for (const auto& entry : data.site.menu) {
        out.append("<li><a href=\"");
        append_url(out, entry.url);
        out.append("\"");
        if (entry.is_current) {
            out.append(" aria-current=\"page\"");
        }
        out.append(">");
        append_escaped(out, entry.label);
        out.append("</a></li>");
    }
    out.append("</ul></nav>\n"
               "<form role=\"search\" action=\"/search\"><input name=\"q\" value=\"");
    append_escaped(out, data.query);
    out.append("\" placeholder=\"Title or author\"></form>\n"
               "<a class=\"account\" href=\"/customers/");
    append_number(out, data.user.id);
    out.append("\"><img src=\"");
    append_url(out, data.user.avatar);
    out.append(R"(" alt="" width="32" height="32">)");
    append_escaped(out, data.user.name);
    if (data.user.is_member) {
        out.append(" <b>");
        append_number(out, data.user.points);
        out.append(" points</b>");
    }
    out.append("</a>\n"
               "</header>");
}

inline void append_footer(std::string& out, const checkout& data) {
    out.append("<footer class=\"mt-12 border-t py-6 text-sm\">\n"
               "<ul class=\"flex gap-4\">");
    for (const auto& entry : data.site.legal) {
        out.append(R"(<li><a rel="nofollow" href=")");
        append_url(out, entry.url);
        out.append("\">");
        append_escaped(out, entry.label);
        out.append("</a></li>");
    }
    out.append("</ul>\n"
               "<p>&copy; ");
    append_number(out, data.site.year);
    out.append(" ");
    append_escaped(out, data.site.name);
    out.append(". Questions? Write to <a href=\"mailto:");
    append_address_part(out, data.site.email);
    out.append("\">");
    append_escaped(out, data.site.email);
    out.append("</a>.</p>\n"
               "</footer>");
}

inline void append_address(std::string& out, const postal_address& place) {
    out.append("<address class=\"rounded border p-3 not-italic\"><b>");
    append_escaped(out, place.recipient);
    out.append("</b><br>");
    append_escaped(out, place.street);
    out.append("<br>");
    append_escaped(out, place.postcode);
    out.append(" ");
    append_escaped(out, place.town);
    if (place.note) {
        out.append("<br><i>");
        append_escaped(out, *place.note);
        out.append("</i>");
    }
    out.append("</address>");
}

inline void append_book(std::string& out, const checkout& data, const book& item) {
    out.append(R"(<article class="book rounded shadow" id="book-)");
    append_number(out, item.id);
    out.append("\" style=\"border-color: ");
    append_style(out, item.colour);
    out.append("\">\n"
               "<a href=\"");
    append_url(out, data.site.base);
    append_path(out, item.path);
    out.append("\"><img src=\"");
    append_url(out, data.site.assets);
    out.append("/covers/");
    append_component(out, item.cover);
    out.append("\" alt=\"The cover of ");
    append_escaped(out, item.title);
    out.append("\" loading=\"lazy\"></a>\n"
               "<h3 class=\"font-serif text-lg\">");
    append_escaped(out, item.title);
    out.append("</h3>\n"
               "<p class=\"author\">by <a href=\"/search?author=");
    append_component(out, item.author);
    out.append("\">");
    append_escaped(out, item.author);
    out.append("</a></p>\n"
               "<p class=\"blurb text-stone-600\">");
    append_escaped(out, item.blurb);
    out.append("</p>\n"
               "<p class=\"price\">");
    append_number(out, item.price, std::chars_format::fixed, 2);
    out.append(" EUR, ");
    if (item.stock > 0) {
        append_number(out, item.stock);
        out.append(" on the shelf");
    } else {
        out.append("being reprinted");
    }
    out.append("</p>\n"
               "<ul class=\"genres flex gap-2\">");
    for (const auto& genre : item.genres) {
        out.append("<li><a href=\"/genres/");
        append_component(out, genre);
        out.append("\">");
        append_escaped(out, genre);
        out.append("</a></li>");
    }
    out.append("</ul>\n"
               "</article>");
}

inline void append_main(std::string& out, const checkout& data) {
    out.append("\n"
               "<h1 class=\"my-6 font-serif text-4xl\">Your basket</h1>\n");
    for (const auto& warning : data.warnings) {
        out.append(R"(<p class="rounded bg-amber-100 p-2" role="status">)");
        append_escaped(out, warning);
        out.append("</p>");
    }
    out.append("\n"
               "<table class=\"w-full\">\n"
               "<thead><tr><th scope=\"col\">Line</th><th scope=\"col\">Title</th><th "
               "scope=\"col\">Copies</th><th scope=\"col\">Each</th><th "
               "scope=\"col\">Amount</th></tr></thead>\n"
               "<tbody>");
    std::size_t index = 0;
    for (const auto& line : data.cart.lines) {
        out.append("\n"
                   "<tr class=\"line");
        if (line.is_wrapped) {
            out.append(" wrapped");
        }
        out.append("\" data-book=\"");
        append_number(out, line.id);
        out.append("\"><td>");
        append_number(out, index++);
        out.append("</td><td><a href=\"");
        append_url(out, data.site.base);
        append_path(out, line.path);
        out.append("\">");
        append_escaped(out, line.title);
        out.append("</a></td>\n"
                   "<td><input type=\"number\" name=\"copies\" min=\"0\" value=\"");
        append_number(out, line.quantity);
        out.append("\"></td><td>");
        append_number(out, line.price, std::chars_format::fixed, 2);
        out.append("</td><td>");
        append_number(out, line.total, std::chars_format::fixed, 2);
        out.append("</td></tr>\n");
    }
    if (data.cart.lines.empty()) {
        out.append("<tr><td colspan=\"5\">Nothing here yet.</td></tr>");
    }
    out.append("</tbody>\n"
               "<tfoot>\n"
               "<tr><th scope=\"row\" colspan=\"4\">Books</th><td>");
    append_number(out, data.cart.goods, std::chars_format::fixed, 2);
    out.append("</td></tr>\n"
               "<tr><th scope=\"row\" colspan=\"4\">Postage");
    if (data.cart.voucher) {
        out.append(" with the voucher ");
        append_escaped(out, *data.cart.voucher);
    }
    out.append("</th><td>");
    append_number(out, data.cart.postage, std::chars_format::fixed, 2);
    out.append("</td></tr>\n"
               "<tr class=\"font-bold\"><th scope=\"row\" colspan=\"4\">To pay</th><td>");
    append_number(out, data.cart.total, std::chars_format::fixed, 2);
    out.append("</td></tr>\n"
               "</tfoot>\n"
               "</table>\n"
               "<div class=\"my-6 grid grid-cols-2 gap-4\">\n"
               "<section><h2>Send to</h2>");
    append_address(out, data.cart.delivery);
    out.append("</section>\n"
               "<section><h2>Invoice to</h2>");
    append_address(out, data.cart.invoice);
    out.append("</section>\n"
               "</div>\n"
               "<form method=\"post\" action=\"/customers/");
    append_number(out, data.user.id);
    out.append(R"(/orders"><input type="hidden" name="token" value=")");
    append_escaped(out, data.token);
    out.append("\">\n"
               "<button class=\"rounded bg-stone-900 px-4 py-2 text-white\">Order for ");
    append_number(out, data.cart.total, std::chars_format::fixed, 2);
    out.append(" EUR</button></form>\n"
               "<h2 class=\"mt-10 font-serif text-2xl\">Readers also chose</h2>\n"
               "<div class=\"grid grid-cols-3 gap-6\">");
    for (const auto& item : data.suggestions) {
        append_book(out, data, item);
    }
    out.append("</div>\n");
}

inline std::string checkout_by_hand(const checkout& data) {
    std::string out;
    out.reserve(4096 + (data.cart.lines.size() * 320) + (data.suggestions.size() * 960));
    out.append("<!doctype html>\n"
               "<html lang=\"");
    append_escaped(out, data.site.language);
    out.append("\">\n"
               "<head>\n"
               "<meta charset=\"utf-8\">\n"
               "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
               "<title>Basket of ");
    append_escaped(out, data.user.name);
    out.append(" | ");
    append_escaped(out, data.site.name);
    out.append("</title>\n"
               "<link rel=\"stylesheet\" href=\"");
    append_url(out, data.site.assets);
    out.append("/css/site.css\">\n"
               "<style>:root { --accent: ");
    append_style(out, data.site.accent);
    out.append("; }</style>\n"
               "</head>\n"
               "<body class=\"min-h-screen bg-stone-50 text-stone-900\">\n");
    append_header(out, data);
    out.append("\n"
               "<main id=\"content\" class=\"mx-auto max-w-5xl px-4\">");
    append_main(out, data);
    out.append("</main>\n");
    append_footer(out, data);
    out.append("\n"
               "<script>window.visitor = {id: ");
    append_number(out, data.user.id);
    out.append(", name: \"");
    append_script_string(out, data.user.name);
    out.append("\"};</script>\n"
               "</body>\n"
               "</html>\n");
    return out;
}

} // namespace bench
