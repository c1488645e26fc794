#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/shapes/callable.hpp>
#include <stubble/model/shapes/collections.hpp>
#include <stubble/model/shapes/file_path.hpp>
#include <stubble/model/shapes/made_by_engine.hpp>
#include <stubble/model/shapes/pointers.hpp>
#include <stubble/model/shapes/references.hpp>
#include <stubble/model/shapes/scalars.hpp>
#include <stubble/model/shapes/string_types.hpp>
#include <stubble/model/shapes/structs.hpp>
#include <stubble/model/shapes/variants.hpp>

// A type has the first shape that it fits, and is not asked about the later ones.
namespace stubble::detail::inline model::shapes {

using of_volatile_types = types<volatile_object>;

using of_built_in_types = types<adapted, boolean, characters, integer, floating, enumeration, null,
                                range, pointer, callable>;

// clang-format off
using of_classes = types<
    // What the type is declared to be
    adapted, standard_string<kind::text>, described, decimal, null,
    made_text, written_number<kind::integer>, written_number<kind::floating>, template_object, supplier,
    standard_string<kind::opaque>, reference_wrapper, dynamic_value, json_without_header,
    // What its operations show
    other_string, file_path, variant, outcome, pointer_like, map, range, tuple, weak_pointer, callable,
    // What is left
    monostate, aggregate>;
// clang-format on

} // namespace stubble::detail::inline model::shapes
