#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/c_string.hpp>
#include <stubble/escapes/csv.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/json.hpp>
#include <stubble/escapes/latex.hpp>
#include <stubble/escapes/markdown.hpp>
#include <stubble/escapes/shell.hpp>
#include <stubble/escapes/toml_value.hpp>
#include <stubble/escapes/url.hpp>
#include <stubble/escapes/url_path.hpp>
#include <stubble/escapes/xml.hpp>

namespace stubble::detail::inline escapes {

template <class Escaper, fixed_string... HelperNames>
struct escape_row {};

/// The escapes, and what each is called as a helper.
using escape_table =
    types<escape_row<html_escaper, "html", "escape">, escape_row<xml_escaper, "xml">,
          escape_row<url_escaper, "url">, escape_row<url_path_escaper, "url_path">,
          escape_row<csv_escaper, "csv">, escape_row<shell_escaper, "shell">,
          escape_row<json_escaper, "escape_json">, escape_row<toml_escaper, "toml">,
          escape_row<c_string_escaper, "c_string">, escape_row<markdown_escaper, "markdown">,
          escape_row<latex_escaper, "latex">>;

} // namespace stubble::detail::inline escapes
