#pragma once

#include <stubble/api/template.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/bind/bundle.hpp>
#include <stubble/bind/option_set.hpp>
#include <stubble/helpers/escaped.hpp>
#include <stubble/html/plan.hpp>

#include <concepts>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble {
namespace detail {

template <class Escaper>
struct escape_option : option_base {
    using escaper_type = Escaper;

    Escaper escaper;

    /// Lets an escape serve as a helper.
    constexpr auto operator()(std::string_view text) const
        requires(!std::is_same_v<Escaper, html::contextual>)
    {
        if constexpr (std::is_same_v<Escaper, no_escaper>)
            return raw(text);
        else
            return escaped<rules<dialect::stubble>, Escaper, std::string_view>{
                {}, __builtin_addressof(escaper), text};
    }
};

template <class T>
concept callable_object = std::is_class_v<T> || std::is_function_v<std::remove_pointer_t<T>>;

template <class Function>
concept escape_function = requires(const Function& function, std::string_view text) {
    std::string_view(function(text));
} || std::invocable<const Function&, std::string_view, discard&>;

} // namespace detail

/// Adds a helper, which is also a Beardy filter and a Mustache transform. One that takes `body`
/// after its attributes is a block helper.
template <fixed_string Name, detail::callable_object Function>
constexpr detail::helper_option<Name, Function> helper(Function function) {
    return {{}, {std::move(function)}};
}

/// Adds a member, or a const member function, as a helper that takes the object first.
template <fixed_string Name, class Member, class Owner>
constexpr auto helper(Member Owner::* member) {
    if constexpr (std::is_function_v<Member>)
        return [member]<class... Parameters>(detail::types<Parameters...>) {
            return stubble::helper<Name>(
                [member](const Owner& owner, Parameters... arguments) -> decltype(auto) {
                    return (owner.*member)(std::forward<Parameters>(arguments)...);
                });
        }(decltype(detail::parameters_of(member)){});
    else
        return stubble::helper<Name>(
            [member](const Owner& owner) -> const Member& { return owner.*member; });
}

/// Adds a partial, parent layout or inlay. It is rendered with the including template's options.
template <fixed_string Name, detail::template_object Template>
constexpr auto partial(const Template& included) {
    using access = detail::opened<Template>;
    return detail::partial_option<Name, typename access::source, typename access::options>{
        {}, access::options_of(included)};
}

/// One option that stands for all of these, in their order.
template <detail::option... Options>
constexpr auto bundle(Options... options) {
    return detail::spread(
        []<class... Parts>(Parts... parts) {
            return detail::bundle_option<Parts...>{
                {}, boost::hana::basic_tuple<Parts...>(std::move(parts)...)};
        },
        std::move(options)...);
}

/// How values are escaped.
namespace escape {
/// Not at all.
inline constexpr detail::escape_option<detail::no_escaper> none{};
/// `&`, `<`, `>`, `"` and `'` become entities.
inline constexpr detail::escape_option<detail::html_escaper> html{};
/// Each tag is escaped for its place in the HTML, or refused at compile time.
inline constexpr detail::escape_option<detail::html::contextual> contextual_html{};
/// As `html`; characters that XML forbids become U+FFFD.
inline constexpr detail::escape_option<detail::xml_escaper> xml{};
/// The inside of a JSON string, safe in a script element too.
inline constexpr detail::escape_option<detail::json_escaper> json{};
/// All but the unreserved characters are percent-encoded.
inline constexpr detail::escape_option<detail::url_escaper> url{};
/// One field of RFC 4180, which no spreadsheet runs as a formula.
inline constexpr detail::escape_option<detail::csv_escaper> csv{};
/// One word of a POSIX shell.
inline constexpr detail::escape_option<detail::shell_escaper> shell{};
} // namespace escape

/// An escape of your own. `function(text)` returns the escaped text, or `function(text, put)`
/// passes its pieces to `put`.
template <detail::escape_function Function>
constexpr detail::escape_option<detail::user_escaper<Function>> escaper(Function function) {
    return {{}, {{}, std::move(function)}};
}

/// What is missing or unprintable renders as in the original language, instead of being an error.
inline constexpr detail::lenient_option lenient{};

/// Stubble and Beardy: drops lines that hold only a block tag or a comment.
inline constexpr detail::trim_blocks_option trim_blocks{};

/// Mustache: `0` and `""` are false.
inline constexpr detail::empty_is_false_option empty_is_false{};

/// How deep partials may nest before `render_error` is thrown. The default is 500.
constexpr detail::max_depth_option max_depth(unsigned levels) {
    return {{}, levels};
}

} // namespace stubble
