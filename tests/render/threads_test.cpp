// CI runs this under ThreadSanitizer too.
#include "support.hpp"

#include <thread>

namespace test {

TEST(Threads, ShareOneTemplate) {
    const auto page =
        STUBBLE("{{#each trips}}{{> "
                "place}}{{/each}}{{#box}}{{stock.a_name_too_long_for_a_short_string}}{{/box}}")
            .with(stubble::escape::html,
                  partial<"place">(STUBBLE("{{$uppercase city}}{{$div zip 8}}")),
                  helper<"box">([mark = "|"s](auto body) { return mark + body(); }));
    Person person;
    person.trips.resize(500, {repeated("<a>", 20), 3});
    while (person.stock.size() != 100)
        person.stock[std::to_string(person.stock.size())] = 1;

    std::vector<std::string> results(4);
    std::vector<std::thread> threads;
    threads.reserve(results.size());
    for (std::string& result : results)
        threads.emplace_back([&] {
            for (int round = 0; round != 20; ++round)
                page.render_to(result, person);
        });
    for (std::thread& thread : threads)
        thread.join();
    for (const std::string& result : results)
        EXPECT_TRUE(result == repeated(page(person), 20));
}

} // namespace test
