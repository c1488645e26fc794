#include "contest.hpp"
#include "peers.hpp"
#include "workloads.hpp"

#include <string>

void bench::enter_rivals() {
    for_each_workload([]<class Page>(const std::string& name, const Page& page) {
        const std::string expected = page.by_hand();
        enter(name + "/by_hand", expected, [page] { return page.by_hand(); });
        enter(name + "/fmt", expected, [page] { return page.with_fmt(); });
        enter(name + "/copy", expected, [expected] { return std::string(expected); });
        if constexpr (requires { Page::ctemplate; }) {
            enter(name + "/kainjow", expected, with_kainjow(page));
            enter(name + "/ctemplate", expected, with_ctemplate(page, name));
        }
    });
}
