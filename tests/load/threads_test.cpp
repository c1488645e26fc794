#include "live_file.hpp"

#include <stubble/load.hpp>

#include <atomic>

namespace test {

TEST(Reload, EachRenderOnManyThreadsSeesOneEdition) {
    using row = live_file<"row", "<i>{{.}}</i>">;
    using file = live_file<"rows", "{{#scores}}{{>row}}{{/scores}}">;
    constexpr auto page = page_of<file, row>(stubble::escape::contextual_html);
    row::write(row::text());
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
        const std::string fresh = "live/fresh";
        std::ofstream(fresh) << (round % 2 == 0 ? "<i>{{.}}</i>" : "<b>{{.}}</b>");
        row::remove();
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
        std::filesystem::rename(fresh, row::path.chars);
        std::this_thread::sleep_for(std::chrono::milliseconds(30));
    }
    done = true;
    for (std::thread& reader : readers)
        reader.join();
    std::this_thread::sleep_for(std::chrono::milliseconds(25));
    EXPECT_EQ(page(Person{}), "<b>1</b><b>2</b><b>3</b>");
}

namespace {

/// It hides what it does with its body, which is therefore linked during the first render.
struct opaque_helper {
    template <class Body>
    std::string operator()(Body body) const {
        return body(Address{"Bern", 3});
    }
};

} // namespace

TEST(Load, OnePageServesManyThreads) {
    const auto number = [](int value) { return stubble::global<"n">(std::to_string(value)); };
    const auto page = stubble::load<Person>(
        "{{+a}}{{@global.n}}{{/a}}{{#away}}{{city}}{{/away}}{{$join (sorted scores)}}", number(0),
        helper<"away">(opaque_helper{}));
    std::vector<std::thread> readers;
    readers.reserve(4);
    for (int id = 0; id != 4; ++id)
        readers.emplace_back([&, id] {
            for (int round = 0; round != 200; ++round) {
                ASSERT_EQ(page.with(number(id))({}), std::to_string(id) + "Bern1,2,3");
                ASSERT_EQ(page.with(number(round)).slot("a")({}), std::to_string(round));
            }
        });
    for (std::thread& reader : readers)
        reader.join();
}

} // namespace test
