#pragma once

// Frameworks such as htmx give attributes meanings that HTML does not. A table tells contextual
// HTML which of them hold a URL, a script or JSON.

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/option.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/base/types.hpp>
#include <stubble/html/reading/context.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace stubble {
namespace detail::html {

/// A `*` at the end of the pattern stands for any rest of the name.
struct attribute_rule {
    std::string_view pattern;
    attribute kind;
};

struct markup_rules {
    const attribute_rule* rules = nullptr;
    std::size_t count = 0;

    /// The kind of the attribute whose name has come as far as `name`, or else `otherwise`.
    constexpr attribute kind_of(name_hash name, bool is_whole, attribute otherwise) const {
        for (std::size_t index = 0; index != count; ++index) {
            std::string_view pattern = rules[index].pattern;
            const bool is_prefix = pattern.ends_with('*');
            pattern.remove_suffix(is_prefix ? 1 : 0);
            if ((is_prefix || is_whole) && hash_of_name(pattern) == name)
                return rules[index].kind;
        }
        return otherwise;
    }

    /// Whether `name` is the start of a pattern.
    constexpr bool may_match(name_hash name) const {
        std::size_t index = 0;
        while (index != count && start_of_any(name, rules[index].pattern) == other_name)
            ++index;
        return index != count;
    }
};

} // namespace detail::html

namespace detail::sealed {

template <html::attribute Kind, fixed_string Pattern>
struct attribute_row {
    static constexpr html::attribute_rule rule{Pattern.view(), Kind};
};

template <class Row>
concept is_attribute_row = std::is_same_v<decltype(Row::rule), const html::attribute_rule>;

template <class... Rows>
struct markup_table : option_base {
    using attribute_rows = types<Rows...>;
    static constexpr html::attribute_rule each[sizeof...(Rows) + 1] = {Rows::rule..., {}};
    static constexpr html::markup_rules rules{each, sizeof...(Rows)};
};

} // namespace detail::sealed

/// Options for `escape::contextual_html`.
namespace markup {

/// The rows of a table. Each names an attribute; a `*` at the end stands for any rest.
template <fixed_string Name>
using url = detail::attribute_row<detail::html::attribute::url, Name>;
template <fixed_string Name>
using script = detail::attribute_row<detail::html::attribute::handler, Name>;
template <fixed_string Name>
using json = detail::attribute_row<detail::html::attribute::json, Name>;

/// The option that adds these rows. The first row that fits an attribute counts.
template <detail::is_attribute_row... Rows>
inline constexpr detail::markup_table<Rows...> table{};

inline constexpr auto htmx =
    table<url<"hx-get">, url<"hx-post">, url<"hx-put">, url<"hx-patch">, url<"hx-delete">,
          url<"hx-push-url">, url<"hx-replace-url">, url<"sse-connect">, url<"ws-connect">,
          json<"hx-vals">, json<"hx-headers">, json<"hx-request">, script<"hx-vars">,
          script<"hx-on*">>;

inline constexpr auto alpine =
    table<script<"@*">, script<":*">, script<"x-on:*">, script<"x-bind*">, script<"x-data*">,
          script<"x-init*">, script<"x-show*">, script<"x-text*">, script<"x-html*">,
          script<"x-model*">, script<"x-for*">, script<"x-if*">, script<"x-effect*">,
          script<"x-id*">, script<"x-intersect*">, script<"x-trap*">, script<"x-resize*">,
          script<"x-sort*">, script<"x-anchor*">, script<"x-mask:*">>;

inline constexpr auto vue =
    table<script<"@*">, script<":*">, script<"#*">, script<".*">, script<"v-*">>;

} // namespace markup
} // namespace stubble
