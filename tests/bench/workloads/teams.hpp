#pragma once

#include "../baseline.hpp"

#include <stubble/stubble.hpp>

#include <string>
#include <vector>

namespace bench {

struct team {
    std::string name;
    int score;
    bool champion;
};
BOOST_DESCRIBE_STRUCT(team, (), (name, score, champion))

/// Four rows with short names and a condition.
struct teams {
    int year;
    std::vector<team> ranking;

    static teams make(random_bits& random) {
        teams page{static_cast<int>(from_to(random, 1900, 2030)), {}};
        while (page.ranking.size() != 4)
            page.ranking.push_back({make_text(random, from_to(random, 5, 12), 200),
                                    static_cast<int>(random() % 60), random() % 4 == 0});
        return page;
    }

    static constexpr auto in_stubble = STUBBLE(
        "<html><head><title>{{year}}</title></head><body><h1>League {{year}}</h1><ul>"
        "{{#each ranking}}<li class=\"{{#if champion}}champion{{/if}}\"><b>{{name}}</b>: {{score}}"
        "</li>{{/each}}</ul></body></html>");
    static constexpr stubble::fixed_string mustache =
        "<html><head><title>{{year}}</title></head><body><h1>League {{year}}</h1><ul>"
        "{{#ranking}}<li class=\"{{#champion}}champion{{/champion}}\"><b>{{name}}</b>: {{score}}"
        "</li>{{/ranking}}</ul></body></html>";
    static constexpr auto in_beardy = STUBBLE_BEARDY(
        "<html><head><title>{{ year }}</title></head><body><h1>League {{ year }}</h1><ul>"
        "{% ranking %}<li class=\"{% champion %}champion{% . %}\"><b>{{ name }}</b>: {{ score }}"
        "</li>{% . %}</ul></body></html>");
    static constexpr std::string_view inja =
        "<html><head><title>{{ year }}</title></head><body><h1>League {{ year }}</h1><ul>{% for "
        "row in ranking %}<li class=\"{% if row.champion %}champion{% endif %}\"><b>{{ e(row.name) "
        "}}</b>: {{ row.score }}</li>{% endfor %}</ul></body></html>";
    static constexpr std::string_view ctemplate =
        "<html><head><title>{{year}}</title></head><body><h1>League {{year}}</h1><ul>"
        "{{#ranking}}<li class=\"{{#champion}}champion{{/champion}}\"><b>{{name:p}}</b>: {{score}}"
        "</li>{{/ranking}}</ul></body></html>";

    std::string by_hand() const {
        std::string out;
        out.reserve(128 + ranking.size() * 64);
        out.append("<html><head><title>");
        append_number(out, year);
        out.append("</title></head><body><h1>League ");
        append_number(out, year);
        out.append("</h1><ul>");
        for (const team& row : ranking) {
            out.append("<li class=\"");
            if (row.champion)
                out.append("champion");
            out.append("\"><b>");
            append_escaped(out, row.name);
            out.append("</b>: ");
            append_number(out, row.score);
            out.append("</li>");
        }
        out.append("</ul></body></html>");
        return out;
    }

    std::string with_fmt() const {
        fmt_page out;
        out.add(FMT_COMPILE("<html><head><title>{}</title></head><body><h1>League {}</h1><ul>"),
                year, year);
        for (const team& row : ranking)
            out.add(FMT_COMPILE("<li class=\"{}\"><b>"),
                    std::string_view(row.champion ? "champion" : ""))
                .escaped(row.name)
                .add(FMT_COMPILE("</b>: {}</li>"), row.score);
        return out.add(FMT_COMPILE("</ul></body></html>")).str();
    }
};
BOOST_DESCRIBE_STRUCT(teams, (), (year, ranking))

} // namespace bench
