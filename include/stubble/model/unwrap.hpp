#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>

// Values travel by continuation: `unwrap(value, use)` calls `use` with what the value holds. So a
// temporary lives as long as it is used, and each alternative keeps its static type.
namespace stubble::detail::inline model {

/// Says at which wrappers `unwrap` stops, and whether its value will be used more than once.
struct keep_nothing {
    template <class T>
    static constexpr bool keeps = false;
    static constexpr bool reuses = false;
};

struct keep_for_reuse : keep_nothing {
    static constexpr bool reuses = true;
};

/// For a step that need not know which type a dynamic value has.
template <class Keep = keep_nothing>
struct keep_dynamic : Keep {
    template <class T>
    static constexpr bool keeps = is_dynamic_value<T>;
};

/// Calls what must be called, once, and leaves the other wrappers as they are.
struct keep_holders : keep_for_reuse {
    template <class T>
    static constexpr bool keeps =
        of_kind<T, kind::nullable, kind::variant> && !is_instance<T, alternative_ref>;
};

/// For a value that becomes a scope.
struct keep_variants : keep_for_reuse {
    template <class T>
    static constexpr bool keeps = kind_of<T> == kind::variant && !is_instance<T, alternative_ref>;
};

template <class T, class Keep>
concept must_be_remembered = Keep::reuses && is_streamed<T> && T::reads_data;

template <class T>
concept may_be_empty =
    of_kind<T, kind::nullable> ||
    (of_kind<T, kind::callable> && (std::is_pointer_v<T> || requires { &T::operator bool; }));

template <class T>
using standard_variant_in = decltype(shapes::variant_base(static_cast<T*>(nullptr)));

template <class T>
using variant_in = mp::mp_eval_or<T, standard_variant_in, T>;

template <std::size_t Index, class Variant>
STUBBLE_INLINE constexpr const auto& alternative_at(const Variant& value) {
    if constexpr (shapes::is_standard_variant<Variant>)
        return std::get<Index>(value);
    else
        return get<Index>(value);
}

template <class T>
consteval auto held_types() {
    if constexpr (is_instance<T, either> || is_instance<T, alternative_ref>) {
        return mp::mp_rename<T, types>{};
    } else if constexpr (is_instance<T, dynamic_entry>) {
        return types<std::pair<std::string_view, const mp::mp_front<T>&>, mp::mp_front<T>>{};
    } else if constexpr (of_kind<T, kind::variant> && is_dynamic_value<T>) {
        return dynamic_types<T>{};
    } else if constexpr (of_kind<T, kind::supplier>) {
        return typename T::yields{};
    } else if constexpr (of_kind<T, kind::variant>) {
        return mp::mp_transform<std::remove_cv_t, mp::mp_rename<variant_in<T>, types>>{};
    } else {
        using held = value_of<decltype(shape_of<T>::open(std::declval<const T&>()))>;
        return std::conditional_t<may_be_empty<T>, types<held, null_t>, types<held>>{};
    }
}

template <class T, class Keep, bool Opens = is_wrapper<T> && !Keep::template keeps<T>>
struct unwrapped {
    using type = types<std::conditional_t<of_kind<T, kind::null>, null_t, T>>;
};

template <class T, class Keep>
    requires must_be_remembered<T, Keep>
struct unwrapped<T, Keep, false> : unwrapped<remembered<T>, Keep> {};

template <class List, class Keep>
struct all_unwrapped;

template <class... Ts, class Keep>
struct all_unwrapped<types<Ts...>, Keep> {
    using type = merged<typename unwrapped<Ts, Keep>::type...>;
};

template <class T, class Keep>
struct unwrapped<T, Keep, true> : all_unwrapped<decltype(model::held_types<T>()), Keep> {};

/// The types that `unwrap` may pass on for values of the types in `List`.
template <class List, class Keep = keep_nothing>
using alternatives = typename all_unwrapped<List, Keep>::type;

template <class List>
using without_null = mp::mp_remove<List, null_t>;

/// Whether `T` can be unwrapped twice: that calls no function of the user's and copies nothing.
template <class T>
consteval bool is_passive() {
    if constexpr (!is_wrapper<T> || (is_dynamic_value<T> && of_kind<T, kind::variant>))
        return true;
    else if constexpr (of_kind<T, kind::nullable, kind::variant> || is_instance<T, borrowed>)
        return []<class... Held>(types<Held...>) {
            return (model::is_passive<Held>() && ...);
        }(decltype(model::held_types<T>()){});
    else
        return false;
}

/// Opens only the wrappers that must not be opened twice, such as a callable. A later
/// `unwrap<Keep>` opens the rest.
template <class Keep = keep_nothing>
struct keep_passive : Keep {
    template <class T>
    static constexpr bool keeps = Keep::template keeps<T> || model::is_passive<T>();
};

template <class Keep = keep_nothing, class T, class Use>
STUBBLE_INLINE constexpr void unwrap(const T& value, Use&& use);

template <class Keep, class Variant, class Use, std::size_t... Index>
STUBBLE_INLINE constexpr void unwrap_variant(const Variant& value, Use& use,
                                             std::index_sequence<Index...>) {
    // The fold stops at the first match. A variant that an exception left without a value has none.
    static_cast<void>(((value.index() == Index &&
                        (model::unwrap<Keep>(model::alternative_at<Index>(value), use), true)) ||
                       ...));
}

template <class Keep, class T, class Use>
STUBBLE_INLINE constexpr void unwrap_alternatives(const T& value, Use& use) {
    if constexpr (is_instance<T, either>) {
        if (value.is_first)
            model::unwrap<Keep>(value.first, use);
        else
            model::unwrap<Keep>(value.second, use);
    } else if constexpr (is_instance<T, alternative_ref>) {
        value.visit([&](const auto& held) STUBBLE_INLINE { model::unwrap<Keep>(held, use); });
    } else if constexpr (is_instance<T, dynamic_entry>) {
        use(mp::mp_front<decltype(model::held_types<T>())>(value.first, value.second));
    } else if constexpr (is_dynamic_value<T>) {
        model::visit_dynamic(value, use);
    } else {
        model::unwrap_variant<Keep>(static_cast<const variant_in<T>&>(value), use,
                                    std::make_index_sequence<mp::mp_size<variant_in<T>>::value>{});
    }
}

template <class Keep, class T, class Use>
STUBBLE_INLINE constexpr void unwrap(const T& value, Use&& use) {
    if constexpr (of_kind<T, kind::null>) {
        use(null_t{});
    } else if constexpr (must_be_remembered<T, Keep>) {
        text_memory memory;
        use(remembered<T>{{}, STUBBLE_ADDRESS_OF(value), &memory});
    } else if constexpr (!is_wrapper<T> || Keep::template keeps<T>) {
        use(value);
    } else if constexpr (of_kind<T, kind::supplier>) {
        value.supply([&](const auto& held) STUBBLE_INLINE { model::unwrap<Keep>(held, use); });
    } else if constexpr (of_kind<T, kind::variant>) {
        model::unwrap_alternatives<Keep>(value, use);
    } else if constexpr (may_be_empty<T>) {
        if (value)
            model::unwrap<Keep>(shape_of<T>::open(value), use);
        else
            use(null_t{});
    } else {
        model::unwrap<Keep>(shape_of<T>::open(value), use);
    }
}

template <class Keep = keep_nothing, class T>
STUBBLE_INLINE constexpr bool holds_null(const T& value) {
    bool is_null = true;
    model::unwrap<Keep>(value, [&]<class Held>(const Held&)
                                   STUBBLE_INLINE { is_null = std::is_same_v<Held, null_t>; });
    return is_null;
}

} // namespace stubble::detail::inline model
