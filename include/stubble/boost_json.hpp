#pragma once

// Opt-in: Boost.JSON's values, objects and arrays are data. Link Boost.JSON yourself.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <boost/json/value.hpp>

#include <stubble/platform/restore_macros.hpp>

template <>
struct stubble::dynamic<boost::json::value> {
    using list = boost::json::array;
    using object = boost::json::object;

    static void visit(const boost::json::value& value, const auto& use) {
        using boost::json::kind;
        switch (value.kind()) {
        case kind::null: return use(nullptr);
        case kind::bool_: return use(value.get_bool());
        case kind::int64: return use(value.get_int64());
        case kind::uint64: return use(value.get_uint64());
        case kind::double_: return use(value.get_double());
        case kind::string: return use(value.get_string());
        case kind::array: return use(value.get_array());
        case kind::object: return use(value.get_object());
        }
    }
};

template <>
struct stubble::adapter<boost::json::object> {
    static detail::dynamic_object<boost::json::value> view(const boost::json::object& object) {
        return {&object};
    }
};
