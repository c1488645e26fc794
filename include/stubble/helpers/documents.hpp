#pragma once

// `to_json` and `yaml`, which write a whole value over several lines.

#include <stubble/base/types.hpp>
#include <stubble/escapes/current_line.hpp>
#include <stubble/escapes/json.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/escapes/yaml.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/operand_forms.hpp>
#include <stubble/helpers/to_json.hpp>
#include <stubble/model/enumeration.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/records/record.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/streamed.hpp>
#include <stubble/output/sinks.hpp>
#include <stubble/printing/escaped.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/printing/spell.hpp>
#include <stubble/scanning/byte_set.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::helpers {

/// Stands for the name of an element of a list.
struct no_name {};

/// Calls `use(name, part)` for each member or element of what JSON has an object or an array for.
template <class Rules, class T, class Use>
constexpr void for_each_part(const T& value, const Use& use) {
    if constexpr (is_instance<T, std::pair>) {
        use(no_name{}, value.first);
        use(no_name{}, value.second);
    } else if constexpr (of_kind<T, kind::record>) {
        [&]<class... Accessors>(types<Accessors...>) {
            (use(Accessors::name, Accessors::get(value)), ...);
        }(mp::mp_copy_if_q<members_of<T>, first_of_each_name<members_of<T>>>{});
    } else {
        model::for_each_element(value, [&](const auto& element, const loop_position&) -> void {
            if constexpr (of_kind<T, kind::map>)
                use(std::string_view(printing::spelled<Rules>(element.first)), element.second);
            else
                use(no_name{}, element);
        });
    }
}

template <class T>
inline constexpr std::string_view brackets_of =
    of_kind<T, kind::record, kind::map> && !is_instance<T, std::pair> ? "{}" : "[]";

/// JSON's own escapes only, without those that make it safe inside HTML.
struct plain_json_rules : json_rules {
    using special = union_of<any_of<'"', '\\'>, controls_and_beyond_ascii>;

    static constexpr replacement replace(char32_t c) {
        return c == 0x2028 || c == 0x2029 ? replacement() : json_rules::replace(c);
    }
};

template <class Rules>
using plain_json_writer = json_writer<Rules, replacing_escaper<plain_json_rules>>;

template <class Rules, class T>
constexpr void write_indented_json(writer& out, const T& value, std::size_t step, unsigned depth) {
    if constexpr (is_wrapper<T>) {
        model::unwrap(value, [&](const auto& held) -> void {
            helpers::write_indented_json<Rules>(out, held, step, depth);
        });
    } else if constexpr (is_json_structure<T>) {
        bool is_empty = true;
        out(brackets_of<T>.substr(0, 1));
        helpers::for_each_part<Rules>(
            value, [&]<class Name>([[maybe_unused]] const Name& name, const auto& part) -> void {
                out(std::exchange(is_empty, false) ? "" : ",");
                escapes::put_new_line(step * (depth + 1), out);
                if constexpr (!std::is_same_v<Name, no_name>) {
                    plain_json_writer<Rules>::write_string(out, name);
                    out(": ");
                }
                helpers::write_indented_json<Rules>(out, part, step, one_level_deeper(depth));
            });
        if (!is_empty)
            escapes::put_new_line(step * depth, out);
        out(brackets_of<T>.substr(1));
    } else {
        plain_json_writer<Rules>::write(out, value, depth);
    }
}

/// What stands before a YAML value on its line.
enum class yaml_lead : unsigned char { nothing, colon, key_of_template };

template <class Name>
constexpr void write_yaml_key(writer& out, const Name& name, std::size_t column) {
    // A key without `?` may have only so many characters.
    const bool is_long = name.size() > 160;
    out(is_long ? "? " : "");
    yaml_escaper::put_value(value_class::text, name, out);
    if (is_long)
        escapes::put_new_line(column, out);
}

