#pragma once

// Opt-in: `YAML::Node` is data. Link yaml-cpp yourself.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <stubble/model/yaml_scalar.hpp>

#include <yaml-cpp/yaml.h>

#include <string_view>
#include <utility>

#include <stubble/platform/restore_macros.hpp>

template <>
struct stubble::dynamic<YAML::Node> {
    using list = YAML::Node;
    struct object : YAML::Node {};

    /// A key's text lies in the document, which every node keeps alive.
    static std::pair<std::string_view, YAML::Node> member(const YAML::const_iterator& at) {
        const auto pair = *at;
        if (pair.first.IsSequence() || pair.first.IsMap())
            detail::raise_error("stubble: a key of a YAML map is a list or a map");
        return {pair.first.Scalar(), pair.second};
    }

    static void visit(const YAML::Node& node, const auto& use) {
        if (!node.IsDefined() || node.IsNull())
            use(nullptr);
        else if (node.IsSequence())
            use(node);
        else if (node.IsMap())
            use(object{node});
        else if (is_text(node))
            use(node.Scalar());
        else
            detail::visit_yaml_scalar(node.Scalar(), use);
    }

private:
    /// A plain scalar has the tag `?`, and one that a program has made has none.
    static bool is_text(const YAML::Node& scalar) {
        const std::string_view tag = scalar.Tag();
        if (tag.starts_with("tag:yaml.org,2002:"))
            return !tag.ends_with(":int") && !tag.ends_with(":float") && !tag.ends_with(":bool") &&
                   !tag.ends_with(":null");
        return tag.empty() ? scalar.Scalar().empty() : tag != "?";
    }
};
