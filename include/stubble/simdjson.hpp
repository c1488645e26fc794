#pragma once

// Opt-in: the elements, objects and arrays of simdjson's DOM are data. Link simdjson yourself.
//
// An element points into its parser, which must not be destroyed or used again during the render.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <simdjson.h>

#include <cstddef>
#include <string>

#include <stubble/platform/restore_macros.hpp>

template <>
struct stubble::dynamic<simdjson::dom::element> {
    /// simdjson's own `size` counts no further than 0xFFFFFF.
    template <class Collection>
    struct counted : Collection {
        std::size_t size() const {
            if (Collection::size() < 0xFFFFFF)
                return Collection::size();
            std::size_t count = 0;
            for (auto at = this->begin(); at != this->end(); ++at)
                ++count;
            return count;
        }
    };

    using list = counted<simdjson::dom::array>;
    using object = counted<simdjson::dom::object>;

    static void visit(const simdjson::dom::element& value, const auto& use) {
        using type = simdjson::dom::element_type;
        switch (value.type()) {
        case type::ARRAY: return use(list{value.get_array().value_unsafe()});
        case type::OBJECT: return use(object{value.get_object().value_unsafe()});
        case type::INT64: return use(value.get_int64().value_unsafe());
        case type::UINT64: return use(value.get_uint64().value_unsafe());
        case type::DOUBLE: return use(value.get_double().value_unsafe());
        case type::STRING: return use(value.get_string().value_unsafe());
        case type::BOOL: return use(value.get_bool().value_unsafe());
        case type::NULL_VALUE: return use(nullptr);
        default: return use(digits_of(value));
        }
    }

private:
    /// Since version 4.6, an integer beyond 64 bits can be kept as its digits. No C++ number holds
    /// it, so it is text.
    static std::string_view digits_of([[maybe_unused]] const auto& value) {
        if constexpr (requires { value.get_bigint(); })
            if (value.is_bigint())
                return value.get_bigint().value_unsafe();
        detail::raise_error("stubble: simdjson has a kind of value that Stubble does not know");
    }
};

template <>
struct stubble::adapter<simdjson::dom::object> {
    static auto view(const simdjson::dom::object& members) {
        return detail::supply<detail::dynamic_object<simdjson::dom::element>>([&](const auto& use) {
            const dynamic<simdjson::dom::element>::object counted{members};
            use(detail::dynamic_object<simdjson::dom::element>{&counted});
        });
    }
};

/// The result of parsing or of a look-up is its value. An error in it is a `render_error`.
template <class T>
struct stubble::adapter<simdjson::simdjson_result<T>> {
    static T view(simdjson::simdjson_result<T> result) {
        if (result.error() != simdjson::SUCCESS)
            detail::raise_error(
                (std::string("stubble: simdjson says: ") + simdjson::error_message(result.error()))
                    .c_str());
        return result.value_unsafe();
    }
};
