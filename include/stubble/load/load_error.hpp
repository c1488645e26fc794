#pragma once

#include <stubble/base/diagnostic.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/load/runtime.hpp>

#include <memory>
#include <span>
#include <stdexcept>
#include <utility>

namespace stubble {

/// Thrown for a template that cannot be loaded. `what()` has each message on a line of its own.
class load_error : public std::runtime_error {
public:
    /// Not part of the API. `owner` keeps `errors` alive.
    load_error(std::span<const diagnostic> errors, std::shared_ptr<const void> owner)
        : std::runtime_error(detail::loading::join_messages(errors)), errors_(errors),
          owner_(std::move(owner)) {}

    /// The mistakes. They live as long as this object.
    std::span<const diagnostic> diagnostics() const { return errors_; }

private:
    std::span<const diagnostic> errors_;
    std::shared_ptr<const void> owner_;
};

namespace detail::loading {

/// Throws `load_error`. Without exceptions, it does what a `render_error` does.
[[noreturn]] void raise_load_error(std::span<const diagnostic> errors,
                                   const std::shared_ptr<const void>& owner);

void require_loaded(const page_pointer& page);

} // namespace detail::loading
} // namespace stubble
