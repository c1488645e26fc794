#include "contest.hpp"
#include "stubble_pages.hpp"
#include "workloads.hpp"

#include <stubble/stubble.hpp>

#include <string>

void bench::enter_stubble() {
    for_each_workload([]<class Page>(const std::string& name, const Page& page) {
        const std::string expected = page.by_hand();
        enter(name + "/stubble", expected, [page] { return render(page); });
        if constexpr (requires { Page::in_beardy; }) {
            enter(name + "/mustache", expected, [page] {
                return stubble::compile<Page::mustache, stubble::dialect::mustache>()(page);
            });
            enter(name + "/beardy", expected,
                  [page] { return Page::in_beardy.with(stubble::escape::html)(page); });
            enter(name + "/contextual", expected,
                  [page] { return Page::in_stubble.with(stubble::escape::contextual_html)(page); });
        }
    });
}
