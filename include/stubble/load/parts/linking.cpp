// One of the sources of stubble::runtime. Its files share most of what they include.

// NOLINTBEGIN(*-suspicious-include)
#include <stubble/load/link/escaping.cpp>
#include <stubble/load/link/mistakes.cpp>
#include <stubble/load/link/page.cpp>
#include <stubble/load/link/rereads.cpp>
#include <stubble/load/link/templates.cpp>
#include <stubble/load/link/type_table.cpp>
// NOLINTEND(*-suspicious-include)
