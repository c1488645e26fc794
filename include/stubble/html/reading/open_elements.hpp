#pragma once

#include <stubble/base/name_hash.hpp>

#include <cstdint>

// As much of tree construction (html.spec.whatwg.org, 13.2.6) as the tokenizer depends on.
namespace stubble::detail::html {

enum class open_kind : unsigned char {
    html, // inside an integration point
    integration_point,
    svg,
    math,
    annotation, // MathML's `annotation-xml`, where it is no integration point
    script,     // of SVG
    style,
};

struct tree_state {
    static constexpr unsigned deepest = 16;

    /// Older parsers ignore most start tags in a `select`; all do in a `frameset`, or after a `col`
    /// that begins a `template`.
    bool may_be_in_select = false;
    bool may_ignore_tags = false;
    bool template_is_empty = false;
    /// Whether it is unknown what is open around the elements below.
    bool is_vague = false;
    /// The elements from the outermost `svg` or `math` inward: the kind, then some bits of the
    /// name.
    unsigned char depth = 0;
    std::uint32_t open[deepest] = {};

    constexpr bool operator==(const tree_state& other) const {
        for (unsigned level = 0; level != depth; ++level)
            if (open[level] != other.open[level])
                return false;
        return depth == other.depth && is_vague == other.is_vague &&
               may_be_in_select == other.may_be_in_select &&
               may_ignore_tags == other.may_ignore_tags &&
               template_is_empty == other.template_is_empty;
    }

    constexpr bool is_plain() const {
        return depth == 0 && !may_be_in_select && !may_ignore_tags && !template_is_empty &&
               !is_vague;
    }

    static constexpr std::uint32_t short_name(name_hash name) {
        return static_cast<std::uint32_t>(name % 536'870'909);
    }

    constexpr open_kind kind_at(unsigned level) const {
        return static_cast<open_kind>(open[level] >> 29U);
    }
    constexpr open_kind innermost() const {
        return depth != 0 ? kind_at(depth - 1U) : open_kind::html;
    }
    constexpr bool is_foreign() const { return innermost() >= open_kind::svg; }
    constexpr bool is_named(unsigned level, name_hash name) const {
        return open[level] % (1U << 29U) == short_name(name);
    }

    constexpr bool has(open_kind kind) const {
        for (unsigned level = 0; level != depth; ++level)
            if (kind_at(level) == kind)
                return true;
        return false;
    }

    constexpr bool is_in_code() const { return has(open_kind::script) || has(open_kind::style); }

    constexpr void close_from(unsigned level) {
        while (depth != level)
            open[--depth] = 0;
    }

    /// Returns false if too much would be forgotten.
    constexpr bool forget() {
        const bool can = !is_in_code();
        close_from(0);
        is_vague = true;
        return can;
    }

    constexpr bool push(open_kind kind, name_hash name) {
        if (depth == deepest && !forget())
            return false;
        if (!is_vague || kind >= open_kind::script)
            open[depth++] = static_cast<std::uint32_t>(kind) << 29U | short_name(name);
        return true;
    }

    constexpr void leave_foreign_content() {
        while (is_foreign())
            close_from(depth - 1U);
    }
};

} // namespace stubble::detail::html
