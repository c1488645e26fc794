#pragma once

// Prints a value through an escaper, as printing/escaped.hpp does for a value of a known type.

#include <stubble/html/markup.hpp>
#include <stubble/load/run/values.hpp>
#include <stubble/load/schema/escape_schema.hpp>

namespace stubble::detail::loading {

/// The escape that `escapes::number_of_escape` gives this number.
const escape_schema* named_escape(unsigned char number);

inline const escape_schema* no_escape() {
    return loading::named_escape(escapes::number_of_escape("none"));
}

inline const escape_schema* html_escape() {
    return loading::named_escape(escapes::number_of_escape("html"));
}

/// The escaper for one place of contextual HTML.
escaper_schema escaper_for(const html::treatment& how);

/// Whether a value of the opened `type` may stand where `escaper` applies. See `printing::admits`.
bool admits(const tag_escaper& escaper, const schema& type);

/// `markup` serves the helper `attributes`.
void put_escaped(const value_reader& reader, const tag_escaper& escaper, value held, writer& out,
                 const html::markup_rules& markup = {}, unsigned depth = 0);

/// Writes what the helper `attributes` was given, where its tag is not known.
void put_attributes(const value_reader& reader, value source, writer& out);

/// Calls `use` with the texts and the values of a translated message.
void for_each_piece(const value_reader& reader, const lazy_text& message, callback<value> use);

} // namespace stubble::detail::loading
