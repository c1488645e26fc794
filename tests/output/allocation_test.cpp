// A program of its own, because it replaces the global allocator.
#include "support.hpp"

#include <cstdlib>
#include <new>

namespace {

std::size_t allocations = 0;
std::size_t allocated_bytes = 0;
std::size_t failing_allocation = 0;

} // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
    allocated_bytes += size;
    ++allocations;
#ifdef __cpp_exceptions
    if (allocations == failing_allocation)
        throw std::bad_alloc();
#endif
    return std::malloc(size);
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t) noexcept {
    std::free(memory);
}

namespace test {

constexpr auto page =
    STUBBLE("<table>{{#each this}}<tr><td>{{city}}</td><td>{{zip}}</td></tr>{{/each}}</table>")
        .with(stubble::escape::html);

static std::vector<Address> rows(int count) {
    std::vector<Address> result;
    for (int row = 0; row != count; ++row)
        result.push_back({repeated("a&", static_cast<std::size_t>(row % 9)), row});
    return result;
}

template <class Action>
static std::size_t allocations_of(const Action& action) {
    allocations = allocated_bytes = failing_allocation = 0;
    action();
    return allocations;
}

TEST(Allocation, OnceForATypicalRender) {
    for (const int count : {1, 50, 500, 5000, 20'000}) {
        const auto data = rows(count);
        std::size_t size = 0;
        EXPECT_EQ(allocations_of([&] { size = page(data).size(); }), 1U) << count;
        EXPECT_LT(allocated_bytes, size * 3 / 2 + 64) << count;
    }
}

TEST(Allocation, OnceForNestedLoops) {
    const std::vector table(100, std::vector(100, 42));
    EXPECT_EQ(allocations_of([&] {
                  STUBBLE("{{#each this}}<tr>{{#each this}}<td>{{this}}</td>{{/each}}{{/each}}")(
                      table);
              }),
              1U);
}

TEST(Allocation, LongTextTakesLittleMoreThanItsSize) {
    const std::string text = repeated(repeated("x", 199) + "<", 5000);
    EXPECT_EQ(allocations_of([&] { STUBBLE_MUSTACHE("<p>{{.}}</p>")(text); }), 1U);
    EXPECT_LT(allocated_bytes, text.size() * 3 / 2);
}

TEST(Allocation, NoneForAReusedStringOrASpan) {
    for (const int count : {5, 5000}) {
        const auto data = rows(count);
        std::string reused(page(data).size(), ' ');
        EXPECT_EQ(allocations_of([&] { page.render_to(std::span(reused), data); }), 0U);
        reused.clear();
        EXPECT_EQ(allocations_of([&] { page.render_to(reused, data); }), 0U);
    }
}

TEST(Allocation, NoneForMapsPartialsOrChainsOfBuiltIns) {
    const Person person;
    char memory[64];
    constexpr auto busy =
        STUBBLE_BEARDY("{{ stock.a_name_too_long_for_a_short_string }}{@ p : home @}"
                       "{{ name:trim:uppercase:split(N):first:default(x):pad_left(20) }}")
            .with(partial<"p">(STUBBLE("{{city}}")));
    EXPECT_EQ(allocations_of([&] { busy.render_to(memory, person); }), 0U);
}

TEST(Allocation, AHugeRenderDoesNotInflateTheNext) {
    page(rows(200'000));
    const auto data = rows(2);
    allocations_of([&] { page(data); });
    EXPECT_LT(allocated_bytes, 200U);
}

TEST(Allocation, ALongFirstRowDoesNotInflateTheResult) {
    std::vector<Address> data(100'000);
    data[0].city = repeated("x", 100'000);
    const std::string text = STUBBLE("{{#each this}}{{city}}{{/each}}")(data);
    EXPECT_LT(text.capacity(), 3 * text.size());
}

TEST(Allocation, NoneWhileStreamingAGigabyte) {
    const auto data =
        fields(field<"times">(std::vector<int>(100'000)), field<"text">(repeated("x", 10'000)));
    std::size_t size = 0;
    std::size_t largest = 0;
    const auto count = [&](std::string_view piece) {
        size += piece.size();
        largest = std::max(largest, piece.size());
    };
    EXPECT_EQ(allocations_of([&] {
                  STUBBLE("{{#each times}}{{@root.text}}{{/each}}").render_to(count, data);
              }),
              0U);
    EXPECT_EQ(size, 1'000'000'000U);
    EXPECT_LE(largest, stubble::detail::page_buffer_size);
}

#ifdef __cpp_exceptions
TEST(Allocation, AFailureLeavesAStringAsItWas) {
    const std::string long_text = repeated("x", 50'000);
    constexpr auto growing = STUBBLE("{{this}}{{this}}{{$trim (uppercase this)}}{{this}}{{this}}");
    const std::size_t needed = allocations_of([&] {
        std::string text = "before";
        growing.render_to(text, long_text);
    });
    ASSERT_GT(needed, 2U);
    for (std::size_t failing = 1; failing <= needed; ++failing) {
        std::string text = "before";
        allocations = 0;
        failing_allocation = failing;
        EXPECT_THROW(growing.render_to(text, long_text), std::bad_alloc);
        failing_allocation = 0;
        EXPECT_EQ(text, "before");
    }
}
#endif

} // namespace test
