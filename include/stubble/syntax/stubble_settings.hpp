#pragma once

// `{{% trim_blocks}}` and its like, by which a Stubble template gives itself an option.

#include <stubble/base/diagnostic.hpp>
#include <stubble/syntax/reader.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>

namespace stubble::detail::syntax {

/// In the order of `resolve::named_escapers`.
inline constexpr std::string_view escape_names[] = {
    "none", "html", "contextual_html", "xml",      "json", "csv", "url", "shell",
    "yaml", "toml", "c_string",        "markdown", "latex"};

/// The place of `name` among them, plus one; 0 if it is none.
constexpr unsigned char number_of_escape(std::string_view name) {
    unsigned char number = 0;
    for (const std::string_view known : escape_names)
        if (++number; known == name)
            return number;
    return 0;
}

/// Reads what follows the `name` of a setting other than `defaults`.
constexpr void read_setting(reader& in, slice name, file_settings& settings) {
    const std::string_view word = in.view(name);
    if (word == "trim_blocks") {
        settings.trim_blocks = true;
    } else if (word == "indent_partials") {
        settings.indent_partials = true;
    } else if (word == "strict") {
        settings.strict = true;
    } else if (word == "escape") {
        in.skip_space();
        const slice escape = in.take_word("}~");
        const unsigned char number = number_of_escape(in.view(escape));
        if (number == 0)
            in.fail(error_code::invalid_pragma, escape.offset,
                    "there is no escape #; there are none, html, contextual_html, xml, json, csv, "
                    "url, shell, yaml, toml, c_string, markdown and latex",
                    {in.view(escape)});
        else if (settings.escape != 0 && settings.escape != number)
            in.fail(error_code::invalid_pragma, escape.offset,
                    "the template has named another escape already");
        settings.escape = number;
    } else {
        in.fail(error_code::invalid_pragma, name.offset,
                "there is no setting #; there are defaults, trim_blocks, indent_partials, strict "
                "and escape",
                {word});
    }
}

} // namespace stubble::detail::syntax
