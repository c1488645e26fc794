#pragma once

// Makes a `value` of a C++ object.

#include <stubble/load/schema/schema.hpp>
#include <stubble/model/lists/iterable.hpp>

#include <type_traits>

namespace stubble::detail::loading {

// Each schema has one of three origins, and leads only to schemas of its own.

/// `stubble::runtime`, which has not seen the user's printers and adapters.
struct of_runtime {};
/// A call of `load`.
struct of_load {};
/// A compiled page whose files may be replaced. Its schemas instantiate no generic function that
/// the page itself does not, since that could stop a build that works without them.
struct of_page {};

/// The table is defined in schema_of.hpp. Until then its address serves, which ends a recursion.
template <class T, class Origin>
struct schema_holder {
    static const schema table;
};

/// A function has no address that `void*` holds, so a pointer to it is kept.
template <class T>
using storable = std::conditional_t<std::is_function_v<T>, std::add_pointer_t<T>, T>;

template <class T, class Origin>
inline constexpr const schema* schema_of = &schema_holder<storable<T>, Origin>::table;

template <class Origin, class... Ts>
inline constexpr const schema* schema_array[] = {schema_of<Ts, Origin>..., nullptr};

template <class Origin, class... Ts>
constexpr schema_span schemas_of(types<Ts...>) {
    return {schema_array<Origin, Ts...>, sizeof...(Ts)};
}

template <class T>
constexpr const void* address_of(const T& object) {
    // NOLINTNEXTLINE(*-const-cast): `object_at` makes it volatile again
    return const_cast<const void*>(static_cast<const volatile void*>(STUBBLE_ADDRESS_OF(object)));
}

template <class T>
const T& object_at(const void* at) {
    return *static_cast<const T*>(at);
}

template <class Origin, class T>
value refer(const T& object) {
    return {schema_of<T, Origin>, loading::address_of(object)};
}

/// Refers to what `make()` returns. If that is a temporary, it is kept in `memory`.
template <class Origin, class Make>
value hold(arena& memory, const Make& make) {
    using result = decltype(make());
    if constexpr (std::is_void_v<result>)
        return make(), value{schema_of<null_t, Origin>, nullptr};
    else if constexpr (std::is_function_v<std::remove_reference_t<result>>)
        return loading::refer<Origin>(memory.keep([&] { return &make(); }));
    else if constexpr (std::is_reference_v<result>)
        return loading::refer<Origin>(make());
    else
        return loading::refer<Origin>(memory.keep(make));
}

template <class T>
concept is_complete = requires { sizeof(T); };

/// Whether `Test` holds for `T` and all that it is made of. A container, and a struct that holds
/// one, declare operations that they cannot compile, and a schema must instantiate none of those.
template <template <class> class Test, class T, class... Open>
consteval bool holds_throughout() {
    const auto all = []<class... Parts>(types<Parts...>) {
        return (loading::holds_throughout<Test, std::remove_cv_t<Parts>, T, Open...>() && ...);
    };
    if constexpr (!std::is_class_v<T> || one_of<T, Open...> || !is_complete<T>)
        return true;
    else if constexpr (!Test<T>::value)
        return false;
    else if constexpr (of_kind<T, kind::record>)
        return all(decltype(printing::member_types_of<T>(members_of<T>{})){});
    else if constexpr (mp::mp_is_list<T>::value && !of_kind<T, kind::text>)
        return all(mp::mp_rename<T, types>{});
    else if constexpr (requires { typename T::value_type; })
        return all(types<typename T::value_type>{});
    else
        return true;
}

template <class T>
concept is_safely_copied =
    std::is_copy_constructible_v<T> && loading::holds_throughout<std::is_copy_constructible, T>();

} // namespace stubble::detail::loading
