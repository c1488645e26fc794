#pragma once

#include <stubble/base/search.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/operand_forms.hpp>
#include <stubble/helpers/text/code_points.hpp>
#include <stubble/helpers/text/letter_case.hpp>
#include <stubble/helpers/text/padding.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/output/direct.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::helpers {

/// The size of the code point, or invalid byte, that ends `text`.
constexpr std::size_t last_code_point_size(std::string_view text) {
    std::size_t size = 1;
    while (size < 4 && size < text.size() && is_continuation(text[text.size() - size]))
        ++size;
    return decode_utf8(text, text.size() - size).size == size ? size : 1;
}

constexpr std::string_view without_spaces_around(std::string_view text) {
    while (!text.empty() && is_space(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_space(text.back()))
        text.remove_suffix(1);
    if (text.empty() || (!beyond_ascii::has(text.front()) && !beyond_ascii::has(text.back())))
        return text;
    while (!text.empty() && is_unicode_space(decode_utf8(text, 0).value))
        text.remove_prefix(decode_utf8(text, 0).size);
    while (!text.empty()) {
        const std::size_t size = last_code_point_size(text);
        if (!is_unicode_space(decode_utf8(text, text.size() - size).value))
            break;
        text.remove_suffix(size);
    }
    return text;
}

STUBBLE_INLINE constexpr std::string_view trimmed(std::string_view text) {
    using visible = between<'!', '~'>;
    return !text.empty() && visible::has(text.front()) && visible::has(text.back())
               ? text
               : without_spaces_around(text);
}

struct trim : builtin<1> {
    static constexpr std::string_view usage = "a printable value";
    using forms = types<as_printed>;

    template <class Rules, printable<Rules> T>
    static constexpr auto apply(const T& value) {
        if constexpr (is_viewable<T>)
            return helpers::trimmed(model::view_of(value));
        else
            return model::stream(
                [&](auto& put) { put(helpers::trimmed(printing::spelled<Rules>(value))); });
    }
};

struct truncate : builtin<2, 3> {
    static constexpr std::string_view usage = "a printable value, a width and an optional ending";
    using forms = types<as_printed, as_count, as_text>;

    template <class Rules, printable<Rules> T, is_whole_number Width, is_text... Ending>
    static constexpr auto apply(const T& value, const Width& width, const Ending&... ending) {
        return model::stream([&](auto& put) {
            put_truncated<measure_of<Rules>>(printing::spelled<Rules>(value),
                                             helpers::count_of(width), put,
                                             printing::spelled<Rules>(ending)...);
        });
    }

    template <class Measure, class Put>
    static constexpr void put_truncated(std::string_view text, std::size_t width, Put& put,
                                        std::string_view ending = {}) {
        if (text.size() <= width || Measure::up_to(text, width).size == text.size()) {
            put(text);
            return;
        }
        const measured_text end = Measure::up_to(ending, width);
        ending = ending.substr(0, end.size);
        put(text.substr(0, Measure::up_to(text, width - end.width).size));
        put(ending);
    }
};

/// To replace one ASCII character by a short literal is what an escape does, and so is as quick.
template <class From, class To>
concept is_like_escape = is_text_constant<From> && is_text_constant<To> && From::text.size() == 1 &&
                         !beyond_ascii::has(From::text[0]) && !To::text.empty() &&
                         To::text.size() < sizeof(replacement) && !detail::contains(To::text, '\0');

template <class From, class To>
struct replace_rules {
    using special = any_of<From::text[0]>;
    static constexpr replacement replace(char32_t) { return To::storage.chars; }
};

struct replace : builtin<3> {
    static constexpr std::string_view usage =
        "a printable value, the text to find and the text to put in its place";
    using forms = types<as_printed, as_text>;

    template <class Rules, printable<Rules> T, is_text From, is_text To>
    static constexpr auto apply(const T& value, [[maybe_unused]] const From& from,
                                [[maybe_unused]] const To& to) {
        return model::stream([&](auto& put) {
            if constexpr (is_like_escape<From, To>)
                replacing_escaper<replace_rules<From, To>>::escape(printing::spelled<Rules>(value),
                                                                   put);
            else
                put_all(printing::spelled<Rules>(value), printing::spelled<Rules>(from),
                        printing::spelled<Rules>(to), put);
        });
    }

    template <class Put>
    static constexpr void put_all(std::string_view text, std::string_view from, std::string_view to,
                                  Put& put) {
        for (std::size_t at = detail::find_in(text, from); !from.empty() && at != not_found;
             at = detail::find_in(text, from)) {
            put(text.substr(0, at));
            put(to);
            text.remove_prefix(at + from.size());
        }
        put(text);
    }
};

/// Indents each line but the first, which already stands at the tag's own indentation.
struct indent : builtin<2> {
    static constexpr std::string_view usage = "a printable value and a width";
    using forms = types<as_printed, as_count>;

    template <class Rules, printable<Rules> T, is_whole_number Width>
    static constexpr auto apply(const T& value, const Width& width) {
        const std::size_t spaces = helpers::bounded_count_of<Rules>(width);
        return model::stream(
            [=, &value](auto& put) { put_indented(printing::spelled<Rules>(value), spaces, put); });
    }

    template <class Put>
    static constexpr void put_indented(std::string_view text, std::size_t width, Put& put) {
        for (std::size_t end = 0; (end = find_in(text, '\n')) != not_found;) {
            put(text.substr(0, end + 1));
            text.remove_prefix(end + 1);
            if (!text.empty() && !text.starts_with('\n') && !text.starts_with("\r\n"))
                helpers::put_padding(width, put);
        }
        put(text);
    }
};

struct repeat : builtin<2> {
    static constexpr std::string_view usage = "a printable value and a count";
    using forms = types<as_printed, as_count>;

    template <class Rules, printable<Rules> T, is_whole_number Count>
    static constexpr auto apply(const T& value, const Count& count) {
        return model::stream([&](auto& put) {
            const auto whole = printing::spelled<Rules>(value);
            const std::string_view text = whole;
            if (text.size() == 1)
                return helpers::put_filled(helpers::bounded_count_of<Rules>(count), text[0], put);
            for (std::size_t left = text.empty() ? 0 : helpers::bounded_count_of<Rules>(count);
                 left != 0; --left)
                put(text);
        });
    }
};

struct concat : builtin<1, any_count> {
    static constexpr std::string_view usage = "printable values";
    static constexpr std::size_t nullable_operands = any_count;
    using keep = keep_holders;

    template <class Rules, printable<Rules>... Ts>
    static constexpr auto apply(const Ts&... values) {
        return model::stream([&](auto& put) { (printing::spell<Rules>(values, put), ...); });
    }
};

struct plural : builtin<2, 3> {
    static constexpr std::string_view usage = "a number, a singular word and an optional plural";
    using forms = types<as_number, as_text>;

    template <class Rules, is_number Count, is_text One, is_text... Many>
    static constexpr auto apply(const Count& count, const One& one, const Many&... many) {
        return model::stream([&](auto& put) {
            const bool is_one = model::compare_numbers<relation::equal>(model::number_of(count), 1);
            if (is_one || sizeof...(Many) == 0)
                printing::spell<Rules>(one, put);
            if (!is_one && sizeof...(Many) == 0)
                output::put_char('s', put);
            if (!is_one)
                (printing::spell<Rules>(many, put), ...);
        });
    }
};

} // namespace stubble::detail::helpers
