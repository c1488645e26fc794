// Types whose shape suggests more than they can do.

#include "support.hpp"

#include <chrono>
#include <functional>

namespace test {

TEST(MisleadingTypes, ACallableThatReturnsNothingIsNeverCalled) {
    int calls = 0;
    const std::function<void()> on_delete = [&] { ++calls; };
    EXPECT_EQ(STUBBLE("{{$json this}}{{v}}{{#if v}}!{{/if}}")(v(on_delete)), R"({"v":null})");
    EXPECT_EQ(calls, 0);
}

/// Shaped like `std::expected<void, E>`.
struct Outcome {
    using value_type = void;
    bool is_good;

    bool has_value() const { return is_good; }
    explicit operator bool() const { return is_good; }
    void operator*() const {}
};

TEST(MisleadingTypes, AnExpectedVoidIsACondition) {
    EXPECT_EQ(STUBBLE("{{#each this}}{{#if this}}y{{else}}n{{/if}}{{/each}}")(
                  std::vector<Outcome>{{true}, {false}}),
              "yn");
}

/// Shaped like Qt's `QMap`.
struct ValuesOnly : std::vector<int> {
    using key_type = std::string;
    using mapped_type = int;
};

TEST(MisleadingTypes, AMapWithoutPairsGetsASentence) {
    EXPECT_PRED2(has_part, message_of<ValuesOnly>(STUBBLE("{{#each this}}{{/each}}")),
                 "yields only its values");
    EXPECT_EQ(code_of<ValuesOnly>(STUBBLE("{{a}}")), error_code::unknown_member);
    EXPECT_EQ(code_of<ValuesOnly>(STUBBLE("{{$json this}}")), error_code::wrong_attribute_type);
    EXPECT_EQ(STUBBLE("{{$count this}}")(ValuesOnly{{1, 2}}), "2");
}

TEST(MisleadingTypes, AReferenceWithADefaultGetsASentence) {
    static int shared = 0;
    struct Referring {
        int a;
        int& r = shared;
    };
    EXPECT_EQ(code_of<Referring>(STUBBLE("{{a}}")), error_code::not_described);
}

#ifdef __clang__
TEST(MisleadingTypes, APackedAndAlignedStructIsReadByItsBytes) {
    struct __attribute__((packed, aligned(8))) Header {
        char tag;
        long long size;
    };
    EXPECT_EQ(STUBBLE("{{tag}}{{size}}")(Header{'a', 2}), "a2");
}
#endif

/// Starts in 1601, as the clocks of Windows do.
struct Clock1601 {
    using duration = std::chrono::milliseconds;

    static std::chrono::time_point<Clock1601> from_time_t(long long seconds) {
        return std::chrono::time_point<Clock1601>(std::chrono::seconds(seconds + 11'644'473'600));
    }
};

TEST(MisleadingTypes, AClockTellsWhenItStarts) {
    EXPECT_EQ(printed(Clock1601::from_time_t(1'700'000'000)), "2023-11-14T22:13:20.000Z");
}

TEST(MisleadingTypes, AFloatingTimeIsRounded) {
    using seconds = std::chrono::duration<double>;
    EXPECT_EQ(printed(std::chrono::sys_time<seconds>(seconds(1'700'000'000.123))),
              "2023-11-14T22:13:20.123000Z");
    EXPECT_EQ(printed(std::chrono::sys_time<seconds>(seconds(59.999'999'9))),
              "1970-01-01T00:01:00.000000Z");
}

TEST(MisleadingTypes, APointerParameterTakesWhatItsPointeeTakes) {
    constexpr auto page = STUBBLE("{{$text name}} {{$text 'a'}} {{$text work.city}} {{$wide age}}")
                              .with(helper<"text">([](const std::string* text) {
                                        return text != nullptr ? *text : "none";
                                    }),
                                    helper<"wide">([](const long* number) { return *number; }));
    EXPECT_EQ(page(Person{}), "Ann a none 30");
}

} // namespace test
