#pragma once

// Opt-in: `YAML::Node` is data. Link yaml-cpp yourself.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <stubble/model/yaml_scalar.hpp>

#include <yaml-cpp/yaml.h>

#include <cstddef>
#include <memory>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include <stubble/platform/restore_macros.hpp>

namespace stubble::detail {

/// The members of a map, with those that its key `<<` merges in (yaml.org/type/merge).
class yaml_map {
public:
    /// To assign a `YAML::Node` would change the document, so these are only ever constructed.
    struct entry {
        const YAML::Node key;
        const YAML::Node value;
    };

    struct iterator {
        std::shared_ptr<const std::vector<entry>> all;
        std::size_t index = 0;

        std::size_t left() const { return all != nullptr ? all->size() - index : 0; }
        bool operator==(const iterator& other) const { return left() == other.left(); }
        iterator& operator++() { return ++index, *this; }
        iterator operator++(int) { return {all, index++}; }

        std::pair<std::string_view, YAML::Node> operator*() const {
            const auto& [key, value] = (*all)[index];
            if (is_collection(key))
                detail::raise_error("stubble: a key of a YAML map is a list or a map");
            return {name_of(key), value};
        }
    };

    explicit yaml_map(const YAML::Node& node) : node_(node) {}

    iterator begin() const { return {std::make_shared<std::vector<entry>>(entries())}; }
    static iterator end() { return {}; }
    std::size_t size() const { return entries().size(); }

    iterator find(std::string_view name) const {
        const auto has_name = [name](const YAML::Node& key) {
            return !is_collection(key) && name_of(key) == name;
        };
        bool has_merge = false;
        for (const auto& own : node_) {
            if (is_merge(own.first))
                has_merge = true;
            else if (has_name(own.first))
                return {std::make_shared<std::vector<entry>>(1, entry{own.first, own.second})};
        }
        iterator found = has_merge ? begin() : end();
        while (found != end() && !has_name((*found.all)[found.index].key))
            ++found;
        return found;
    }

private:
    /// The maps that have been merged, each known by the address of its tag. To merge one again
    /// would add nothing, and a map may even merge itself.
    using merged_maps = std::unordered_set<const void*>;

    static bool is_collection(const YAML::Node& node) { return node.IsSequence() || node.IsMap(); }

    /// The text lies in the document, which every node keeps alive. yaml-cpp forgets how a null was
    /// spelt.
    static std::string_view name_of(const YAML::Node& key) {
        return key.IsNull() ? "null" : std::string_view(key.Scalar());
    }

    static bool is_merge(const YAML::Node& key) {
        return key.Scalar() == "<<" && (key.Tag() == "?" || key.Tag() == "tag:yaml.org,2002:merge");
    }

    std::vector<entry> entries() const {
        merged_maps seen;
        return entries_of(node_, seen, 0);
    }

    /// In the order of the document. A map's own entry wins over a merged one, and an earlier
    /// merged one over a later one.
    static std::vector<entry> entries_of(const YAML::Node& map, merged_maps& seen, unsigned depth) {
        std::vector<entry> all;
        std::unordered_set<std::string_view> names;
        for (const auto& own : map) {
            if (!is_merge(own.first)) {
                all.push_back({own.first, own.second});
                continue;
            }
            add_own_names(map, names);
            seen.insert(&map.Tag());
            for (const YAML::Node& source : sources_in(own.second))
                if (seen.insert(&source.Tag()).second)
                    add_new(entries_of(source, seen, printing::one_level_deeper(depth)), names,
                            all);
        }
        return all;
    }

    static void add_own_names(const YAML::Node& map, std::unordered_set<std::string_view>& names) {
        if (names.empty())
            for (const auto& own : map)
                names.insert(name_of(own.first));
    }

    static void add_new(const std::vector<entry>& merged,
                        std::unordered_set<std::string_view>& names, std::vector<entry>& all) {
        for (const entry& one : merged)
            if (is_collection(one.key) || names.insert(name_of(one.key)).second)
                all.push_back(one);
    }

    static std::vector<YAML::Node> sources_in(const YAML::Node& merged) {
        std::vector<YAML::Node> sources =
            merged.IsSequence() ? std::vector<YAML::Node>(merged.begin(), merged.end())
                                : std::vector<YAML::Node>(1, merged);
        for (const YAML::Node& source : sources)
            if (!source.IsMap())
                detail::raise_error("stubble: the YAML key `<<` takes a map, or a list of maps");
        return sources;
    }

    YAML::Node node_;
};

} // namespace stubble::detail

template <>
struct stubble::dynamic<YAML::Node> {
    using list = YAML::Node;
    using object = detail::yaml_map;

    static void visit(const YAML::Node& node, const auto& use) {
        if (!node.IsDefined() || node.IsNull())
            use(nullptr);
        else if (node.IsSequence())
            use(node);
        else if (node.IsMap())
            use(object(node));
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

/// What a C++ loop over a node yields. It is a node if the loop walks a list, and else a pair.
template <>
struct stubble::adapter<YAML::detail::iterator_value> {
    static YAML::Node view(const YAML::detail::iterator_value& element) {
        if (!element.first.IsDefined())
            return static_cast<const YAML::Node&>(element);
        // Copies, because to put a node into another one changes the document that it is from.
        YAML::Node pair;
        pair["first"] = YAML::Clone(element.first);
        pair["second"] = YAML::Clone(element.second);
        return pair;
    }
};
