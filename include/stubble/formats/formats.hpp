#pragma once

// Every escape of base/escape_table.hpp but contextual HTML.

#include <stubble/escapes/c_string.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/latex.hpp>
#include <stubble/escapes/url.hpp>
#include <stubble/escapes/url_path.hpp>
#include <stubble/formats/csv.hpp>
#include <stubble/formats/json.hpp>
#include <stubble/formats/markdown.hpp>
#include <stubble/formats/shell.hpp>
#include <stubble/formats/toml.hpp>
#include <stubble/formats/xml.hpp>
#include <stubble/formats/yaml.hpp>
