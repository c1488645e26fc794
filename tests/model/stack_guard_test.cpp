#include "support.hpp"

#include <pthread.h>

#include <functional>

namespace test {

struct Printed : Link {};

} // namespace test

template <>
struct stubble::printer<test::Printed> {
    static const test::Printed* print(const test::Printed& self) { return &self; }
};

namespace test {

static void on_small_stack(std::function<void()> work) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, std::size_t{512} * 1024);
    pthread_t thread{};
    const auto run = [](void* function) -> void* {
        return (*static_cast<std::function<void()>*>(function))(), nullptr;
    };
    ASSERT_EQ(pthread_create(&thread, &attributes, run, &work), 0);
    pthread_join(thread, nullptr);
    pthread_attr_destroy(&attributes);
}

constexpr auto chain = STUBBLE("{{#b}}{{#b}}.{{> self next}}{{/b}}{{/b}}");
constexpr auto through_helpers =
    chain.with(partial<"self">(chain), helper<"b">([](auto body) { return body(); }));

struct Again {
    auto operator()() const { return STUBBLE_MUSTACHE("{{v}}"); }
};

#ifndef STUBBLE_PORTABLE // which does not know where the stack ends
static std::string render_again(const Link& link) {
    return STUBBLE("{{$again next}}").with(helper<"again">(render_again))(link);
}
#endif

TEST(StackGuard, EveryRouteOfRecursionEndsInAnError) {
    Link ring;
    ring.next = &ring;
    on_small_stack([&] {
        EXPECT_RENDER_ERROR(through_helpers(ring));
        EXPECT_RENDER_ERROR(STUBBLE_MUSTACHE("{{v}}")(v(Again{})));
        EXPECT_RENDER_ERROR(STUBBLE("{{$json this}}")(ring));
        EXPECT_RENDER_ERROR(STUBBLE_MUSTACHE("{{.}}")(Printed{}));
        EXPECT_RENDER_ERROR(STUBBLE("{{$trim this}}")(Printed{}));
#ifndef STUBBLE_PORTABLE
        EXPECT_RENDER_ERROR(render_again(ring));
#endif
    });
}

TEST(StackGuard, ALargeStackIsUsed) {
    std::vector<Link> links(300);
    for (std::size_t index = 1; index != links.size(); ++index)
        links[index - 1].next = &links[index];
#ifdef STUBBLE_PORTABLE // which takes the size of the stack from `max_depth`
    EXPECT_EQ(through_helpers.with(stubble::max_depth(5000))(links[0]), repeated(".", 300));
#else
    EXPECT_EQ(through_helpers(links[0]), repeated(".", 300));
#endif
}

} // namespace test
