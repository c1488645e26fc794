#pragma once

// Opt-in: `nlohmann::json` and `nlohmann::ordered_json` are data. It needs version 3.11.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <nlohmann/json.hpp>

#include <concepts>

#include <stubble/platform/restore_macros.hpp>

template <stubble::detail::looks_like_nlohmann_json Json>
    requires std::same_as<Json, typename Json::value_type>
struct stubble::dynamic<Json> {
    using list = typename Json::array_t;
    using object = typename Json::object_t;

    static void visit(const Json& value, const auto& use) {
        using type = typename Json::value_t;
        switch (value.type()) {
        case type::null: return use(nullptr);
        case type::boolean: return use(held<typename Json::boolean_t>(value));
        case type::number_integer: return use(held<typename Json::number_integer_t>(value));
        case type::number_unsigned: return use(held<typename Json::number_unsigned_t>(value));
        case type::number_float: return use(held<typename Json::number_float_t>(value));
        case type::string: return use(held<typename Json::string_t>(value));
        case type::array: return use(held<list>(value));
        case type::object: return use(held<object>(value));
        case type::binary:
        case type::discarded: break;
        }
        detail::raise_error("stubble: a JSON value is binary, or was discarded by its parser");
    }

private:
    template <class T>
    static const T& held(const Json& value) {
        return *value.template get_ptr<const T*>();
    }
};

/// A class derived from a JSON value is that value.
template <stubble::detail::looks_like_nlohmann_json Derived>
    requires(!std::same_as<Derived, typename Derived::value_type> &&
             !stubble::detail::is_record<Derived>)
struct stubble::adapter<Derived> {
    static const typename Derived::value_type& view(const Derived& value) { return value; }
};
