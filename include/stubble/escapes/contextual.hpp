#pragma once

#include <stubble/escapes/html.hpp>
#include <stubble/escapes/json.hpp>
#include <stubble/escapes/link.hpp>
#include <stubble/escapes/script.hpp>
#include <stubble/escapes/style.hpp>
#include <stubble/escapes/treatment.hpp>
#include <stubble/output/buffer.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// Writes a value as its treatment says. Only the places that a page has are compiled.
namespace stubble::detail::inline escapes {

constexpr std::string_view text_of_null(null_form form) {
    constexpr std::string_view texts[] = {"", "\"\"", "null", "(?:)"};
    return texts[static_cast<std::size_t>(form)];
}

struct attribute_name_rules {
    using special = all_but<alphanumerics_and<'-', '_', '.'>>;

    static constexpr replacement replace(char32_t) { return "_"; }
};

template <place At>
constexpr void put_text_in(const treatment& how, [[maybe_unused]] value_form form,
                           std::string_view text, writer& out, [[maybe_unused]] bool is_held) {
    if constexpr (At == place::whole_url)
        is_held ? url_writer{how, out}(text) : put_whole_url(how, text, out);
    else if constexpr (At == place::url_segment)
        put_url_segment(how, form, text, out);
    else if constexpr (At == place::url_component)
        put_url_component(form, text, out);
    else if constexpr (At == place::url_continued)
        put_url_continued(how, form, text, out, is_held);
    else if constexpr (At == place::refresh)
        put_in_refresh(how, text, out);
    else if constexpr (At == place::attribute_name)
        escapes::put_replaced<attribute_name_rules>(text, out);
    else if constexpr (At == place::style_value)
        out(is_harmless_style_value(text) ? text : blocked_style);
    else if constexpr (At == place::style_name)
        out(is_style_name(text) ? text : blocked_style);
    else if constexpr (At == place::style_string)
        escapes::put_replaced<style_string_rules>(text, out);
    else if constexpr (At == place::script_string)
        how.is_strict ? escapes::put_replaced<strict_string_rules>(text, out)
                      : replacing_escaper<script_string_rules<>>::escape(text, out);
    else if (At == place::inert_script && form == value_form::json)
        out(text);
    else
        html_escaper::escape(text, out);
}

/// `At` is `how.at`, which must admit `form`. See `put_url_continued` for `is_held`.
template <place At>
STUBBLE_INLINE constexpr void put_in_place(const treatment& how, value_form form,
                                           std::string_view text, writer& out,
                                           bool is_held = false) {
    if (form == value_form::null && (!is_url_place(At) || how.null != null_form::nothing)) {
        out(text_of_null(how.null));
    } else if (how.is_code && (form == value_form::number || At == place::script_expression)) {
        put_token(how, text, form == value_form::number || how.decodes, out);
    } else if (form == value_form::number && !is_url_place(At)) {
        html_escaper::escape(text, out);
    } else if (how.guards_comment && (text.ends_with('-') || text.ends_with('!'))) {
        const bool is_dash = text.ends_with('-');
        escapes::put_text_in<At>(how, form, text.substr(0, text.size() - 1), out, is_held);
        out(is_url_place(At)            ? (is_dash ? "%2D" : "%21")
            : At <= place::inert_script ? (is_dash ? "&#45;" : "&#33;")
                                        : "_");
    } else {
        escapes::put_text_in<At>(how, form, text, out, is_held);
    }
}

/// Takes the place of an escaper wherever `html_escaper` alone will not do.
template <treatment How>
struct place_escaper : escaper_base {
    static constexpr treatment how = How;
    static constexpr bool spares_integers =
        !How.is_code && How.at != place::url_continued && How.at != place::refresh;
    static constexpr bool spares_floats = spares_integers && !is_url_place(How.at);
    static constexpr bool minds_null = How.null != null_form::nothing || How.guards_host;

    static constexpr bool minds_form = true;
    /// The commonest place after text, such as in a query.
    static constexpr bool writes_one_value = How.at == place::url_component && !How.guards_comment;

    template <class Inner>
    static constexpr bool covers =
        (std::is_same_v<Inner, html_escaper> &&
         (How.at <= place::inert_script || is_url_place(How.at))) ||
        (std::is_same_v<Inner, json_escaper> && How.at == place::script_string);

    bool is_held = false;

    static constexpr bool admits(value_form given) { return admits_form(how, given); }

    STUBBLE_INLINE static constexpr void escape(std::string_view text, writer& out)
        requires writes_one_value
    {
        url_escaper::escape(text, out);
    }

    STUBBLE_INLINE constexpr void escape_as(value_form given, std::string_view text,
                                            writer& out) const {
        escapes::put_in_place<How.at>(how, given, text, out, is_held);
    }
};

} // namespace stubble::detail::inline escapes
