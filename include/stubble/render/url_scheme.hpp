#pragma once

#include <stubble/base/search.hpp>
#include <stubble/bind/block_scopes.hpp>
#include <stubble/escapes/held_url.hpp>
#include <stubble/printing/escaped.hpp>
#include <stubble/render/live_text.hpp>
#include <stubble/render/print_result.hpp>

#include <string_view>

namespace stubble::detail::render {

/// Renders the values and texts that share the scheme of a URL.
template <class Mode, class Unit, class Scope>
class url_scheme_renderer {
public:
    template <unsigned First>
    static constexpr char* run(char* at, buffer& to, const Scope& current) {
        constexpr html::note found = Mode::escape::result.notes[First];
        std::string_view ending;
        if constexpr (found.colon_follows) {
            ending = text_after<found.scheme_end - 1>();
            ending = ending.substr(0, detail::find_in(ending, ':') + 1);
        }
        return escapes::write_held_url(at, to, escaper_at<Mode, Unit, First>::how, ending,
                                       [&](writer& out) {
                                           url_scheme_renderer pieces(out, current);
                                           pieces.add_from<First, found.scheme_end>();
                                           return pieces.has_raw_scheme_;
                                       });
    }

private:
    constexpr url_scheme_renderer(writer& out, const Scope& current)
        : out_(out), current_(current) {}

    /// The text between the value at `Index` and the next tag.
    template <unsigned Index>
    static constexpr std::string_view text_after() {
        if constexpr (Unit::is_live)
            if (!std::is_constant_evaluated())
                return live_text<Unit>::after(Index);
        if constexpr (Unit::tree.nodes[Index + 1].kind == node_kind::text)
            return {ast::content_of<Unit, Index + 1>.storage.chars,
                    ast::content_of<Unit, Index + 1>.size};
        else
            return {};
    }

    static consteval unsigned value_after(unsigned index) {
        do
            ++index;
        while (Unit::tree.nodes[index].kind == node_kind::text);
        return index;
    }

    template <unsigned Index, unsigned End>
    constexpr void add_from() {
        subject_in<Unit, Index, Scope>::visit(current_,
                                              [&](const auto& value) { this->add<Index>(value); });
        if constexpr (Index + 1 != End) {
            if (const std::string_view between = text_after<Index>(); !between.empty())
                out_(between);
            add_from<value_after(Index), End>();
        }
    }

    template <unsigned Index, class T>
    constexpr void add(const T& value) {
        if constexpr (is_wrapper<T>) {
            model::unwrap(value, [&](const auto& held) { this->add<Index>(held); });
        } else if constexpr (of_kind<T, kind::template_object>) {
            add<Index>(render::render_unescaped<Mode, Unit, Index>(value, current_));
        } else {
            if constexpr (is_instance<T, raw>)
                has_raw_scheme_ =
                    has_raw_scheme_ || (!has_colon() && detail::contains(value.view(), ':'));
            printing::put_escaped<rules_in<Unit, Scope>>(escaper_at<Mode, Unit, Index>{{}, true},
                                                         value, out_);
            out_.make_room();
        }
    }

    constexpr bool has_colon() const {
        char memory[buffer::remembered];
        return out_.out.size_at(out_.at) > sizeof memory ||
               detail::contains(out_.out.recent(out_.at, memory), ':');
    }

    writer& out_;
    const Scope& current_;
    /// Raw text may name any scheme.
    bool has_raw_scheme_ = false;
};

} // namespace stubble::detail::render
