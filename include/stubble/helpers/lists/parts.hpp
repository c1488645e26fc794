#pragma once

#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/lists/list_views.hpp>
#include <stubble/helpers/text/code_points.hpp>

#include <cstddef>
#include <string_view>

// Helpers that take a part of a list or of text. None copies it.
namespace stubble::detail::helpers {

template <class Iterator, class End>
struct batching {
    struct iterator {
        using value_type = sized_iterator_range<Iterator>;
        using difference_type = std::ptrdiff_t;

        Iterator at{};
        End end{};
        std::size_t size = 0;

        constexpr value_type operator*() const {
            Iterator stop = at;
            const std::size_t length = model::advance_up_to(stop, end, size);
            return {{at, stop}, length};
        }
        constexpr iterator& operator++() {
            model::advance_up_to(at, end, size);
            return *this;
        }
        constexpr iterator operator++(int) {
            const iterator before = *this;
            ++*this;
            return before;
        }
        constexpr bool operator==(const iterator& other) const { return at == other.at; }
        constexpr bool operator==(end_of_view) const { return at == end; }
    };
};

template <class Iterator, class End>
using batch_iterator = typename batching<Iterator, End>::iterator;

struct slice : builtin<2, 3> {
    static constexpr std::string_view usage =
        "text or a list that can be read twice, a start and an optional end";
    static constexpr index_use indexes = index_use::bounds;
    using forms = types<as_any, as_count>;

    template <class Rules, class T, is_whole_number Start, is_whole_number End = std::size_t>
        requires(is_text<T> || (of_kind<T, kind::list, kind::map> && is_multi_pass<T>))
    static constexpr auto apply(const T& value, const Start& start, const End& end = any_count) {
        const std::size_t skipped = helpers::count_of(start);
        const std::size_t count =
            helpers::count_of(end) > skipped ? helpers::count_of(end) - skipped : 0;
        if constexpr (is_text<T>)
            return model::stream([=, &value](auto& put) {
                const auto whole = printing::spelled<Rules>(value);
                std::string_view text = whole;
                text.remove_prefix(count_up_to(text, skipped).size);
                put(text.substr(0, count_up_to(text, count).size));
            });
        else
            return model::supply<sized_iterator_range<iterator_of<T>>>([=,
                                                                        &value](const auto& use) {
                auto&& items = model::iterable(value);
                auto from = std::ranges::begin(items);
                model::advance_up_to(from, std::ranges::end(items), skipped);
                auto to = from;
                const std::size_t length = model::advance_up_to(to, std::ranges::end(items), count);
                use(sized_iterator_range<iterator_of<T>>{{from, to}, length});
            });
    }
};

struct batch : builtin<2> {
    static constexpr std::string_view usage = "a list that can be read twice, and a size";
    using forms = types<as_any, as_count>;

    template <class Rules, of_kind<kind::list> List, is_whole_number Size>
        requires is_multi_pass<List>
    static constexpr auto apply(const List& list, const Size& size) {
        using batches = range_to_end<
            batch_iterator<iterator_of<List>, std::ranges::sentinel_t<iterable_type<List>>>>;
        return model::supply<batches>(
            [&list, length = size_from(helpers::count_of(size))](const auto& use) {
                auto&& items = model::iterable(list);
                use(batches{{std::ranges::begin(items), std::ranges::end(items), length}});
            });
    }

    static constexpr std::size_t size_from(std::size_t count) {
        if (count == 0)
            raise_error("stubble: batch takes a size of at least 1");
        return count;
    }
};

} // namespace stubble::detail::helpers
