#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/platform/builtins.hpp>

#include <cstddef>

// A continuation is inlined in every place that calls it, so the places multiply with each step of
// a path or each nested call. Once there are more than a few, they are joined in one function.
namespace stubble::detail::inline bind {

inline constexpr std::size_t most_ways_apart = 4;

/// At most how often the `visit` of a binding names its continuation.
template <class Binding>
inline constexpr std::size_t ways_of = 1;

template <class Binding>
    requires requires { Binding::ways; }
inline constexpr std::size_t ways_of<Binding> = Binding::ways;

/// The same, once its value is unwrapped.
template <class Binding, class Keep = keep_nothing>
inline constexpr std::size_t unwrapped_ways_of =
    ways_of<Binding> * all_unwrapped<typename Binding::yields, Keep>::ways;

/// Has one copy of `Use` for each type of value.
template <class Use>
struct joined {
    Use use;

    constexpr explicit joined(Use next) : use(next) {}

    template <class T>
    constexpr void operator()(const T& value) const {
        use(value);
    }
};

template <class T>
struct choice_of {
    const T* target = nullptr;
};

/// Refers to a value of one of `Ts`, so that the steps after it are compiled once for all.
template <class... Ts>
class choice : choice_of<Ts>... {
public:
    template <one_of<Ts...> T>
    constexpr explicit choice(const T& value) : index_(index_of<T>) {
        this->choice_of<T>::target = STUBBLE_ADDRESS_OF(value);
    }

    template <class Use>
    STUBBLE_INLINE constexpr void visit(const Use& use) const {
        // The fold over `||` stops at the first match.
        static_cast<void>(
            ((index_ == index_of<Ts> && (use(*this->choice_of<Ts>::target), true)) || ...));
    }

private:
    template <class T>
    static constexpr std::size_t index_of = mp::mp_find<types<Ts...>, T>::value;

    std::size_t index_;
};

/// Calls `use` with the value of each choice.
template <class Use>
STUBBLE_INLINE constexpr void visit_choices(const Use& use) {
    use();
}

template <class Use, class First, class... Rest>
STUBBLE_INLINE constexpr void visit_choices(const Use& use, const First& first,
                                            const Rest&... rest) {
    first.visit([&](const auto& value) STUBBLE_INLINE {
        bind::visit_choices([&](const auto&... later) STUBBLE_INLINE { use(value, later...); },
                            rest...);
    });
}

} // namespace stubble::detail::inline bind
