// One of the sources of stubble::runtime. Its files share most of what they include.

// NOLINTBEGIN(*-suspicious-include)
#include <stubble/load/run/compare.cpp>
#include <stubble/load/run/value_printing.cpp>
#include <stubble/load/run/values.cpp>
#include <stubble/load/schema/arena.cpp>
// NOLINTEND(*-suspicious-include)
