#pragma once

namespace stubble {

/// The language that a template is written in.
enum class dialect : unsigned char { stubble, mustache, beardy };

} // namespace stubble
