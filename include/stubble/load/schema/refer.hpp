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

/// Its `table` is named directly, and what lists tables is keyed by its `Owner`. Where a type leads
/// to itself, g++ would find any function or variable that they shared still incomplete.
template <class T, class Origin>
using schema_of = schema_holder<storable<T>, Origin>;

template <class Origin, class Owner, class... Ts>
inline constexpr const schema* schema_array[sizeof...(Ts) + 1] = {&schema_of<Ts, Origin>::table...,
                                                                  nullptr};

template <class Origin, class Owner, class... Ts>
constexpr schema_span schemas_of(types<Ts...>) {
    return {schema_array<Origin, Owner, Ts...>, sizeof...(Ts)};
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
    return {&schema_of<T, Origin>::table, loading::address_of(object)};
}

/// Refers to what `make()` returns. If that is a temporary, it is kept in `memory`.
template <class Origin, class Make>
value hold(arena& memory, const Make& make) {
    using result = decltype(make());
    if constexpr (std::is_void_v<result>)
        return make(), value{&schema_of<null_t, Origin>::table, nullptr};
    else if constexpr (std::is_function_v<std::remove_reference_t<result>>)
        return loading::refer<Origin>(memory.keep([&] { return &make(); }));
    else if constexpr (std::is_reference_v<result>)
        return loading::refer<Origin>(make());
    else
        return loading::refer<Origin>(memory.keep(make));
}

template <class T>
concept is_complete = requires { sizeof(T); };

template <class T>
auto parts_of() {
    if constexpr (of_kind<T, kind::record>)
        return decltype(printing::member_types_of<T>(members_of<T>{})){};
    else if constexpr (mp::mp_is_list<T>::value && !of_kind<T, kind::text>)
        return mp::mp_rename<T, types>{};
    else if constexpr (requires { typename T::value_type; })
        return types<typename T::value_type>{};
    else
        return types<>{};
}

template <template <class> class Test, class T, class... Open>
consteval bool holds_throughout();

template <template <class> class Test, class... Open, class... Parts>
consteval bool holds_for_parts(types<Parts...>) {
    return (loading::holds_throughout<Test, std::remove_cv_t<Parts>, Open...>() && ...);
}

/// Whether `Test` holds for `T` and all that it is made of. A container, and a struct that holds
/// one, declare operations that they cannot compile, and a schema must instantiate none of those.
template <template <class> class Test, class T, class... Open>
consteval bool holds_throughout() {

    if constexpr (std::is_null_pointer_v<T>)
        return Test<T>::value;
    else if constexpr (!std::is_class_v<T> || !is_complete<T>)
        return true;
    else if constexpr (one_of<T, Open...>) // to ask about a list of itself would never end
        return !is_collection<T> || (of_kind<Open, kind::record> || ...);
    else if constexpr (!loading::holds_for_parts<Test, T, Open...>(
                           decltype(loading::parts_of<T>()){}))
        return false; // first, since even to ask about the whole may instantiate the operation
    else
        return Test<T>::value;
}

template <class T>
concept is_safely_copied =
    std::is_copy_constructible_v<T> && loading::holds_throughout<std::is_copy_constructible, T>();

} // namespace stubble::detail::loading
