#pragma once

// Every built-in escape, with all its names. The parser, the helpers, both back ends and
// `stubble_embed` read this one table; the last takes each row from a line of this file.

#include <stubble/base/fixed_string.hpp>

#include <string_view>

namespace stubble::detail {

namespace html {
struct contextual;
}

inline namespace printing {
struct no_escaper;
}

inline namespace escapes {

template <char Separator>
struct csv_escaper_with;

/// - `Name` is for `{{% escape name}}`. An escape without one is only a helper.
/// - `Extensions` pick it for a template file, and `OptInExtensions` do so under `ALL_ESCAPES`.
///   Files that users have stored must keep their meaning, so any new extension is opt-in.
/// - `HelperNames` are what it is called as a helper.
template <class Escaper, fixed_string Name, fixed_string Extensions, fixed_string OptInExtensions,
          fixed_string... HelperNames>
struct escape_row {
    using escaper = Escaper;
    static constexpr std::string_view name = Name.view();
    static constexpr std::string_view extensions = Extensions.view();
    static constexpr std::string_view opt_in_extensions = OptInExtensions.view();
};

template <class... Rows>
struct escape_rows {
    static constexpr std::string_view names[] = {Rows::name...};
    static constexpr std::string_view extensions[] = {Rows::extensions...};
    static constexpr std::string_view opt_in_extensions[] = {Rows::opt_in_extensions...};
};

// clang-format off
using escape_table = escape_rows<
    escape_row<printing::no_escaper,    "none",            "txt text c cc cpp cxx h hh hpp hxx", "">,
    escape_row<struct html_escaper,     "html",            "",              "",            "html", "escape">,
    escape_row<html::contextual,        "contextual_html", "html htm",      "">,
    escape_row<struct xml_escaper,      "xml",             "xml svg",       "",            "xml">,
    escape_row<struct json_escaper,     "json",            "json",          "",            "escape_json">,
    escape_row<csv_escaper_with<','>,   "csv",             "csv",           "",            "csv">,
    escape_row<struct url_escaper,      "url",             "url",           "",            "url">,
    escape_row<struct url_path_escaper, "",                "",              "",            "url_path">,
    escape_row<struct shell_escaper,    "shell",           "sh bash shell", "",            "shell">,
    escape_row<struct yaml_escaper,     "yaml",            "",              "yaml yml">,
    escape_row<struct toml_escaper,     "toml",            "",              "toml",        "toml">,
    escape_row<struct c_string_escaper, "c_string",        "",              "",            "c_string">,
    escape_row<struct markdown_escaper, "markdown",        "",              "md markdown", "markdown">,
    escape_row<struct latex_escaper,    "latex",           "",              "tex latex",   "latex">>;
// clang-format on

/// The number of the row with this name, counted from one; 0 if there is none.
constexpr unsigned char number_of_escape(std::string_view name) {
    unsigned char number = 0;
    for (const std::string_view known : escape_table::names)
        if (++number; known == name && !name.empty())
            return number;
    return 0;
}

} // namespace escapes
} // namespace stubble::detail