template <class Rules, class T>
constexpr void write_yaml_scalar(writer& out, const T& value) {
    constexpr value_class given = printing::class_of<T>();
    bool is_number = printing::is_number_class(given);
    if constexpr (plain<T, kind::enumeration>)
        is_number = model::enumerator_name(value).empty();
    if (is_number)
        yaml_escaper::put_number(printing::spelled<Rules>(value), out,
                                 given == value_class::floating);
    else
        yaml_escaper::put_value(given == value_class::null ? given : value_class::text,
                                printing::spelled<Rules>(value), out);
}

/// The lines after the first are indented by `column`.
template <class Rules, class T>
constexpr void write_yaml(writer& out, const T& value, std::size_t column, yaml_lead lead,
                          unsigned depth) {
    if constexpr (is_wrapper<T>) {
        model::unwrap(value, [&](const auto& held) -> void {
            helpers::write_yaml<Rules>(out, held, column, lead, depth);
        });
    } else if constexpr (is_json_structure<T>) {
        bool is_empty = true;
        helpers::for_each_part<Rules>(
            value, [&]<class Name>([[maybe_unused]] const Name& name, const auto& part) -> void {
                constexpr bool is_element = std::is_same_v<Name, no_name>;
                if (!std::exchange(is_empty, false) || lead != yaml_lead::nothing)
                    escapes::put_new_line(column, out);
                if constexpr (!is_element)
                    helpers::write_yaml_key(out, name, column);
                out(is_element ? "- " : ":");
                helpers::write_yaml<Rules>(out, part, column + 2,
                                           is_element ? yaml_lead::nothing : yaml_lead::colon,
                                           one_level_deeper(depth));
            });
        out(is_empty && lead == yaml_lead::colon ? " " : "");
        out(is_empty ? brackets_of<T> : "");
    } else {
        out(lead == yaml_lead::colon ? " " : "");
        helpers::write_yaml_scalar<Rules>(out, value);
    }
}

template <std::size_t Most>
struct document_helper : builtin<1, Most> {
    static constexpr std::size_t nullable_operands = 1;
    static constexpr bool reads_parts = true;
    using forms = types<as_any, as_count>;
};

struct to_json : document_helper<2> {
    static constexpr std::string_view usage =
        "a value made of records, lists, maps and printable values, and an optional indentation";

    template <class Rules, class T, is_whole_number... Step>
        requires(helpers::can_write_json<Rules, T>())
    static constexpr auto apply(const T& value, const Step&... step) {
        return model::stream<text_flavour::document>([&](auto& put) {
            output::put_through_writer(put, [&](writer& out) {
                if constexpr (sizeof...(Step) == 0)
                    plain_json_writer<Rules>::write(out, value, 0);
                else
                    helpers::write_indented_json<Rules>(
                        out, value, helpers::bounded_count_of<Rules>(step)..., 0);
            });
        });
    }
};

template <class Rules, class T>
struct yaml_document : streamed_text {
    static constexpr text_flavour flavour = text_flavour::yaml;
    const T* source;

    template <class Put>
    constexpr void produce(Put& put) const {
        output::put_through_writer(put, [this](writer& out) {
            const current_line line(out);
            helpers::write_yaml<Rules>(
                out, *source, line.size,
                line.is_blank ? yaml_lead::nothing : yaml_lead::key_of_template, 0);
        });
    }

    /// For a document that was made before it was known where it would stand.
    template <class Put>
    static constexpr void put_made(std::string_view document, Put& put) {
        escapes::put_yaml_document(document, put);
    }
};

struct yaml : document_helper<1> {
    static constexpr std::string_view usage = json::usage;

    template <class Rules, class T>
        requires(helpers::can_write_json<Rules, T>())
    static constexpr auto apply(const T& value) {
        return yaml_document<Rules, T>{{}, STUBBLE_ADDRESS_OF(value)};
    }
};

} // namespace stubble::detail::helpers
