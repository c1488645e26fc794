// The helpers for lists and maps. A list that one of them makes refers to the user's elements.

#include <stubble/load/helpers/element_path.hpp>
#include <stubble/load/helpers/formed_helper.hpp>

#include <algorithm>
#include <numeric>

namespace stubble::detail::loading {

namespace {

type_set elements_in(const schema& list) {
    type_set elements;
    add_types(elements, list.parts);
    return elements;
}

type_set or_null(type_set yields) {
    add_type(yields, &null_schema);
    return yields;
}

value or_null(value found) {
    return found ? found : null_value();
}

/// A list or a map whose elements stay valid while others are read.
bool can_collect(const schema& type) {
    return type.list != nullptr && type.list->keeps_elements;
}

bool is_read_twice(const schema& type) {
    return can_collect(type) && type.list->is_multi_pass;
}

/// `make(call)` returns the elements.
template <class Make>
helper_plan plan_list(const call_shape& call, const type_set& elements, const Make& make) {
    const schema* const result = call.types.list_of(elements);
    return {{result}, [result, make](const helper_call& given) {
                return given.keep(result, std::span<const value>(make(given)));
            }};
}

/// A helper's own `apply`, for text.
template <class Helper, class... Rest>
value apply_to_text(const helper_call& given, const Rest&... rest) {
    const std::string_view text = given.text_of(given[0]);
    given.state.left.spend_on_reading(text.size());
    return loading::keep_result(given, Helper::template apply<formed_rules>(text, rest...));
}

bool all_ordered(const type_set& keys) {
    return std::ranges::all_of(alternatives(keys, keeping::dynamic), [](const schema* type) {
        return type->dynamic != nullptr || can_compare(relation::less, *type, *type);
    });
}

bool has_ordered_keys(const call_shape& call, const element_path& path) {
    return can_collect(call[0]) && path.is_valid() && all_ordered(path.yields());
}

/// The elements of a list with their keys, as helpers/lists/grouping.hpp takes them.
class keyed_elements {
public:
    /// Nothing is known of such a key, so all have one hash, and are sorted.
    struct unknown_key {
        explicit unknown_key() = default;
    };

    template <class KeyOf>
    keyed_elements(const helper_call& given, const KeyOf& key_of)
        : elements(given.collect(given[0])),
          keys(given.state.memory.make_array<value>(elements.size())), reader_(given),
          order_(given.state.memory.make_array<std::size_t>(2 * elements.size())) {
        std::ranges::transform(elements, keys.begin(), key_of);
        std::iota(order_.begin(), order_.begin() + std::ssize(elements), 0);
    }

    keyed_elements(const helper_call& given, const element_path& path)
        : keyed_elements(given, [&](value element) { return path.follow(given, element); }) {}

    std::size_t size() const { return elements.size(); }
    std::size_t* order() { return order_.data(); }
    static unknown_key key(std::size_t /*index*/) { return unknown_key(); }
    bool is_before(std::size_t left, std::size_t right) const {
        return reader_.sorts_before(keys[left], keys[right]);
    }

    std::span<value> sorted() {
        helpers::sort_indices(
            order(), order() + size(), size(),
            [&](std::size_t left, std::size_t right) { return is_before(left, right); });
        return in_order();
    }

    std::span<value> in_order() const {
        const std::span<value> arranged = reader_.state.memory.make_array<value>(size());
        std::ranges::transform(order_.first(size()), arranged.begin(),
                               [&](std::size_t index) { return elements[index]; });
        return arranged;
    }

