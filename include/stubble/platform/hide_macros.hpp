// Sets aside the macros that others' headers cannot bear: `min` and `max` for libstdc++, and `Bool`
// for Boost.JSON. Public headers put it before their includes and restore_macros.hpp after them. It
// is for use again and again, but pairs do not nest.

// First, since libstdc++ removes `min` and `max` in its first header, and they must then stay away.
#include <cstddef>

#ifdef min
#pragma push_macro("min")
#undef min
#define STUBBLE_HID_MIN
#endif

#ifdef max
#pragma push_macro("max")
#undef max
#define STUBBLE_HID_MAX
#endif

#ifdef Bool
#pragma push_macro("Bool")
#undef Bool
#define STUBBLE_HID_BOOL
#endif
