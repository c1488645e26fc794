#pragma once

#include <stubble/stubble.hpp>

#include <gtest/gtest.h>

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace test {

using stubble::dialect;
using stubble::error_code;
using stubble::field;
using stubble::fields;
using stubble::helper;
using stubble::partial;
using namespace std::string_literals;
using namespace std::string_view_literals;

enum class Role : char { admin, guest };
BOOST_DESCRIBE_ENUM(Role, admin, guest)

struct Address {
    std::string city;
    int zip = 0;
};
BOOST_DESCRIBE_STRUCT(Address, (), (city, zip))

struct Person {
    std::string name = "Ann";
    int age = 30;
    Role role = Role::guest;
    Address home{"Oslo", 150};
    std::optional<Address> work = std::nullopt;
    std::vector<Address> trips{{"Rome", 1}, {"Riga", 2}};
    std::vector<int> scores{1, 2, 3};
    std::vector<int> none = {};
    std::map<std::string, int> stock{{"a", 1}, {"b", 2}};
};
BOOST_DESCRIBE_STRUCT(Person, (), (name, age, role, home, work, trips, scores, none, stock))

struct Tree {
    std::string name;
    std::vector<Tree> kids = {};
};
BOOST_DESCRIBE_STRUCT(Tree, (), (name, kids))

inline Tree family() {
    return {"a", {{"b", {{"c"}}}, {"d"}}};
}

struct Link {
    int id = 0;
    const Link* next = nullptr;
};
BOOST_DESCRIBE_STRUCT(Link, (), (id, next))

/// A record whose one member, `v`, is `value`.
template <class T>
constexpr auto v(T&& value) {
    return fields(field<"v">(std::forward<T>(value)));
}

template <class T>
using with_v = decltype(v(std::declval<T>()));

/// How `{{v}}` prints `value`.
template <class T>
std::string printed(const T& value) {
    return STUBBLE("{{this}}").render(value);
}

/// With load/always_loaded.hpp, requires that the other back end finds the very same mistakes.
template <class Data, class Template>
constexpr void compare_mistakes([[maybe_unused]] const Template& page) {
#ifdef STUBBLE_TEST_LOADED
    if (!std::is_constant_evaluated())
        [&] {
            const std::string loaded = test::mistakes_when_loaded<Data>(page);
            const std::string compiled = test::mistakes_when_compiled<Data>(page);
            // Only the compiler can tell why a generic helper cannot be called.
            if (loaded.find("was not compiled for") == std::string::npos ||
                compiled.starts_with('\n'))
                EXPECT_EQ(loaded, compiled) << stubble::detail::opened<Template>::source::text();
        }();
#endif
}

template <class Data = Person, class Template>
constexpr error_code code_of(const Template& given) {
    test::compare_mistakes<Data>(given);
    return Template::template check<Data>().code;
}

template <class Data = Person, class Template>
constexpr std::string_view message_of(const Template& given) {
    test::compare_mistakes<Data>(given);
    return Template::template check<Data>().message();
}

/// The sentence of the first warning, or nothing. Unlike a render, it gives no warning itself.
template <class Data = Person, class Template>
constexpr std::string_view warning_of(const Template& given) {
    test::compare_mistakes<Data>(given);
    using namespace stubble::detail;
    using warnings = typename page<typename opened<Template>::source,
                                   typename opened<Template>::options, Data>::warnings;
    return check::diagnostic_of<mp::mp_front<mp::mp_push_back<warnings, void>>>.message();
}

inline bool has_part(std::string_view text, std::string_view part) {
    return stubble::detail::contains(text, part);
}

inline error_code syntax_code(std::string_view text, dialect language = dialect::stubble) {
    return stubble::check_syntax(text, language).code;
}

inline std::string repeated(std::string_view text, std::size_t count) {
    std::string result;
    for (; count != 0; --count)
        result += text;
    return result;
}

/// The message of the `render_error`, or what was rendered instead.
inline std::string outcome(const auto& page, const auto& data) {
#ifdef __cpp_exceptions
    try {
        return page.render(data);
    } catch (const stubble::render_error& error) {
        return error.what();
    }
#else
    return page.render(data);
#endif
}

} // namespace test

/// For clang, the `std::string` of libstdc++ 12 is not constexpr.
#if defined(__clang__) && defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE < 13
#define EXPECT_CONSTANT(...) EXPECT_TRUE((__VA_ARGS__))
#else
#define EXPECT_CONSTANT(...) static_assert(__VA_ARGS__)
#endif

/// Without exceptions, a render error ends the program.
#ifdef __cpp_exceptions
#define EXPECT_RENDER_ERROR(...) EXPECT_THROW(static_cast<void>(__VA_ARGS__), stubble::render_error)
#else
#define EXPECT_RENDER_ERROR(...) EXPECT_DEATH(static_cast<void>(__VA_ARGS__), "stubble: ")
#endif
