#pragma once

#include <stubble/base/diagnostic.hpp>

#include <span>
#include <string>

namespace stubble::detail::loading {

/// The messages, each on a line of its own.
inline std::string join_messages(std::span<const diagnostic> all) {
    std::string text;
    for (const diagnostic& one : all)
        text.append(text.empty() ? "" : "\n").append(one.message());
    return text;
}

} // namespace stubble::detail::loading
