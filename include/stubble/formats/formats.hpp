#pragma once

// Every escape of base/escape_table.hpp but contextual HTML.

#include <stubble/escapes/c_string.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/latex.hpp>
#include <stubble/escapes/url.hpp>
#include <stubble/escapes/url_path.hpp>
#include <stubble/formats/csv_format.hpp>
#include <stubble/formats/json_format.hpp>
#include <stubble/formats/markdown_format.hpp>
#include <stubble/formats/shell_format.hpp>
#include <stubble/formats/toml_format.hpp>
#include <stubble/formats/xml_format.hpp>
#include <stubble/formats/yaml_format.hpp>
