#pragma once

#include <stubble/base/diagnostic.hpp>
#include <stubble/base/dialect.hpp>
#include <stubble/syntax/beardy_parser.hpp>
#include <stubble/syntax/mustache_parser.hpp>
#include <stubble/syntax/node_builder.hpp>
#include <stubble/syntax/state.hpp>
#include <stubble/syntax/stubble_parser.hpp>

#include <cstddef>
#include <string_view>

namespace stubble {
namespace detail::syntax {

/// Reads as much as one constant expression can afford. Work is counted in bytes of plain text.
template <class FrontEnd>
constexpr void read_round(node_builder& nodes, FrontEnd&& front_end) {
    constexpr unsigned budget = 160 * 1024;
    constexpr unsigned window = 8 * 1024;
    constexpr unsigned work_of_tag = 256;
    constexpr unsigned work_of_byte_in_tag = 32;

    reader& in = nodes.in;
    parser_state& state = in.state;
    // To put an error into words takes much of the budget, so a round ends after one error.
    for (unsigned work = 0, skipped = state.skipped;
         work < budget && !state.done() && state.skipped == skipped;) {
        const unsigned from = state.position;
        if (from >= in.size)
            return nodes.finish();
        const unsigned limit = in.size - from > window ? from + window : in.size;
        const bool found = front_end.find_tag(state.position, limit);
        work += state.position - from;
        if (found) {
            nodes.begin_tag(state.position);
            front_end.read_tag();
            work += work_of_tag + work_of_byte_in_tag * (in.at - in.tag_start);
        }
    }
}

/// Parses on from `state`, into zeroed arrays of `node_capacity` and `term_capacity` elements.
/// Call it until `state.done()`.
constexpr void parse_round(const input& source, parser_state& state, node* nodes, term* terms) {
    node_builder builder(source, state, nodes, terms);
    if (source.text.size() > limits::source_size)
        builder.in.fail_limit(0, limits::source_size, "bytes; move some to a partial");
    else if (source.language == dialect::mustache)
        read_round(builder, mustache_parser(builder));
    else if (source.language == dialect::beardy)
        read_round(builder, beardy_parser(builder, source.trim_blocks));
    else
        read_round(builder, stubble_parser(builder));
}

/// Cheaper to compile than `std::vector`, which every user of the header would pay for.
template <class T>
class zeroed_array {
public:
    constexpr explicit zeroed_array(std::size_t size) : data_(new T[size]{}) {}
    zeroed_array(const zeroed_array&) = delete;
    zeroed_array& operator=(const zeroed_array&) = delete;
    constexpr ~zeroed_array() { delete[] data_; }

    constexpr T* data() const { return data_; }

private:
    T* data_;
};

/// A template parsed in one go, on the heap.
struct parsed {
    constexpr explicit parsed(const input& source)
        : nodes(node_capacity(source.text.size())), terms(term_capacity(source.text.size())) {
        while (!state.done())
            parse_round(source, state, nodes.data(), terms.data());
    }

    parser_state state;
    zeroed_array<node> nodes;
    zeroed_array<term> terms;
};

} // namespace detail::syntax

/// The first syntax error of `text`, if any. Runs at compile time or at run time.
constexpr diagnostic check_syntax(std::string_view text, dialect language = dialect::stubble) {
    return detail::syntax::parsed({text, language}).state.error;
}

} // namespace stubble
