// Each type that reaches the user's code. tests/tools/find_leaks.py compiles this with a function
// `leak` in each of our namespaces, which is ambiguous with the one here if a type brings it along.

#include <stubble/api/embedded.hpp>
#include <stubble/boost_locale.hpp>
#include <stubble/display_width.hpp>
#include <stubble/load.hpp>
#include <stubble/stubble.hpp>

#include <locale>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace user {

template <class T>
static void leak(const T&) {}

static void pass_on(const auto&... values) {
    (leak(values), ...);
}

struct Printed {
    int number;
};

struct Setting {
    std::vector<Setting> items;
};

} // namespace user

template <>
struct stubble::printer<user::Printed> {
    static auto print(const user::Printed&, auto& out) { user::pass_on(out); }
};

template <>
struct stubble::dynamic<user::Setting> {
    using list = std::vector<user::Setting>;
    using object = std::vector<std::pair<std::string, user::Setting>>;

    static void visit(const user::Setting&, const auto& use) { user::pass_on(use); }
};

namespace stubble::detail::files {

/// As `stubble_embed` writes it.
struct folder {
    using files = types<>;
};

} // namespace stubble::detail::files

namespace user {

constexpr auto shared = stubble::bundle(stubble::strict, stubble::escape::yaml);

[[maybe_unused]] static void pass_on_all() {
    const auto options = stubble::bundle(
        stubble::escape::contextual_html, stubble::escape::csv, stubble::escape::none,
        stubble::lenient, stubble::display_width, stubble::small_buffer, stubble::max_size<9>,
        stubble::max_depth(9), stubble::max_steps(9), stubble::max_text_size(9),
        stubble::all_escapes, stubble::markup::htmx, stubble::localized(std::locale()),
        stubble::global<"g">(1), stubble::helper<"member">(&Printed::number),
        stubble::helper<"html">(stubble::escape::html),
        stubble::partial<"p">(STUBBLE_MUSTACHE("x").with(stubble::escape::json)),
        stubble::escaper([](std::string_view, auto& put) { pass_on(put); }));
    pass_on(options, STUBBLE("x"), STUBBLE_BEARDY("x").with(options), stubble::compile<"x">(),
            STUBBLE("{{+s}}{{/s}}").slot<"s">(), stubble::markup::url<"x">{},
            stubble::detail::folder_option<stubble::detail::files::folder>{},
            stubble::detail::shared_options<shared>{});
    pass_on(stubble::field<"a">(1), stubble::fields(stubble::field<"a">(STUBBLE("x"))),
            stubble::raw("x"), stubble::trusted_html("x"), stubble::trusted_url("x"),
            stubble::decimal_number(), stubble::fixed_string("x"), stubble::dialect{},
            stubble::check_syntax("x"), stubble::error_code{}, stubble::span_result{},
            stubble::render_error("x"), stubble::directory("x"), stubble::try_load<int>("x"));

    const auto block = stubble::helper<"block">([](auto body) { return pass_on(body), body(); });
    const auto escaper = stubble::escaper([](std::string_view, auto& put) { pass_on(put); });
    using data = std::pair<Printed, Setting>;
    STUBBLE("{{#block}}{{first}}{{second.a}}{{/block}}").with(block, escaper)(data());
    pass_on(stubble::load<data>("x", block, escaper));
}

} // namespace user
