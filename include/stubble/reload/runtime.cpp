// `stubble_embed` adds this source to a target that reloads its files. See runtime.hpp.

#include <stubble/platform/hide_macros.hpp>

#include <stubble/reload/session.hpp>

template struct stubble::detail::reload::runtime<>;

#include <stubble/platform/restore_macros.hpp>
