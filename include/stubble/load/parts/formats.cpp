// One of the sources of stubble::runtime. Its files share most of what they include.

// NOLINTBEGIN(*-suspicious-include)
#include <stubble/load/helpers/formats.cpp>
#include <stubble/load/helpers/locale.cpp>
// NOLINTEND(*-suspicious-include)
