// The paths that real pages take. Each has a time `ours`, and a time `base` for the same work on
// the plainest path, and the report gives their ratio.

#include "contest.hpp"
#include "workloads.hpp"

#include <stubble/stubble.hpp>

#include <cstddef>
#include <iterator>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace bench {

struct parts_of_link {
    std::string base;
    std::string path;
    std::string word;
    std::string colour;
};
BOOST_DESCRIBE_STRUCT(parts_of_link, (), (base, path, word, colour))

namespace {

namespace escape = stubble::escape;

/// 200 pages of 50 rows.
template <class Make>
auto make_rows(const Make& make) {
    random_bits random(1);
    auto pool = std::make_shared<std::vector<std::vector<decltype(make(random))>>>(200);
    for (auto& page : *pool)
        while (page.size() != 50)
            page.push_back(make(random));
    return pool;
}

template <stubble::fixed_string Row>
constexpr auto each_row = stubble::compile<"{{#each this}}" + Row + "\n{{/each}}">();

template <stubble::fixed_string Row, class Pool>
void enter_place(const std::string& name, const Pool& pool) {
    for (const auto& page : *pool)
        require(each_row<Row>.with(escape::contextual_html)(page) ==
                    each_row<Row>.with(escape::html)(page),
                name);
    enter_unchecked(name + "/ours", pool, each_row<Row>.with(escape::contextual_html));
    enter_unchecked(name + "/base", pool, each_row<Row>.with(escape::html));
}

void enter_places() {
    const auto pool = make_rows([](random_bits& random) {
        return parts_of_link{"https://" + make_word(random) + ".example",
                             "/" + make_word(random) + "/" + make_word(random), make_word(random),
                             "#" + std::to_string(from_to(random, 100'000, 999'999))};
    });
    enter_place<R"(<a href="{{base}}">link</a>)">("place_whole", pool);
    enter_place<R"(<a href="{{base}}{{path}}">link</a>)">("place_joined", pool);
    enter_place<R"(<a href="{{base}}/covers/{{word}}">link</a>)">("place_base", pool);
    enter_place<R"(<a href="/genres/{{word}}">link</a>)">("place_segment", pool);
    enter_place<R"(<a href="/search?q={{word}}">link</a>)">("place_query", pool);
    enter_place<R"(<p style="color: {{colour}}">text</p>)">("place_style", pool);
    enter_place<R"(<script>show("{{word}}")</script>)">("place_script", pool);
    enter_unchecked("shop/html", pool_of<shop>(), [](const shop& page) {
        return shop_views::composed.with(escape::html)(page.data);
    });
}

struct script {
    const char* name;
    std::string_view sentences[4];
};

constexpr script scripts[] = {
    {"chinese",
     {"您的订单已经发货。", "预计三个工作日内送达，请保持电话畅通。",
      "如需退货，请在七天内联系客服。", "感谢您的支持！"}},
    {"hindi",
     {"आपका ऑर्डर भेज दिया गया है। ", "यह तीन दिनों में पहुँच जाएगा। ", "कृपया पता जाँच लें। ", "धन्यवाद! "}},
    {"thai", {"สินค้าของคุณถูกจัดส่งแล้ว ", "จะถึงภายในสามวัน ", "กรุณาตรวจสอบที่อยู่ ", "ขอบคุณค่ะ "}},
    {"curly",
     {"“It’s on its way,” the courier said. ", "You’ll have it by Friday — perhaps sooner. ",
      "Don’t forget to sign for it. ", "We’re grateful… "}},
    {"russian",
     {"Ваш заказ уже отправлен. ", "Он прибудет в течение трёх рабочих дней. ",
      "Пожалуйста, проверьте адрес. ", "Спасибо! "}},
    {"greek",
     {"Η παραγγελία σας έχει σταλεί. ", "Θα φτάσει σε τρεις εργάσιμες ημέρες. ",
      "Ελέγξτε τη διεύθυνση. ", "Ευχαριστούμε! "}},
};

/// Each row has one to four sentences.
void enter_script(const script& language) {
    const auto pool = make_rows([&](random_bits& random) {
        std::string text;
        for (std::size_t left = from_to(random, 1, 4); left != 0; --left)
            text += language.sentences[random() % 4];
        return text;
    });
    const std::string name = language.name;
    constexpr auto plain = each_row<"{{this}}">;
    enter_unchecked(name + "/html", pool, plain.with(escape::html));
    enter_unchecked(name + "/json", pool, plain.with(escape::json));
    enter_unchecked(name + "/xml", pool, plain.with(escape::xml));
    enter_unchecked(name + "/script", pool,
                    stubble::compile<"<script>{{#each this}}'{{this}}';{{/each}}</script>">().with(
                        escape::contextual_html));
    enter_unchecked(name + "/uppercase", pool, each_row<"{{$uppercase this}}">);
    enter_unchecked(name + "/lowercase", pool, each_row<"{{$lowercase this}}">);
}

void enter_sinks() {
    static constexpr auto page = invoice::in_stubble.with(escape::html);
    enter("invoice/back_inserter", pool_of<invoice>(), [](const invoice& data) {
        std::string text;
        page.render_to(std::back_inserter(text), data);
        return text;
    });
    enter_unchecked("invoice/pointer", pool_of<invoice>(), [](const invoice& data) {
        char memory[8192];
        benchmark::DoNotOptimize(page.render_to(+memory, data));
        return std::string();
    });
}

void enter_flat_layout() {
    bench::enter("layout/flat", pool_of<layout>(),
                 STUBBLE_MUSTACHE("<html>\n<title>{{title}}</title>\n<body>\n  <nav>\n    <a "
                                  "href=\"/\">Home</a>\n  </nav>\n"
                                  "{{#rows}}  <div id=\"{{id}}\">\n    <p>{{message}}</p>\n  "
                                  "</div>\n{{/rows}}</body>\n</html>\n"));
}

} // namespace

void enter_paths() {
    enter_places();
    for (const script& language : scripts)
        enter_script(language);
    enter_sinks();
    enter_flat_layout();
}

} // namespace bench
