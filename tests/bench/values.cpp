// Doubles, and pages from JSON data.

#include "contest.hpp"
#include "workloads.hpp"

#include <stubble/nlohmann_json.hpp>

#include <string>
#include <vector>

namespace bench {
namespace {

struct doubles {
    std::vector<double> values;

    std::string by_hand() const {
        std::string out;
        out.reserve(values.size() * 24);
        for (const double value : values)
            append_number(out, value);
        return out;
    }
};

void enter_doubles() {
    const auto pool = make_pool([](random_bits& random) {
        doubles page;
        for (const metric& row : metrics::make(random).rows)
            page.values.push_back(row.value);
        return page;
    });
    enter_by_hand("doubles", pool);
    enter("doubles/stubble", pool, [](const doubles& page) {
        return STUBBLE("{{#each this}}{{this}}{{/each}}")(page.values);
    });
}

template <class Page>
void enter_from_json(const std::string& name) {
    enter_prepared(name + "/from_json", pool_of<Page>(), [](const Page& page) {
        return [document = nlohmann::json::parse(STUBBLE("{{$json this}}")(page))] {
            return stubble::compile<Page::mustache, stubble::dialect::mustache>()(document);
        };
    });
}

} // namespace

void enter_values() {
    enter_doubles();
    enter_from_json<teams>("teams");
    enter_from_json<fortunes>("fortunes");
    enter_from_json<invoice>("invoice");
}

} // namespace bench
