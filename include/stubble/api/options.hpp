#pragma once

#include <stubble/api/template.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/settings.hpp>
#include <stubble/escapes/user_escaper.hpp>
#include <stubble/formats/formats.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/model/records/fields.hpp>
#include <stubble/options/bundle.hpp>
#include <stubble/options/option_set.hpp>
#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble {
namespace detail::inline api {

template <class T>
concept callable_object = std::is_class_v<T> || std::is_function_v<std::remove_pointer_t<T>>;

} // namespace detail::inline api

/// Adds a helper, which is also a Beardy filter and a Mustache transform. One that takes `body`
/// after its attributes is a block helper.
/// If its `Parameters` are named, a call may give them as `name=value`.
template <fixed_string Name, fixed_string... Parameters, detail::callable_object Function>
constexpr detail::helper_option<Name, Function, Parameters...> helper(Function function) {
    return {{}, {std::move(function)}};
}

/// Adds a member, or a const member function, as a helper that takes the object first.
template <fixed_string Name, fixed_string... Names, class Member, class Owner>
constexpr auto helper(Member Owner::* member) {
    if constexpr (std::is_function_v<Member>)
        return [member]<class... Parameters>(detail::types<Parameters...>) {
            return stubble::helper<Name, Names...>(
                [member](const Owner& owner, Parameters... arguments) -> decltype(auto) {
                    return (owner.*member)(std::forward<Parameters>(arguments)...);
                });
        }(decltype(detail::parameters_of(member)){});
    else
        return stubble::helper<Name, Names...>(
            [member](const Owner& owner) -> const Member& { return owner.*member; });
}

/// Adds a partial, parent layout or inlay. It is rendered with the including template's options.
template <fixed_string Name, detail::template_object Template>
constexpr auto partial(const Template& included) {
    using access = detail::opened<Template>;
    return detail::partial_option<Name, typename access::source, typename access::options>{
        {}, access::options_of(included)};
}

/// A value that the page and all its partials reach as `@global.name`. It refers to an lvalue and
/// owns an rvalue.
template <fixed_string Name, class T>
constexpr detail::helper_option<"@global." + Name, detail::named_value<Name, T>> global(T&& value) {
    return {{}, {{std::forward<T>(value)}}};
}

/// One option that stands for all of these, in their order.
template <class... Options>
    requires detail::all_options<Options...>
constexpr auto bundle(Options... options) {
    return detail::spread(
        []<class... Parts>(Parts... parts) {
            return detail::bundle_option<Parts...>{
                {}, boost::hana::basic_tuple<Parts...>(std::move(parts)...)};
        },
        std::move(options)...);
}

/// What is missing or unprintable renders as in the original language, instead of being an error.
inline constexpr detail::setting_option<detail::setting::lenient> lenient{};

/// Refuses more: a printed name that JSON data lacks, the tags of other engines in the text, and
/// whatever would be a warning.
inline constexpr detail::setting_option<detail::setting::strict> strict{};

/// Stubble and Beardy: drops lines that hold only a block tag or a comment.
inline constexpr detail::setting_option<detail::setting::trim_blocks> trim_blocks{};

/// Stubble: a partial, component or slot that stands alone on its line is indented as that line is.
inline constexpr detail::setting_option<detail::setting::indent_partials> indent_partials{};

/// Mustache: `0` and `""` are false.
inline constexpr detail::setting_option<detail::setting::empty_is_false> empty_is_false{};

/// For a small device: the output is gathered in 1 KiB of stack instead of 17, and so reaches the
/// sink in smaller pieces.
inline constexpr detail::small_buffer_option small_buffer{};

/// How large a width, a count or the length of a `range` may be before `render_error` is thrown.
/// The default is 100 million.
template <std::size_t Size>
    requires(Size != 0)
inline constexpr detail::setting_option<detail::setting::max_size, Size> max_size{};

/// How deep partials may nest before `render_error` is thrown. The default is 500.
constexpr detail::max_depth_option max_depth(unsigned levels) {
    return {{}, levels};
}

} // namespace stubble
