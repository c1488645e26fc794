#pragma once

// Opt-in: the tables, arrays and values of toml++ are data. A date or a time is its ISO 8601 text,
// which the helper `date` takes.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <toml++/toml.h>

#include <concepts>
#include <locale>
#include <sstream>
#include <string>

#include <stubble/platform/restore_macros.hpp>

template <stubble::detail::one_of<toml::date, toml::time, toml::date_time> Time>
struct stubble::adapter<Time> {
    static std::string view(const Time& value) {
        std::ostringstream text;
        text.imbue(std::locale::classic());
        text << value;
        return text.str();
    }
};

template <>
struct stubble::dynamic<toml::node> {
    using list = toml::array;
    using object = toml::table;

    static void visit(const toml::node& node, const auto& use) {
        node.visit([&]<class T>(const T& held) {
            if constexpr (toml::is_container<T>)
                use(held);
            else if constexpr (toml::is_chronological<T>)
                use(adapter<typename T::value_type>::view(held.get()));
            else
                use(held.get());
        });
    }
};

template <std::derived_from<toml::node> Derived>
    requires(!std::same_as<Derived, toml::node>)
struct stubble::adapter<Derived> {
    static const toml::node& view(const Derived& value) { return value; }
};

template <class Node>
struct stubble::adapter<toml::node_view<Node>> {
    static const toml::node* view(const toml::node_view<Node>& found) { return found.node(); }
};
