#pragma once

#include <stubble/escapes/json.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/stack_guard.hpp>
#include <stubble/output/sinks.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/printing/guesses.hpp>
#include <stubble/printing/spell.hpp>

#include <cstddef>
#include <limits>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::helpers {

/// A printer is used only for a type that JSON cannot write in any other way.
template <class T>
concept is_json_structure = of_kind<T, kind::record> || is_collection<T>;

/// `Open` holds the types that are being looked into, so that a recursive type ends.
template <class Rules, class T, class... Open>
consteval bool can_write_json() {
    const auto all = []<class... Parts>(types<Parts...>) {
        return (helpers::can_write_json<Rules, Parts, T, Open...>() && ...);
    };
    if constexpr (one_of<T, Open...>)
        return true;
    else if constexpr (is_instance<T, ambiguous>)
        return false;
    else if constexpr (is_wrapper<T>)
        return all(alternatives<types<T>>{});
    else if constexpr (of_kind<T, kind::record>)
        return all(decltype(printing::member_types_of<T>(members_of<T>{})){});
    else if constexpr (of_kind<T, kind::map>)
        return has_entries<T> && printable<typename T::key_type, Rules> &&
               all(types<typename T::mapped_type>{});
    else if constexpr (is_collection<T>)
        return all(elements_of<T>{});
    else
        return printable<T, Rules>;
}

/// A member whose quotes are known to be there, and so are written with the keys around it.
template <class T>
concept is_json_string = is_viewable<T> && !is_text_constant<T>;

/// The constant text between the values of two members, such as `","name":`. Without a `name`, it
/// is the text after the last member.
template <class Escaper, std::size_t NameSize>
struct json_punctuation {
    /// Long enough to be copied in whole blocks.
    char text[6 * NameSize + 32] = {};
    std::size_t size = 0;

    constexpr json_punctuation(std::string_view before, std::string_view name,
                               std::string_view after) {
        (*this)(before);
        Escaper::escape(name, *this);
        (*this)(after);
    }

    constexpr void operator()(std::string_view piece) {
        detail::copy_chars(text + size, piece.data(), piece.size());
        size += piece.size();
    }
};

template <class Escaper, class Accessor, bool IsFirst, bool FollowsString, bool IsString>
inline constexpr json_punctuation<Escaper, Accessor::name.size()>
    json_key(IsFirst         ? "{\""
             : FollowsString ? "\",\""
                             : ",\"",
             Accessor::name, IsString ? "\":\"" : "\":");

/// Of overloads that share a name, the first counts.
template <class Accessors>
struct first_of_each_name {
    template <class Accessor>
    using fn = std::bool_constant<detail::find_name(name_table<Accessors>::names,
                                                    name_table<Accessors>::size, Accessor::name) ==
                                  mp::mp_find<Accessors, Accessor>::value>;
};

template <class Rules, class Escaper = json_escaper>
struct json_writer {
    template <class T>
    STUBBLE_INLINE static constexpr void write(writer& out, const T& value,
                                               [[maybe_unused]] unsigned depth) {
        if constexpr (is_wrapper<T>) {
            model::unwrap(
                value, [&](const auto& held) STUBBLE_INLINE -> void { write(out, held, depth); });
        } else if constexpr (is_json_structure<T>) {
            out.at = write_structure(out.at, out.out, value, one_level_deeper(depth));
        } else if constexpr (of_kind<T, kind::null>) {
            out("null");
        } else if constexpr (plain<T, kind::floating>) {
            using limits = std::numeric_limits<number_type<T>>;
            if (model::number_of(value) >= limits::lowest() &&
                model::number_of(value) <= (limits::max)())
                printing::spell<Rules>(value, out);
            else
                out("null");
        } else if constexpr (plain<T, kind::integer, kind::decimal, kind::boolean> ||
                             has_flavour<T, text_flavour::json>) {
            printing::spell<Rules>(value, out);
        } else {
            if constexpr (plain<T, kind::enumeration>)
                if (model::enumerator_name(value).empty())
                    return printing::spell_number(model::enumerator_number(value), out);
            write_string(out, printing::spelled<Rules>(value));
        }
    }

