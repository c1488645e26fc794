#pragma once

#include <stubble/base/sealed.hpp>
#include <stubble/base/types.hpp>

#include <type_traits>

namespace stubble::detail::sealed {

/// The base of every option. It lists the `helpers` and `partials` that the option adds.
struct option_base {
    using helpers = types<>;
    using partials = types<>;
    /// Whether a render needs the object itself, and not only its type.
    static constexpr bool has_state = false;
};

} // namespace stubble::detail::sealed

namespace stubble::detail {

template <class T>
concept option = std::is_base_of_v<option_base, T>;

/// `option... Ts` would be a fold, whose length clang limits.
template <class... Ts>
concept all_options = mp::mp_all<mp::mp_bool<option<Ts>>...>::value;

} // namespace stubble::detail
