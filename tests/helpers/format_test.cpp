#include "support.hpp"

#ifdef STUBBLE_TEST_FMT
#include <stubble/fmt.hpp>
#endif
#include <stubble/ostream.hpp>
#include <stubble/std_format.hpp>

#include <complex>

namespace test {

struct Celsius {
    int degrees;
};

struct Streamed {
    friend std::ostream& operator<<(std::ostream& out, Streamed) {
        return out << "<" << 1234 << ">";
    }
};

} // namespace test

#ifdef STUBBLE_TEST_FMT
template <>
struct fmt::formatter<test::Celsius> : fmt::formatter<int> {
    auto format(test::Celsius value, fmt::format_context& context) const {
        return fmt::format_to(fmt::formatter<int>::format(value.degrees, context), "°<");
    }
};
#define HAS_FORMAT_LIBRARY
#elif defined(__cpp_lib_format) || defined(_LIBCPP_VERSION)
template <>
struct std::formatter<test::Celsius> : std::formatter<int> {
    auto format(test::Celsius value, auto& context) const {
        return std::format_to(std::formatter<int>::format(value.degrees, context), "°<");
    }
};
#define HAS_FORMAT_LIBRARY
#endif

namespace test {

TEST(Ostream, TypesWithOnlyAnOperatorPrint) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{.}}")(Streamed{}) + printed(std::complex(1.0, 2.0)),
              "&lt;1234&gt;(1,2)");
    EXPECT_EQ(code_of<Address>(STUBBLE("{{this}}")), error_code::unprintable);
    EXPECT_EQ(code_of<Address[2]>(STUBBLE("{{this}}")), error_code::unprintable);
}

/// As Qt's `QByteArray` does.
struct ConvertsTwoWays {
    ConvertsTwoWays();
    operator const char*() const;
    operator const void*() const;
};

TEST(Ostream, AnAmbiguousOperatorIsNone) {
    EXPECT_EQ(code_of<ConvertsTwoWays>(STUBBLE("{{this}}")), error_code::unprintable);
}

#ifdef HAS_FORMAT_LIBRARY
TEST(Format, TypesWithAFormatterPrint) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{.}} {{format(., \"+03\")}}")(Celsius{5}), "5°&lt; +05°&lt;");
    EXPECT_EQ(printed(1e21), "1e+21");
}

TEST(Format, TheHelperFormats) {
    EXPECT_EQ(STUBBLE("{{$format v \">10.2f\"}}")(v(1.5)), "      1.50");
    EXPECT_EQ(STUBBLE_BEARDY("{{ name:format(*^7) }}{{ role:format(>6) }}{{ age:format(#x) }}{{ "
                             "name:uppercase:format(.2) }}")(Person{}),
              "**Ann** guest0x1eAN");
}

TEST(Format, AnIntegerTakesTheFormatsOfOtherNumbers) {
    EXPECT_EQ(STUBBLE("{{$format this '.2f'}}")(3), "3.00");
}

TEST(Format, TheFormatIsCheckedAtCompileTime) {
    EXPECT_EQ(code_of(STUBBLE("{{$format name '.2f'}}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$format age '.2'}}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$format age 'dd'}}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$format age '{}'}}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$format age name}}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$format home ''}}")), error_code::wrong_attribute_type);
}
#else
TEST(Format, NeedsALibrary) {
    GTEST_SKIP() << "needs {fmt} or <format>";
}
#endif

#ifdef STUBBLE_TEST_FMT
TEST(Format, AMemoryBufferIsASink) {
    fmt::memory_buffer buffer;
    buffer.push_back('x');
    STUBBLE("{{v}}").render_to(buffer, v(repeated("y", 50'000)));
    EXPECT_EQ(fmt::to_string(buffer), "x" + repeated("y", 50'000));
}
#endif

} // namespace test