    std::span<value> elements;
    std::span<value> keys;

private:
    const value_reader& reader_;
    std::span<std::size_t> order_;
};

/// See `helpers::sort_key`. Null if the element is its own key.
const schema* pair_sorted_by_key(const schema& list, const schema& element) {
    if (element.is_entry)
        return element.parts[0];
    return element.is_pair &&
                   (list.is() == kind::map || !can_compare(relation::less, element, element))
               ? &element
               : nullptr;
}

bool is_key_for(const schema& map, const schema& key) {
    return map.is() == kind::map &&
           (map.list->mapped != nullptr || map.list->find_key != nullptr) &&
           can_any_compare(relation::equal, without_null(alternatives(map.list->key)), {&key});
}

} // namespace

template <>
struct planner<helpers::split> : planner_of_parts<helpers::split> {};

template <>
struct planner<helpers::range> : planner_without_zero<helpers::range, 2> {};

template <>
struct planner<helpers::count> {
    static helper_plan plan(const call_shape& call) {
        if (!call[0].words.is_collection() && call[0].is() != kind::text)
            return {};
        return {{own_schema<std::size_t>()},
                [](const helper_call& given) { return given.keep(given.count(given[0])); }};
    }
};

template <>
struct planner<helpers::empty> {
    static helper_plan plan(const call_shape& call) {
        const schema& type = call[0];
        const bool is_list_of_one = call.rules.scalar_is_list_of_one && !is_sequence(type);
        if (!is_list_of_one && !type.words.is_collection() && type.is() != kind::text &&
            type.is() != kind::null)
            return {};
        return {{own_schema<bool>()}, [is_list_of_one](const helper_call& given) {
                    return boolean_value(!is_list_of_one &&
                                         (given[0].type->words.is_collection()
                                              ? given.is_empty(given[0])
                                              : given.text_of(given[0]).empty()));
                }};
    }
};

template <>
struct planner<helpers::join> {
    static helper_plan plan(const call_shape& call) {
        if (call.size() == 2 && call[1].is() != kind::text)
            return {};
        if (!is_sequence(call[0]))
            return {{call.operands[0]}, [](const helper_call& given) { return given[0]; }};
        if (!std::ranges::all_of(
                call[0].parts, [&](const schema* type) { return is_printable(type, call.rules); }))
            return {};
        return {{text_schema()}, [](const helper_call& given) {
                    const std::string_view separator =
                        given.operands.size() == 2 ? given.text_of(given[1]) : helpers::comma::text;
                    return given.keep(text_schema(), given.make_text([&](const auto& put) {
                        given.spell_joined(given[0], separator, put);
                    }));
                }};
    }
};

template <>
struct planner<helpers::list> {
    static helper_plan plan(const call_shape& call) {
        if (is_sequence(call[0]))
            return {{call.operands[0]}, [](const helper_call& given) { return given[0]; }};
        return plan_list(call, {call.operands[0]},
                         [](const helper_call& given) -> std::span<const value> {
                             const bool is_list =
                                 given[0].type->dynamic != nullptr &&
                                 given[0].type->dynamic->type_of(given[0].at) == dynamic_type::list;
                             return is_list ? given.collect(given.open(given[0])) : given.operands;
                         });
    }
};

template <bool IsLast>
struct planner<helpers::end_element<IsLast>> {
    static value last_of(const helper_call& given) {
        if (given[0].type->list->is_multi_pass)
            return given.element(given[0], given.length(given[0]) - 1);
        const std::span<value> all = given.collect(given[0]);
        return all.empty() ? value{} : all.back();
    }

    static helper_plan plan(const call_shape& call) {
        const schema& list = call[0];
        if (list.is() == kind::tuple) {
            const std::size_t index = IsLast ? list.parts.size() - 1 : 0;
            return {
                {list.parts.empty() ? &null_schema : loading::canonical(list.parts[index])},
                [=](const helper_call& given) { return or_null(given.element(given[0], index)); }};
        }
        if (list.list == nullptr ||
            (IsLast && !list.list->is_multi_pass && !list.list->keeps_elements))
            return {};
        return {or_null(elements_in(list)), [](const helper_call& given) {
                    return or_null(IsLast ? last_of(given) : given.element(given[0], 0));
                }};
    }
};

template <>
struct planner<helpers::enumerated> {
    static helper_plan plan(const call_shape& call) {
        if (call[0].is() != kind::map || !can_collect(call[0]))
            return {};
        return plan_list(call, elements_in(call[0]),
                         [](const helper_call& given) { return given.collect(given[0]); });
    }
};

template <>
struct planner<helpers::lookup> {
    static helper_plan plan(const call_shape& call) {
        if (call[0].is() == kind::list && is_whole(call[1]))
            return {or_null(elements_in(call[0])), [](const helper_call& given) {
                        const value index =
                            integer_as(given[1], *own_schema<std::size_t>(), given.state.memory);
                        return or_null(index ? given.element(given[0], index.as<std::size_t>())
                                             : index);
                    }};
        if (!is_key_for(call[0], call[1]) || call[0].list->mapped == nullptr)
            return {};
        return {or_null(type_set{canonical(call[0].list->mapped)}), [](const helper_call& given) {
                    return or_null(given.find_in_map(given[0], given[1]));
                }};
    }
};

template <>
struct planner<helpers::contains_part> {
    static bool has_element(const helper_call& given) {
        list_reader elements(given, given[0]);
        const value wanted = given.settled(given[1]);
        for (const arena_scope round(given.state.memory);
             const value next = elements.next(given.state.memory); round.release())
            if (given.compare(relation::equal, next, wanted))
                return true;
        return false;
    }

