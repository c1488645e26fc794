#pragma once

#include <stubble/base/types.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/platform/compiler.hpp>

#include <cstddef>

// The engine's own variants. They are far cheaper to compile than `std::variant`.
namespace stubble::detail::inline model {

/// Holds one of two small values.
template <class First, class Second>
struct either {
    bool is_first;
    First first;
    Second second;
};

template <class T>
struct alternative_target {
    const T* target = nullptr;
};

/// Refers to a value of one of `Ts`, so that the code after it is compiled once for all of them.
template <class... Ts>
class alternative_ref : alternative_target<Ts>... {
public:
    template <one_of<Ts...> T>
    STUBBLE_INLINE constexpr explicit alternative_ref(const T& value) : index_(index_of<T>) {
        this->alternative_target<T>::target = STUBBLE_ADDRESS_OF(value);
    }

    template <class Use>
    STUBBLE_INLINE constexpr void visit(const Use& use) const {
        // The fold over `||` stops at the first match.
        static_cast<void>((
            (index_ == index_of<Ts> && (use(*this->alternative_target<Ts>::target), true)) || ...));
    }

private:
    template <class T>
    static constexpr std::size_t index_of = mp::mp_find<types<Ts...>, T>::value;

    std::size_t index_;
};

} // namespace stubble::detail::inline model
