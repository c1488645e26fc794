#include "live_file.hpp"

#include <atomic>

namespace test {

TEST(Reload, EachRenderOnManyThreadsSeesOneEdition) {
    using row = live_file<"row", "<i>{{.}}</i>">;
    using file = live_file<"rows", "{{#scores}}{{>row}}{{/scores}}">;
    constexpr auto page = page_of<file, row>(stubble::escape::contextual_html);
    std::atomic<bool> done = false;
    std::vector<std::thread> readers(4);
    for (std::thread& reader : readers)
        reader = std::thread([&] {
            while (!done) {
                const std::string text = outcome(page, Person{});
                ASSERT_TRUE(text == "<i>1</i><i>2</i><i>3</i>" ||
                            text == "<b>1</b><b>2</b><b>3</b>")
                    << text;
            }
        });
    for (int round = 0; round != 10; ++round) {
        // As an editor saves: the old file is moved away, and a new one takes its name.
        const std::string fresh = row::path.text + ".new";
        std::ofstream(fresh) << (round % 2 == 0 ? "<i>{{.}}</i>" : "<b>{{.}}</b>");
        row::path.remove();
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
        std::filesystem::rename(fresh, row::path.text);
        std::this_thread::sleep_for(std::chrono::milliseconds(30));
    }
    done = true;
    for (std::thread& reader : readers)
        reader.join();
    std::this_thread::sleep_for(std::chrono::milliseconds(25));
    EXPECT_EQ(page(Person{}), "<b>1</b><b>2</b><b>3</b>");
}

} // namespace test
