#pragma once

// Opt-in: JsonCpp's `Json::Value` is data. Link JsonCpp yourself.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#if __has_include(<json/value.h>)
#include <json/value.h>
#else
#include <jsoncpp/json/value.h>
#endif

#include <cstddef>
#include <string_view>
#include <utility>

#include <stubble/platform/restore_macros.hpp>

template <>
struct stubble::dynamic<Json::Value> {
    /// JsonCpp's own iterator skips the elements that were never assigned, so this one counts.
    struct iterator {
        using value_type = Json::Value;
        using difference_type = std::ptrdiff_t;

        const Json::Value* array = nullptr;
        Json::ArrayIndex index = 0;

        const Json::Value& operator*() const { return (*array)[index]; }
        iterator& operator++() { return ++index, *this; }
        iterator operator++(int) { return {array, index++}; }
        bool operator==(const iterator&) const = default;
    };

    struct list {
        const Json::Value* array;

        iterator begin() const { return {array, 0}; }
        iterator end() const { return {array, array->size()}; }
        std::size_t size() const { return array->size(); }
    };

    using object = Json::Value;

    static std::pair<std::string_view, const Json::Value&>
    member(const Json::ValueConstIterator& at) {
        const char* end = nullptr;
        const char* const name = at.memberName(&end);
        return {{name, end}, *at};
    }

    static void visit(const Json::Value& value, const auto& use) {
        const char* text = nullptr;
        const char* end = nullptr;
        switch (value.type()) {
        case Json::nullValue: return use(nullptr);
        case Json::booleanValue: return use(value.asBool());
        case Json::intValue: return use(value.asLargestInt());
        case Json::uintValue: return use(value.asLargestUInt());
        case Json::realValue: return use(value.asDouble());
        case Json::stringValue:
            return use(value.getString(&text, &end) ? std::string_view(text, end) : "");
        case Json::arrayValue: return use(list{&value});
        case Json::objectValue: return use(value);
        }
    }
};
