#include "support.hpp"

namespace test {

struct Spot {
    int x;
};
BOOST_DESCRIBE_STRUCT(Spot, (), (x))

struct Device {
    volatile int level;
    volatile bool on;
    volatile char name[4];
    volatile short samples[2];
    volatile Spot point;
    volatile int* pointer;
};
BOOST_DESCRIBE_STRUCT(Device, (), (level, on, name, samples, point, pointer))

TEST(Snapshot, VolatileValuesAreRead) {
    volatile int outside = 6;
    const Device device{1, true, "ab", {2, 3}, {5}, &outside};
    EXPECT_EQ(STUBBLE("{{$add level 1}}{{#if on}}{{name}}{{/if}}{{#each "
                      "samples}}{{this}}{{/each}}{{point.x}}{{pointer}}")(device),
              "2ab2356");
    EXPECT_EQ(STUBBLE("{{$json this}}")(device),
              R"({"level":1,"on":true,"name":"ab","samples":[2,3],"point":{"x":5},"pointer":6})");
    EXPECT_EQ(printed(outside) + STUBBLE("{{v}}")(v(outside)), "66");
}

struct [[gnu::packed]] Packet {
    char kind;
    double size;
    Spot point;
    int words[2];
};
BOOST_DESCRIBE_STRUCT(Packet, (), (kind, size, point, words))

struct [[gnu::packed, gnu::aligned(8)]] Header {
    char kind;
    int size;
};
BOOST_DESCRIBE_STRUCT(Header, (), (kind, size))

TEST(Snapshot, PackedMembersReachHelpersAligned) {
    constexpr auto offset = helper<"offset">([]<class T>(const T& value) {
        return reinterpret_cast<std::uintptr_t>(&value) % alignof(T);
    });
    constexpr auto page = STUBBLE("{{$offset size}}{{$json this}}").with(offset);
    alignas(8) const Packet packet{'a', 0.5, {1}, {2, 3}};
    EXPECT_EQ(page(packet), R"(0{"kind":"a","size":0.5,"point":{"x":1},"words":[2,3]})");
    EXPECT_EQ(page(Header{'a', 1}), R"(0{"kind":"a","size":1})");
}

} // namespace test
