#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/base/types.hpp>
#include <stubble/model/dynamic.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/handles.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/platform/compiler.hpp>

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>

// What the engine asks of a value whose type is known only at run time. Each function here is
// compiled once for a JSON library, however many tags use it.
namespace stubble::detail::inline model {

/// A dynamic value that no adapter or printer stands in for.
template <class T>
concept is_open_dynamic = is_dynamic_value<T> && of_kind<T, kind::variant>;

/// The member `name` of an object, or the element at `index` of a list.
template <is_dynamic_value Value>
constexpr nullable_ref<Value> find_member(const Value& value, std::string_view name,
                                          std::size_t index) {
    nullable_ref<Value> found;
    dynamic<Value>::visit(value, [&]<class Held>([[maybe_unused]] const Held& held) {
        if constexpr (std::is_same_v<Held, typename dynamic<Value>::object>) {
            const dynamic_object<Value> object{STUBBLE_ADDRESS_OF(held)};
            if (const auto at = object.find(name); at != object.end())
                found = {STUBBLE_ADDRESS_OF((*at).second), true};
        } else if constexpr (std::is_same_v<Held, typename dynamic<Value>::list>) {
            if (index < held.size()) {
                auto at = held.begin();
                model::advance_up_to(at, held.end(), index);
                if constexpr (std::is_same_v<value_of<decltype(*at)>, Value>)
                    found = {STUBBLE_ADDRESS_OF(*at), true};
            }
        }
    });
    return found;
}

/// The types of a dynamic value that blocks tell apart.
enum class dynamic_type : unsigned char { null, boolean, scalar, list, object };

template <is_dynamic_value Value>
constexpr dynamic_type type_of(const Value& value) {
    dynamic_type type{};
    dynamic<Value>::visit(value, [&]<class Held>(const Held&) {
        type = std::is_same_v<Held, typename dynamic<Value>::object> ? dynamic_type::object
               : std::is_same_v<Held, typename dynamic<Value>::list> ? dynamic_type::list
               : std::is_same_v<Held, bool>                          ? dynamic_type::boolean
               : std::is_null_pointer_v<Held>                        ? dynamic_type::null
                                                                     : dynamic_type::scalar;
    });
    return type;
}

struct ignoring_visitor {
    template <class T>
    constexpr void operator()(const T&) const {}
};

/// Calls `use` if the value is a `Collection`: a `dynamic_list` or a `dynamic_object`.
template <class Collection, class Use>
struct collection_visitor : ignoring_visitor {
    const Use& use;

    using ignoring_visitor::operator();
    constexpr void operator()(const typename Collection::source& held) const {
        use(Collection{STUBBLE_ADDRESS_OF(held)});
    }
};

template <class Collection, is_dynamic_value Value, class Use>
STUBBLE_INLINE constexpr void visit_collection(const Value& value, const Use& use) {
    dynamic<Value>::visit(value, collection_visitor<Collection, Use>{{}, use});
}

template <class T>
using is_dynamic_type = std::bool_constant<is_dynamic_value<T> || std::is_same_v<T, dynamic_key>>;

/// Whether a value of one of the types in `List` may be a dynamic value, or the key of one.
template <class List>
inline constexpr bool has_dynamic_type =
    mp::mp_any_of<mp::mp_append<List, alternatives<List, keep_dynamic<>>>, is_dynamic_type>::value;

/// A JSON value without its header. It is refused, unless the program says how to print it.
template <class T>
concept is_misread = of_kind<T, kind::opaque> && lacks_json_header<T>;

/// What a value holds, for the message of a `render_error`.
template <class T>
constexpr std::string_view kind_in_words(const T& value) {
    std::string_view words;
    model::unwrap(value, [&]<class Held>(const Held&) {
        words = of_kind<Held, kind::null>       ? "null"
                : of_kind<Held, kind::boolean>  ? "a boolean"
                : of_kind<Held, kind::integer>  ? "an integer"
                : of_kind<Held, kind::floating> ? "a decimal number"
                : of_kind<Held, kind::text>     ? "text"
                : is_sequence<Held>             ? "a list"
                                                : "an object";
    });
    return words;
}

/// A template, so that it is compiled only where a dynamic value is met.
template <class = void>
[[noreturn]] STUBBLE_COLD void raise_wrong_type(std::string_view expression, std::string_view what,
                                                std::initializer_list<std::string_view> kinds) {
    if (expression.starts_with('('))
        expression = expression.substr(1, expression.size() - 2);
    std::string message = "stubble: `";
    message.append(expression).append("` ").append(what);
    for (const std::string_view& words : kinds)
        message.append(&words == kinds.begin() ? " " : " and ").append(words);
    raise_error(message.c_str());
}

} // namespace stubble::detail::inline model
