// What `contextual_html` costs in links, styles and scripts. Each has a time `ours`, and a time
// `base` under `html`, and the report gives their ratio.

#include "contest.hpp"
#include "rows.hpp"
#include "workloads.hpp"

#include <stubble/stubble.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace bench {

struct parts_of_link {
    std::string base;
    std::string path;
    std::string url = base + path;
};
BOOST_DESCRIBE_STRUCT(parts_of_link, (), (base, path, url))

struct parts_of_row {
    std::string base;
    std::string word;
    std::string colour;
};
BOOST_DESCRIBE_STRUCT(parts_of_row, (), (base, word, colour))

namespace {

namespace escape = stubble::escape;

/// Both escapes write the same, unless `contextual_html` has to percent-encode.
template <stubble::fixed_string Row, class Pool>
void enter_place(const std::string& name, const Pool& pool, bool encodes = false) {
    constexpr auto ours = each_row<Row>.with(escape::contextual_html);
    constexpr auto base = each_row<Row>.with(escape::html);
    for (const auto& page : *pool)
        require(encodes ? ours(page).size() >= base(page).size() : ours(page) == base(page), name);
    enter_unchecked(name + "/ours", pool, ours);
    enter_unchecked(name + "/base", pool, base);
}

/// In a shape, `w` stands for a word and `9` for a number, within braces.
std::string make_like(random_bits& random, std::string_view shape) {
    std::string text;
    for (std::size_t at = 0; at != shape.size(); ++at) {
        if (shape[at] != '{')
            text += shape[at];
        else
            text += shape[at + 1] == 'w' ? make_word(random, 3, 10)
                                         : std::to_string(random() % 100'000);
        at += shape[at] == '{' ? 2 : 0;
    }
    return text;
}

struct url_shape {
    const char* name;
    std::string_view base;
    std::string_view path;
    bool encodes = false;
};

constexpr url_shape url_shapes[] = {
    {"plain", "https://{w}.example", "/{w}/{w}"},
    {"folder", "https://www.{w}.example", "/{w}/{w}-{w}/"},
    {"port", "http://localhost:8080", "/{w}/{9}"},
    {"prefix", "https://{w}.example/{w}/", "{w}/{w}.html"},
    {"empty", "", "/{w}/{w}"},
    {"root", "/", "{w}/{w}"},
    {"relative", "", "{w}/{w}-{9}.png"},
    {"query", "https://{w}.example", "/{w}?q={w}&page={9}#{w}"},
    {"encoded", "https://{w}.example", "/{w}/{w}%20{w}%20{9}.pdf"},
    {"long", "https://static.{w}.example", "/{w}/{w}/{9}/{w}-{w}-{w}-{w}-{w}/{w}_{9}x{9}.min.js"},
    {"accent", "https://{w}.example", "/{w}/café-{w}", true},
};

void enter_shape(const url_shape& shape) {
    const auto pool = make_rows([&](random_bits& random) {
        return parts_of_link{make_like(random, shape.base), make_like(random, shape.path)};
    });
    const std::string name = std::string("url_") + shape.name;
    enter_place<R"(<a href="{{url}}">link</a>)">(name + "_whole", pool, shape.encodes);
    enter_place<R"(<a href="{{base}}{{path}}">link</a>)">(name + "_joined", pool, shape.encodes);
    if (shape.path[0] == '/')
        enter_place<R"(<a href="https://shop.example{{path}}">link</a>)">(name + "_hosted", pool,
                                                                          shape.encodes);
}

} // namespace

void enter_urls() {
    for (const url_shape& shape : url_shapes)
        enter_shape(shape);
    const auto pool = make_rows([](random_bits& random) {
        return parts_of_row{"https://" + make_word(random) + ".example", make_word(random),
                            "#" + std::to_string(from_to(random, 100'000, 999'999))};
    });
    enter_place<R"(<a href="{{base}}/covers/{{word}}">link</a>)">("place_base", pool);
    enter_place<R"(<a href="/genres/{{word}}">link</a>)">("place_segment", pool);
    enter_place<R"(<a href="/genres/{{word}}/{{word}}.html">link</a>)">("place_file", pool);
    enter_place<R"(<a href="https://{{word}}.example/">link</a>)">("place_host", pool);
    enter_place<R"(<a href="/search?q={{word}}">link</a>)">("place_query", pool);
    enter_place<R"(<p style="color: {{colour}}">text</p>)">("place_style", pool);
    enter_place<R"(<script>show("{{word}}")</script>)">("place_script", pool);
    enter_unchecked("shop/html", pool_of<shop>(), [](const shop& page) {
        return shop_views::composed.with(escape::html)(page.data);
    });
}

} // namespace bench
