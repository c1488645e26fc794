#pragma once

// Every format whose quotes are followed. Each of these headers specialises `format_of`.

#include <stubble/escapes/quoting/csv_quotes.hpp>
#include <stubble/escapes/quoting/json_quotes.hpp>
#include <stubble/escapes/quoting/markdown_quotes.hpp>
#include <stubble/escapes/quoting/shell_quotes.hpp>
#include <stubble/escapes/quoting/toml_quotes.hpp>
#include <stubble/escapes/quoting/xml_quotes.hpp>
#include <stubble/escapes/quoting/yaml_quotes.hpp>
