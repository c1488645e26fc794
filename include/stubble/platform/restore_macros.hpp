// Ends what hide_macros.hpp began.

#ifdef STUBBLE_HID_MIN
#undef STUBBLE_HID_MIN
#pragma pop_macro("min")
#endif

#ifdef STUBBLE_HID_MAX
#undef STUBBLE_HID_MAX
#pragma pop_macro("max")
#endif

#ifdef STUBBLE_HID_BOOL
#undef STUBBLE_HID_BOOL
#pragma pop_macro("Bool")
#endif