    static bool has_text(const helper_call& given) {
        const std::string_view whole = given.text_of(given[0]);
        const std::string_view part = given.text_of(given[1]);
        given.state.left.spend_on_reading(whole.size() + part.size());
        return detail::contains(whole, part);
    }

    static bool has_key(const helper_call& given) {
        return static_cast<bool>(given.find_in_map(given[0], given[1]));
    }

    static helper_plan plan(const call_shape& call) {
        const bool is_list = call[0].is() == kind::list || call[0].is() == kind::tuple;
        bool (*const test)(const helper_call&) =
            call[0].is() == kind::text && call[1].is() == kind::text ? has_text
            : is_key_for(call[0], call[1])                           ? has_key
            : is_list && can_any_compare(relation::equal, without_null(alternatives(call[0].parts)),
                                         {call.operands[1]})
                ? has_element
                : nullptr;
        if (test == nullptr)
            return {};
        return {{own_schema<bool>()},
                [test](const helper_call& given) { return boolean_value(test(given)); }};
    }
};

template <>
struct planner<helpers::slice> {
    static std::size_t end_of(const helper_call& given) {
        return given.operands.size() == 3 ? count_in(given[2]) : helpers::any_count;
    }

    static helper_plan plan(const call_shape& call) {
        if (!is_whole(call[1]) || !is_whole(call[call.size() - 1]))
            return {};
        if (call[0].is() == kind::text)
            return {{text_schema()}, [](const helper_call& given) {
                        return apply_to_text<helpers::slice>(given, count_in(given[1]),
                                                             end_of(given));
                    }};
        if (!is_read_twice(call[0]))
            return {};
        return plan_list(call, elements_in(call[0]), [](const helper_call& given) {
            const std::size_t start = count_in(given[1]);
            return given.collect(given[0], start, std::max(end_of(given), start) - start);
        });
    }
};

template <>
struct planner<helpers::batch> {
    static helper_plan plan(const call_shape& call) {
        if (call[0].is() != kind::list || !is_read_twice(call[0]) || !is_whole(call[1]))
            return {};
        const schema* const inner = call.types.list_of(elements_in(call[0]));
        return plan_list(call, {inner}, [inner](const helper_call& given) {
            const std::size_t size = helpers::batch::size_from(count_in(given[1]));
            std::span<const value> rest = given.collect(given[0]);
            const std::span<value> batches = given.state.memory.make_array<value>(
                rest.empty() ? 0 : (rest.size() - 1) / size + 1);
            for (value& batch : batches) {
                batch = given.keep(inner, rest.first(std::min(size, rest.size())));
                rest = rest.subspan(std::min(size, rest.size()));
            }
            return batches;
        });
    }
};

template <>
struct planner<helpers::reversed> {
    static helper_plan plan(const call_shape& call) {
        if (call[0].is() == kind::text)
            return {{text_schema()}, &apply_to_text<helpers::reversed>};
        if (!can_collect(call[0]))
            return {};
        return plan_list(call, elements_in(call[0]), [](const helper_call& given) {
            const std::span<value> all = given.collect(given[0]);
            std::ranges::reverse(all);
            return all;
        });
    }
};

template <>
struct planner<helpers::sorted> {
    static helper_plan plan(const call_shape& call) {
        if (!can_collect(call[0]))
            return {};
        if (const element_path path(call); call.size() == 2)
            return has_ordered_keys(call, path)
                       ? plan_list(call, elements_in(call[0]),
                                   [path](const helper_call& given) {
                                       return keyed_elements(given, path).sorted();
                                   })
                       : helper_plan{};
        type_set keys;
        for (const schema* const element : call[0].parts) {
            const schema* const pair = pair_sorted_by_key(call[0], *element);
            add_type(keys, pair != nullptr ? part_of_pair(*pair, true).type : element);
        }
        if (!all_ordered(keys))
            return {};
        return plan_list(call, elements_in(call[0]), [](const helper_call& given) {
            return keyed_elements(given,
                                  [&](value element) {
                                      const schema* const pair =
                                          pair_sorted_by_key(*given[0].type, *element.type);
                                      return pair != nullptr
                                                 ? given.member(given.open(element),
                                                                part_of_pair(*pair, true))
                                                 : element;
                                  })
                .sorted();
        });
    }
};

template <>
struct planner<helpers::where> {
    static helper_plan plan(const call_shape& call) {
        if (call[0].is() == kind::null)
            return {{&null_schema}, [](const helper_call&) { return null_value(); }};
        if (!is_read_twice(call[0]))
            return {};
        const element_path path(call);
        if (!path.is_valid() ||
            (call.size() == 3 && call[2].is() != kind::null &&
             !can_any_compare(relation::equal, without_null(alternatives(path.yields())),
                              {call.operands[2]})))
            return {};
        return plan_list(call, elements_in(call[0]), [path](const helper_call& given) {
            const std::span<value> all = given.collect(given[0]);
            const auto is_left_out = [&](value element) {
                const arena_scope temporaries(given.state.memory);
                const value found = path.follow(given, element);
                return given.operands.size() == 3 ? !given.compare(relation::equal, found, given[2])
                                                  : !given.is_true(found);
            };
            std::size_t kept = 0;
            for (const value element : all)
                if (!is_left_out(element))
                    all[kept++] = element;
            return all.first(kept);
        });
    }
};

template <>
struct planner<helpers::pluck> {
    static helper_plan plan(const call_shape& call) {
        if (!is_read_twice(call[0]))
            return {};
        const element_path path(call);
        if (!path.is_valid())
            return {};
        const schema* const element = call.types.one_type_for(path.results());
        return plan_list(call, {element}, [path, element](const helper_call& given) {
            const std::span<value> all = given.collect(given[0]);
            for (value& one : all)
                one = as_one(given, element, path.follow(given, one));
            return all;
        });
    }
};

template <>
struct planner<helpers::unique> {
    static helper_plan plan(const call_shape& call) {
        const element_path path(call);
        if (!has_ordered_keys(call, path))
            return {};
        return plan_list(call, elements_in(call[0]), [path](const helper_call& given) {
            keyed_elements all(given, path);
            const std::size_t count = helpers::put_leaders_first(all);
            return all.in_order().first(count);
        });
    }
};

template <>
struct planner<helpers::group_by> {
    static helper_plan plan(const call_shape& call) {
        const element_path path(call);
        if (!has_ordered_keys(call, path))
            return {};
        const schema* const key_type = call.types.one_type_for(path.results());
        const schema* const items = call.types.list_of(elements_in(call[0]));
        const schema* const group = call.types.group_of(key_type, items);
        return plan_list(call, {group}, [=](const helper_call& given) {
            keyed_elements all(given, path);
            const std::span<value> groups =
                given.state.memory.make_array<value>(helpers::put_in_groups(all));
            const std::span<const value> arranged = all.in_order();
            for (std::size_t start = 0; value & one : groups) {
                const std::size_t leader = all.order()[start];
                const std::size_t end = all.order()[all.size() + leader];
                one = given.keep(
                    group, std::array{as_one(given, key_type, all.keys[leader]),
                                      given.keep(items, arranged.subspan(start, end - start))});
                start = end;
            }
            return groups;
        });
    }
};

std::span<const builtin_helper> list_helpers() {
    return helpers_among(helpers::for_lists{});
}

} // namespace stubble::detail::loading
