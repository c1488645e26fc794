#pragma once

// Helpers such as `sum` and `sorted` take a literal path, as in `'maker.name'`, and follow it from
// each element of a list.

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/name_table.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/iterable.hpp>
#include <stubble/model/member.hpp>
#include <stubble/model/records/record.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/platform/compiler.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::helpers {

/// The empty path, which leads to the element itself.
using no_path = text_constant<"", false>;

template <fixed_string Path>
struct path_steps {
    static constexpr std::size_t dot = detail::find_in(Path.view(), '.');
    static constexpr std::size_t size = dot != not_found ? dot : Path.size();
    static constexpr std::size_t skipped = dot != not_found ? dot + 1 : size;
    static constexpr auto first = detail::make_fixed_string<size>(Path.chars);
    static constexpr auto rest =
        detail::make_fixed_string<Path.size() - skipped>(Path.chars + skipped);
};

/// A map or a JSON object may have a name with a dot in it, and then that is meant.
template <class T, fixed_string Path>
concept may_have_dotted_name = path_steps<Path>::dot != not_found &&
                               !std::is_same_v<typename member<T, Path>::yields, types<absent_t>>;

template <class Types, fixed_string Path>
auto find_types_at() {
    if constexpr (Path.size() == 0) {
        return Types{};
    } else {
        using owners = alternatives<Types, keep_dynamic<>>;
        using next = mp::mp_remove<member_types<owners, path_steps<Path>::first>, absent_t>;
        return merged<decltype(helpers::find_types_at<next, path_steps<Path>::rest>()),
                      mp::mp_remove<member_types<owners, Path>, absent_t>>{};
    }
}

/// The types that `Path` leads to from the elements of `List`.
template <class List, class Path>
using types_at = decltype(helpers::find_types_at<elements_of<List>, Path::storage>());

template <class List, class Path>
concept has_path =
    is_text_constant<Path> && (Path::text.empty() || !mp::mp_empty<types_at<List, Path>>::value);

template <fixed_string Path, class T, class Use>
STUBBLE_INLINE constexpr void follow_path(const T& value, const Use& use) {
    if constexpr (Path.size() == 0) {
        use(value);
    } else {
        model::unwrap<keep_dynamic<>>(value, [&]<class Owner>(const Owner& owner) STUBBLE_INLINE {
            if constexpr (may_have_dotted_name<Owner, Path>)
                if (member<Owner, Path>::holds(owner))
                    return member<Owner, Path>::visit(
                        owner, [&](const auto& found) { helpers::follow_path<"">(found, use); });
            member<Owner, path_steps<Path>::first>::visit(
                owner, [&]<class Found>(const Found& found) STUBBLE_INLINE {
                    if constexpr (std::is_same_v<Found, absent_t>)
                        use(found);
                    else
                        helpers::follow_path<path_steps<Path>::rest>(found, use);
                });
        });
    }
}

/// What `Path` leads to, if each step is a member that lies in its owner.
template <fixed_string Path, class T>
STUBBLE_INLINE constexpr decltype(auto) stored_at(const T& value) {
    if constexpr (Path.size() == 0)
        return value;
    else if constexpr (requires {
                           requires of_kind<T, kind::record> &&
                                        is_stored_member<
                                            named<members_of<T>, path_steps<Path>::first>>;
                       })
        return helpers::stored_at<path_steps<Path>::rest>(
            named<members_of<T>, path_steps<Path>::first>::get(value));
}

template <class T, fixed_string Path>
concept is_stored_path =
    !std::is_void_v<decltype(helpers::stored_at<Path>(std::declval<const T&>()))>;

/// A record whose member of that name, if it has one, is not made anew by a getter.
template <class Owner, fixed_string Name>
concept keeps_member = of_kind<Owner, kind::null> ||
                       (of_kind<Owner, kind::record> && !has_getter_by_value<Owner, Name>);

/// Whether all that lies on `Path` before its last step lives as long as the `Values` do.
template <fixed_string Path, class... Values>
consteval bool has_lasting_owners(types<Values...>) {
    using steps = path_steps<Path>;
    if constexpr (!(model::is_passive<Values>() && ...))
        return false;
    else if constexpr (steps::dot == not_found)
        return true;
    else
        return []<class... Owners>(types<Owners...>) {
            return (keeps_member<Owners, steps::first> && ...) &&
                   helpers::has_lasting_owners<steps::rest>(
                       mp::mp_remove<member_types<types<Owners...>, steps::first>, absent_t>{});
        }(alternatives<types<Values...>, keep_dynamic<>>{});
}

/// Calls `use` once: with the value that `Path` leads to, or with null if there is none.
template <class Path, class T, class Use>
STUBBLE_INLINE constexpr void visit_path(const T& element, const Use& use) {
    helpers::follow_path<Path::storage>(
        element, [&](const auto& found) STUBBLE_INLINE { use(model::or_null(found)); });
}

} // namespace stubble::detail::helpers
