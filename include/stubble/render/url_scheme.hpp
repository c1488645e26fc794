#pragma once

#include <stubble/bind/bound.hpp>
#include <stubble/escapes/held_url.hpp>
#include <stubble/escapes/link.hpp>
#include <stubble/render/text_source.hpp>

#include <cstddef>
#include <string_view>

// The values and texts that share the scheme of a URL are rendered together, and checked as one.
namespace stubble::detail::render {

/// A text that writes a scheme where a value may stand before it.
template <class Escaping, unsigned Index, class Text>
struct scheme_text {
    STUBBLE_INLINE static constexpr void prepare(writer& out) {
        escapes::close_open_scheme(Escaping::template escaper<Index>::how, out);
    }

    STUBBLE_INLINE static constexpr void run(writer& out, const scope_state& scope) {
        prepare(out);
        Text::run(out, scope);
    }
};

/// The value at `Index`, and the text after it.
template <class Unit, unsigned Index, class Binding, class Rules, class Escaper, class Printing>
struct url_piece {
    static constexpr treatment how = Escaper::how;

    static constexpr std::string_view text_after() {
        return text_source<Unit>::template text_after<Index>();
    }

    template <class Scope>
    static constexpr void add(writer& out, const Scope& scope, bool& has_raw_scheme, bool is_last) {
        bind::with_value<Binding, keep_nothing>(scope, [&]<class T>(const T& value) {
            if constexpr (is_instance<T, raw>) {
                char memory[buffer::remembered];
                has_raw_scheme =
                    has_raw_scheme || (out.out.size_at(out.at) <= sizeof memory &&
                                       !detail::contains(out.out.recent(out.at, memory), ':') &&
                                       detail::contains(value.view(), ':'));
            }
            if constexpr (of_kind<T, kind::template_object>)
                printing::put_escaped<Rules>(
                    Escaper{{}, true}, mp::mp_first<types<Printing, T>>::text_of(value, scope),
                    out);
            else
                printing::put_escaped<Rules>(Escaper{{}, true}, value, out);
            out.make_room();
        });
        if (!is_last && !text_after().empty())
            out(text_after());
    }
};

template <bool ColonFollows, class... Pieces>
struct held_url {
    template <class Scope>
    static constexpr void run(writer& out, const Scope& scope) {
        std::string_view ending;
        if constexpr (ColonFollows) {
            ending = mp::mp_back<types<Pieces...>>::text_after();
            ending = ending.substr(0, detail::find_in(ending, ':') + 1);
        }
        out.at = escapes::write_held_url(
            out.at, out.out, mp::mp_front<types<Pieces...>>::how, ending, [&](writer& held) {
                bool has_raw_scheme = false;
                std::size_t left = sizeof...(Pieces);
                (Pieces::add(held, scope, has_raw_scheme, --left == 0), ...);
                return has_raw_scheme;
            });
    }
};

/// A node that the value at the start of its URL renders.
struct absorbed : nothing {};

} // namespace stubble::detail::render