    template <class T>
    static constexpr char* write_structure(char* at, buffer& to, const T& value, unsigned depth) {
        writer out{at, to};
        if constexpr (is_instance<T, std::pair>) {
            output::put_char('[', out);
            write(out, value.first, depth);
            output::put_char(',', out);
            write(out, value.second, depth);
            output::put_char(']', out);
        } else if constexpr (of_kind<T, kind::record>) {
            using members = mp::mp_copy_if_q<members_of<T>, first_of_each_name<members_of<T>>>;
            write_members(out, value, depth, members{},
                          std::make_index_sequence<mp::mp_size<members>::value>{});
        } else {
            write_elements(out, value, depth);
        }
        return out.at;
    }

    template <class T>
    STUBBLE_INLINE static constexpr void write_elements(writer& out, const T& list,
                                                        unsigned depth) {
        constexpr bool is_map = of_kind<T, kind::map>;
        loop_progress progress{out.out.loop, out.out.size_at(out.at), 1, 0};
        out.out.loop = platform::lent(&progress);
        output::put_char(is_map ? '{' : '[', out);
        model::for_each_element(
            list, [&](const auto& element, const loop_position& at) STUBBLE_INLINE -> void {
                progress.length = at.length > at.index ? at.length : at.index + 1;
                progress.index = at.index;
                if (at.index != 0)
                    output::put_char(',', out);
                if constexpr (is_map) {
                    write_string(out, printing::spelled<Rules>(element.first));
                    output::put_char(':', out);
                    write(out, element.second, depth);
                } else {
                    write(out, element, depth);
                }
            });
        out.out.loop = progress.outer;
        output::put_char(is_map ? '}' : ']', out);
    }

    template <class Record, class... Accessors, std::size_t... Index>
    STUBBLE_INLINE static constexpr void
    write_members(writer& out, [[maybe_unused]] const Record& record,
                  [[maybe_unused]] unsigned depth, types<Accessors...>,
                  std::index_sequence<Index...>) {
        constexpr bool is_string[] = {false, is_json_string<accessed<Accessors, Record>>...};
        (write_member<
             json_key<Escaper, Accessors, Index == 0, is_string[Index], is_string[Index + 1]>>(
             out, Accessors::get(record), depth),
         ...);
        if constexpr (sizeof...(Accessors) == 0 || is_string[sizeof...(Accessors)])
            output::put_char(sizeof...(Accessors) == 0 ? '{' : '"', out);
        output::put_char('}', out);
    }

    template <const auto& Key, class T>
    STUBBLE_INLINE static constexpr void write_member(writer& out, const T& value, unsigned depth) {
        out.make_room();
        if constexpr (Key.size <= 256)
            out.write_block<writer::block_size(Key.size)>(Key.text, Key.size);
        else
            out({Key.text, Key.size});
        if constexpr (is_json_string<T>)
            Escaper::escape(model::view_of(value), out);
        else
            write(out, value, depth);
    }

    STUBBLE_INLINE static constexpr void write_string(writer& out, std::string_view text) {
        output::put_char('"', out);
        Escaper::escape(text, out);
        output::put_char('"', out);
    }
};

struct json : builtin<1> {
    static constexpr std::string_view usage =
        "a value made of records, lists, maps and printable values";
    static constexpr std::size_t nullable_operands = 1;
    static constexpr bool reads_parts = true;

    template <class Rules, class T>
        requires(helpers::can_write_json<Rules, T>())
    static constexpr auto apply(const T& value) {
        return model::stream<text_flavour::json>([&](auto& put) {
            output::put_through_writer(
                put, [&](writer& out) { json_writer<Rules>::write(out, value, 0); });
        });
    }
};

} // namespace stubble::detail::helpers
