#pragma once

// `where` and `pluck`. Each is a view, which does its work while the list is walked.

#include <stubble/base/types.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/lists/keyed.hpp>
#include <stubble/helpers/lists/lists.hpp>
#include <stubble/helpers/lists/member_path.hpp>
#include <stubble/helpers/lists/parts.hpp>
#include <stubble/helpers/lists/searching.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/iterable.hpp>
#include <stubble/model/lists/kept_element.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/collections.hpp>
#include <stubble/model/truth.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/model/values/supplied.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/platform/compiler.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::helpers {

template <class List, class Test>
struct filtering {
    struct iterator {
        using value_type = std::remove_cv_t<element_of<List>>;
        using difference_type = std::ptrdiff_t;

        iterator_of<List> at{};
        std::ranges::sentinel_t<iterable_type<List>> end{};
        Test test{};

        STUBBLE_INLINE constexpr iterator& settle() {
            while (at != end && !test(**this))
                ++at;
            return *this;
        }

        constexpr element_reference<List> operator*() const { return *at; }
        STUBBLE_INLINE constexpr iterator& operator++() { return ++at, settle(); }
        constexpr iterator operator++(int) { return std::exchange(*this, ++iterator(*this)); }
        constexpr bool operator==(const iterator& other) const { return at == other.at; }
        constexpr bool operator==(end_of_view) const { return at == end; }
    };
};

template <class List, class Test>
using filter_iterator = typename filtering<List, Test>::iterator;

/// `Wanted` is `void` for a test of truth.
template <class Rules, class Path, class Wanted>
struct member_test {
    const Wanted* wanted = nullptr;

    template <class Element>
    STUBBLE_INLINE constexpr bool operator()(const Element& element) const {
        bool passes = false;
        helpers::visit_path<Path>(element, [&](const auto& found) STUBBLE_INLINE {
            if constexpr (std::is_void_v<Wanted>)
                passes = model::is_true<Rules>(found);
            else
                passes = model::compare_held<relation::equal>(found, *wanted);
        });
        return passes;
    }
};

template <class List, class Path>
concept can_select_by =
    of_kind<List, kind::list, kind::map> && is_multi_pass<List> && has_path<List, Path>;

template <class Left, class Right>
concept may_hold_equal =
    mp::mp_empty<without_null<alternatives<types<Right>>>>::value ||
    mp::mp_any_of_q<mp::mp_product<types, without_null<alternatives<Left>>,
                                   without_null<alternatives<types<Right>>>>,
                    mp::mp_bind_front<mp::mp_apply_q, mp::mp_quote<is_comparable>>>::value;

struct where : builtin<2, 3> {
    static constexpr std::string_view usage =
        "a list that can be read twice, the path of a value in its elements as a literal, and "
        "optionally what that value must equal";
    static constexpr std::size_t nullable_operands = 3;
    using keep = keep_for_reuse;

    template <class Rules, class List, class Path, class... Wanted>
        requires(can_select_by<List, Path> && (may_hold_equal<types_at<List, Path>, Wanted> && ...))
    static constexpr auto apply(const List& items, const Path&, const Wanted&... wanted) {
        using test = member_test<Rules, Path, first_non_void<Wanted...>>;
        using iterator = filter_iterator<List, test>;
        return model::supply<range_to_end<iterator>>(
            [&items, chosen = test{STUBBLE_ADDRESS_OF(wanted)...}](const auto& use) {
                auto&& range = model::iterable(items);
                use(range_to_end<iterator>{
                    iterator{std::ranges::begin(range), std::ranges::end(range), chosen}.settle()});
            });
    }

    template <class Rules, class... Rest>
    static constexpr null_t apply(null_t, const Rest&...) {
        return {};
    }
};

template <class List, class Path>
struct plucking {
    struct iterator {
        static constexpr bool is_stored = is_stored_path<element_of<List>, Path::storage> &&
                                          std::is_lvalue_reference_v<element_reference<List>>;

        iterator_of<List> at{};
        std::ranges::sentinel_t<iterable_type<List>> end{};

        constexpr decltype(auto) operator*() const {
            if constexpr (is_stored)
                return helpers::stored_at<Path::storage>(*at);
            else
                return found_by_path<List, Path>{{at}};
        }

        using value_type = std::conditional_t<is_stored, mp::mp_front<types_at<List, Path>>,
                                              found_by_path<List, Path>>;
        using difference_type = std::ptrdiff_t;

        constexpr iterator& operator++() { return ++at, *this; }
        constexpr iterator operator++(int) { return {at++, end}; }
        constexpr bool operator==(const iterator& other) const { return at == other.at; }
        constexpr bool operator==(end_of_view) const { return at == end; }
    };
};

template <class List, class Path>
using pluck_iterator = typename plucking<List, Path>::iterator;

struct pluck : builtin<2> {
    static constexpr std::string_view usage =
        "a list that can be read twice, and the path of a value in its elements, as a literal";

    template <class Rules, class List, class Path>
        requires can_select_by<List, Path>
    static constexpr auto apply(const List& items, const Path&) {
        using view = range_to_end<pluck_iterator<List, Path>>;
        return model::supply<view>([&](const auto& use) {
            auto&& range = model::iterable(items);
            use(view{{std::ranges::begin(range), std::ranges::end(range)}});
        });
    }
};

} // namespace stubble::detail::helpers
