// Text in other scripts, other sinks and a flat page. The report compares each with the same work
// on the plainest path.

#include "contest.hpp"
#include "rows.hpp"
#include "workloads.hpp"

#include <stubble/stubble.hpp>

#include <cstddef>
#include <iterator>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace bench {

namespace {

namespace escape = stubble::escape;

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
    for (const script& language : scripts)
        enter_script(language);
    enter_sinks();
    enter_flat_layout();
}

} // namespace bench
