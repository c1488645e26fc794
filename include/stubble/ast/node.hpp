#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/syntax/printed_text.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// A node type names its unit and its index, and holds its children as member types. Its name
// therefore stays short, however much lies under it.
namespace stubble::detail::ast {

template <node_kind Kind, class Unit, unsigned Index>
struct node {};

template <class Unit, unsigned Index>
using node_at = node<Unit::tree.nodes[Index].kind, Unit, Index>;

/// The sibling nodes from `First` up to `End`.
template <class Unit, unsigned First, unsigned End>
struct sequence {
    using unit = Unit;
    static constexpr unsigned first = First;
    static constexpr unsigned end = End;
};

/// A part of a long sequence. It is compiled as a function of its own, which keeps the optimiser's
/// time linear.
template <class Unit, unsigned First, unsigned End>
struct chunk {};

template <class Unit>
using whole = sequence<Unit, 0, Unit::tree.state.node_count>;

template <class Unit, unsigned Index>
using body_of = sequence<Unit, Index + 1, Unit::tree.nodes[Index].body_end>;

/// What follows the `else` of a `#with` or `#each`; empty without one.
template <class Unit, unsigned Index>
using else_of = std::conditional_t<
    Unit::tree.nodes[Index].body_end == Unit::tree.nodes[Index].end, sequence<Unit, 0, 0>,
    sequence<Unit, Unit::tree.nodes[Index].body_end + 1, Unit::tree.nodes[Index].end>>;

template <class Unit, unsigned Index>
using subject_of = expression_at<Unit, Unit::tree.nodes[Index].expression>;

template <class Unit, unsigned Index>
inline constexpr auto name_of =
    text_at<Unit, Unit::tree.nodes[Index].text.offset, Unit::tree.nodes[Index].text.size>;

inline constexpr unsigned max_children = 32;

/// Where the children of a sequence begin: single nodes if they are few, else chunks of nodes.
struct division {
    unsigned starts[max_children + 1] = {};
    unsigned count = 0;
    bool in_chunks = false;
};

constexpr division divide(const syntax::node* nodes, unsigned first, unsigned end) {
    unsigned siblings = 0;
    for (unsigned at = first; at != end; at = nodes[at].end)
        ++siblings;
    unsigned per_child = 1;
    while (siblings > per_child * max_children)
        per_child *= max_children;

    division result;
    result.in_chunks = per_child != 1;
    for (unsigned at = first, seen = 0; at != end; at = nodes[at].end, ++seen)
        if (seen % per_child == 0)
            result.starts[result.count++] = at;
    result.starts[result.count] = end;
    return result;
}

template <class Unit, unsigned First, unsigned End>
inline constexpr division division_of = ast::divide(Unit::tree.nodes, First, End);

template <class Unit, const division& Parts, bool InChunks = Parts.in_chunks,
          class Indices = std::make_index_sequence<Parts.count>>
struct lift_children;

template <class Unit, const division& Parts, std::size_t... Child>
struct lift_children<Unit, Parts, false, std::index_sequence<Child...>> {
    using type = boost::hana::basic_tuple<node_at<Unit, Parts.starts[Child]>...>;
};

template <class Unit, const division& Parts, std::size_t... Child>
struct lift_children<Unit, Parts, true, std::index_sequence<Child...>> {
    using type =
        boost::hana::basic_tuple<chunk<Unit, Parts.starts[Child], Parts.starts[Child + 1]>...>;
};

/// The children of a sequence, as a Hana tuple.
template <class Unit, unsigned First, unsigned End>
using children_of = typename lift_children<Unit, division_of<Unit, First, End>>::type;

/// The branch of a conditional that comes after `skip` others; the conditional's end past the last.
constexpr unsigned branch_at(const syntax::node* nodes, unsigned index, std::size_t skip) {
    for (; skip != 0; --skip)
        index = nodes[index].body_end;
    return index;
}

constexpr std::size_t count_branches(const syntax::node* nodes, unsigned index) {
    std::size_t count = 0;
    for (const unsigned end = nodes[index].end; index != end; index = nodes[index].body_end)
        ++count;
    return count;
}

template <class Unit, unsigned Index, std::size_t... Branch>
auto lift_branches(std::index_sequence<Branch...>)
    -> std::integer_sequence<unsigned, ast::branch_at(Unit::tree.nodes, Index, Branch)...>;

/// The indices of a conditional and of its `otherwise` nodes.
template <class Unit, unsigned Index>
using branches_of = decltype(ast::lift_branches<Unit, Index>(
    std::make_index_sequence<ast::count_branches(Unit::tree.nodes, Index)>{}));

/// What a text node prints. The storage is padded, so that it can be copied in whole blocks.
template <std::size_t Capacity>
struct padded_text {
    fixed_string<Capacity - 1> storage;
    std::size_t size = 0;
};

constexpr std::size_t padded_size(std::size_t size) {
    const std::size_t step = size < 128 ? 16 : 64;
    return size / step * step + step;
}

template <std::size_t Capacity>
constexpr padded_text<Capacity> make_padded_text(const char* source, const syntax::node* nodes,
                                                 unsigned index) {
    padded_text<Capacity> text;
    text.size = syntax::copy_printed(source, nodes, index, text.storage.chars);
    return text;
}

template <class Unit, unsigned Index>
inline constexpr auto content_of =
    ast::make_padded_text<ast::padded_size(syntax::written_size(Unit::tree.nodes, Index))>(
        Unit::text, Unit::tree.nodes, Index);

} // namespace stubble::detail::ast
