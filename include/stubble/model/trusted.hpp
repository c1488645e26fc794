#pragma once

// Text that the program vouches for, in one kind of place.

#include <stubble/base/sealed.hpp>
#include <stubble/base/types.hpp>
#include <stubble/model/raw.hpp>

#include <concepts>
#include <string>
#include <string_view>
#include <utility>

namespace stubble {
namespace detail::sealed {

/// Holds its text as `raw` does.
template <std::convertible_to<std::string_view> Text>
class trusted_text {
public:
    constexpr trusted_text() = default;

    template <class Given>
        requires std::constructible_from<raw<Text>, Given>
    constexpr explicit trusted_text(Given&& text) : text_(std::forward<Given>(text)) {}

    constexpr std::string_view view() const { return text_.view(); }

private:
    raw<Text> text_;
};

} // namespace detail::sealed

/// Markup that is not escaped in the text of an element. Anywhere else it is ordinary text.
template <std::convertible_to<std::string_view> Text = std::string>
class trusted_html : public detail::trusted_text<Text> {
public:
    using detail::trusted_text<Text>::trusted_text;
};

template <class Text>
trusted_html(Text) -> trusted_html<Text>;

/// A URL that may have any scheme, and is not percent-encoded. Anywhere else it is ordinary text.
template <std::convertible_to<std::string_view> Text = std::string>
class trusted_url : public detail::trusted_text<Text> {
public:
    using detail::trusted_text<Text>::trusted_text;
};

template <class Text>
trusted_url(Text) -> trusted_url<Text>;

namespace detail::inline model {

/// Text with a `view()`, whose type says how to escape it.
template <class T>
concept is_marked_text =
    is_instance<T, raw> || is_instance<T, trusted_html> || is_instance<T, trusted_url>;

} // namespace detail::inline model
} // namespace stubble
