// One of the sources of stubble::runtime. Its files share most of what they include.

// NOLINTBEGIN(*-suspicious-include)
#include <stubble/load/run/escapers.cpp>
// NOLINTEND(*-suspicious-include)
