// One of the sources of stubble::runtime. Its files share most of what they include.

// NOLINTBEGIN(*-suspicious-include)
#include <stubble/load/helpers/arithmetic.cpp>
#include <stubble/load/helpers/numbers.cpp>
#include <stubble/load/helpers/text.cpp>
// NOLINTEND(*-suspicious-include)
