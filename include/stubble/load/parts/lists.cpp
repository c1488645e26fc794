// One of the sources of stubble::runtime. Its files share most of what they include.

// NOLINTBEGIN(*-suspicious-include)
#include <stubble/load/helpers/documents.cpp>
#include <stubble/load/helpers/lists.cpp>
// NOLINTEND(*-suspicious-include)
