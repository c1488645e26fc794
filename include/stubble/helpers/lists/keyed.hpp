#pragma once

// The elements of a list, each with the key that a path leads to. It serves the helpers that sort
// and group.

#include <stubble/base/types.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/helpers/lists/lists.hpp>
#include <stubble/helpers/lists/member_path.hpp>
#include <stubble/helpers/lists/reordered.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/dynamic.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/iterable.hpp>
#include <stubble/model/lists/kept_element.hpp>
#include <stubble/model/order.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/collections.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/model/values/supplied.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/printing/spell_time.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace stubble::detail::helpers {

/// What a path leads to from one element. It is found anew for each use.
template <class List, class Path>
struct path_finder {
    iterator_of<List> at;

    template <class Use>
    constexpr void operator()(const Use& use) const {
        helpers::visit_path<Path>(static_cast<element_reference<List>>(*at), use);
    }
};

template <class List, class Path>
using found_by_path =
    supplied<merged<types_at<List, Path>, types<null_t>>, path_finder<List, Path>>;

template <class Path, class Element>
struct key_in_element {
    const Element* element;

    template <class Use>
    constexpr void operator()(const Use& use) const {
        helpers::visit_path<Path>(*element, use);
    }
};

template <class T>
concept views_nothing = std::is_arithmetic_v<T> || std::is_enum_v<T> || is_decimal<T> ||
                        is_instance<T, std::basic_string> || printing::is_time<T>;

template <class List, class Path>
class keyed : public reordered<List> {
    using found = without_null<types_at<List, Path>>;
    using first_found = mp::mp_front<mp::mp_push_back<found, null_t>>;

    /// A key that comes from a temporary may be a view of it. Text is then kept as a string.
    static constexpr bool outlives_call =
        views_nothing<first_found> ||
        helpers::has_lasting_owners<Path::storage>(elements_of<List>{});
    static constexpr bool copies_text =
        !outlives_call && std::is_same_v<first_found, std::string_view>;

    /// A getter is called only once for each element, if its result can be kept.
    static constexpr bool keeps_keys =
        !is_stored_path<element_of<List>, Path::storage> && mp::mp_size<found>::value == 1 &&
        !is_dynamic_value<first_found> && std::is_copy_constructible_v<first_found> &&
        (outlives_call || copies_text) &&
        std::is_reference_v<decltype(*std::declval<kept_element<List>&>())>;

public:
    constexpr explicit keyed(iterable_type<List> range) : reordered<List>(range) {
        if constexpr (keeps_keys) {
            keys_.reserve(this->size());
            for (std::size_t index = 0; index != this->size(); ++index)
                helpers::visit_path<Path>(this->element(index),
                                          [&]<class T>([[maybe_unused]] const T& key) {
                                              if constexpr (std::is_same_v<T, null_t>)
                                                  keys_.emplace_back();
                                              else
                                                  keys_.emplace_back(std::in_place, key);
                                          });
        }
    }

    /// The key of the element that stood at `index` in the list.
    constexpr decltype(auto) key(std::size_t index) const {
        if constexpr (is_stored_path<element_of<List>, Path::storage> &&
                      !std::is_reference_v<decltype(this->element(index))>)
            return this->element(index);
        else if constexpr (is_stored_path<element_of<List>, Path::storage>)
            return helpers::stored_at<Path::storage>(this->element(index));
        else if constexpr (keeps_keys)
            return (keys_[index]);
        else
            return supplied<merged<types_at<List, Path>, types<null_t>>,
                            key_in_element<Path, element_of<List>>>{
                {STUBBLE_ADDRESS_OF(this->element(index))}};
    }

    constexpr bool is_before(std::size_t left, std::size_t right) const {
        return model::sorts_before(key(left), key(right));
    }

private:
    using kept_key = std::conditional_t<copies_text, std::string, first_found>;
    std::vector<std::optional<std::conditional_t<keeps_keys, kept_key, char>>> keys_;
};

template <class... Keys>
constexpr bool all_ordered(types<Keys...>) {
    return ((is_dynamic_value<Keys> || model::can_compare<relation::less, Keys, Keys>()) && ...);
}

template <class List, class Path>
concept has_ordered_keys =
    of_kind<List, kind::list, kind::map> && can_keep_elements<List> && has_path<List, Path> &&
    helpers::all_ordered(alternatives<types_at<List, Path>, keep_dynamic<>>{});

} // namespace stubble::detail::helpers
