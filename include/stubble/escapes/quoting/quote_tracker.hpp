#pragma once

// Follows the quotes of a format such as JSON or the shell through a template's text, so that each
// value is escaped for where it stands. A *format* is a type with:
//
// - `read(state, c)`, which moves a `quote_state` past one character of the template's;
// - `pass_value(state)`, which moves it past a value;
// - `place_of(state)`, which returns a number for the place, or `unknown_place`;
// - `escaper<Place>`, the escaper for that number, and `place_count` if the numbers are few;
// - if it needs them, `look_ahead(state, text)`, which sees the text after a value, and its own
//   `join(state, other)` for the ways through a block.

#include <stubble/base/name_hash.hpp>
#include <stubble/syntax/printed_text.hpp>
#include <stubble/syntax/tags.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstdint>
#include <string_view>
#include <utility>

namespace stubble::detail::inline escapes {

/// What the fields mean is up to the format. All are zero at the start.
struct quote_state {
    unsigned char mode = 0;
    /// Modes to return to, or a depth.
    std::uint64_t stack = 0;
    name_hash word = 0;
    /// The ways through a block may differ in these two, which are then `unsure`.
    char last = 0;
    name_hash recent = 0;
    /// The ways through a block have ended in different places.
    bool is_lost = false;
    /// For `look_ahead` to set.
    bool is_followed = false;

    static constexpr char unsure = '\xFF';

    constexpr bool operator==(const quote_state&) const = default;

    /// Inside quotes, after a character that means nothing, for which formats keep an `x`.
    constexpr bool is_amid_quotes() const { return mode != 0 && last == 'x'; }

    constexpr void push(unsigned char next) {
        is_lost = is_lost || stack >> 60U != 0;
        stack = stack << 4U | std::exchange(mode, next);
    }

    constexpr void pop() {
        mode = static_cast<unsigned char>(stack % 16);
        stack >>= 4U;
    }

    constexpr void join(const quote_state& other) {
        is_lost = is_lost || other.is_lost || mode != other.mode || stack != other.stack ||
                  word != other.word;
        last = last == other.last ? last : unsure;
        recent = recent == other.recent ? recent : other_name;
    }
};

inline constexpr std::uint64_t unknown_place = ~std::uint64_t{0};

/// A format's functions, so that one tracker serves all formats, also at run time.
struct quote_rules {
    void (*read)(quote_state&, char) = nullptr;
    void (*pass_value)(quote_state&) = nullptr;
    std::uint64_t (*place_of)(const quote_state&) = nullptr;
    void (*look_ahead)(quote_state&, std::string_view) = nullptr;
    void (*join)(quote_state&, quote_state) = nullptr;

    constexpr std::uint64_t place_at(const quote_state& at) const {
        return at.is_lost ? unknown_place : place_of(at);
    }

    /// Whether a text that began at `entry` and came to `end` ends in the quotes that it began in.
    constexpr bool returns(const quote_state& entry, const quote_state& end) const {
        if (entry.is_amid_quotes() && place_of(end) != place_of(entry))
            return false;
        quote_state both = entry;
        join(both, end);
        return entry.is_lost || !both.is_lost ||
               (entry.stack == end.stack && entry.mode == 0 && place_of(end) == 0);
    }
};

/// The base of a format, with what most of them leave as it is.
struct quote_format {
    /// Whether some value is a `render_error` in some place.
    static constexpr bool may_refuse = false;

    static constexpr void look_ahead(quote_state&, std::string_view) {}
    static constexpr void join(quote_state& at, quote_state other) { at.join(other); }
};

template <class Format>
inline constexpr quote_rules rules_of_format{&Format::read, &Format::pass_value, &Format::place_of,
                                             &Format::look_ahead, &Format::join};

/// All that the tracker remembers, so that it can stop and resume.
struct quote_progress {
    struct open_block {
        unsigned node = 0;
        unsigned branch = 0;
        quote_state entry = {};
        quote_state exit = {};
    };

    quote_state here = {};
    unsigned node = 0;
    unsigned offset = 0;
    unsigned depth = 0;
    bool is_done = false;
    open_block blocks[syntax::limits::nesting] = {};
};

/// Notes in `states` where each tag up to the node `end` stands.
class quote_tracker {
public:
    constexpr quote_tracker(const quote_rules& rules, const char* source, const syntax::node* nodes,
                            unsigned end, quote_progress& progress, quote_state* states)
        : rules_(rules), source_(source), nodes_(nodes), end_(end), at_(progress), states_(states) {
    }

    /// Does as much as one constant expression can afford.
    constexpr void run_round() {
        for (work_ = 0; work_ < budget && !at_.is_done; work_ += 8) {
            if (at_.node !=
                (at_.depth != 0 ? nodes_[at_.blocks[at_.depth - 1].branch].body_end : end_))
                visit(nodes_[at_.node]);
            else if (at_.depth != 0)
                end_branch(at_.blocks[at_.depth - 1]);
            else
                at_.is_done = true;
        }
    }

private:
    static constexpr unsigned budget = 8 * 1024;

    constexpr void visit(const syntax::node& next) {
        if (next.kind == node_kind::text)
            return read_text(next);
        states_[at_.node] = at_.here;
        if (next.kind == node_kind::value)
            rules_.look_ahead(states_[at_.node], text_after(at_.node));
        if (next.kind == node_kind::slot_override) { // among the children of a component
            at_.node = next.end;
        } else if (next.kind == node_kind::value ||
                   syntax::traits_of(next.kind).body == syntax::body_use::overrides) {
            // A partial is taken to end where it began, and is warned of if it does not.
            rules_.pass_value(at_.here);
            if (next.kind != node_kind::value && !at_.here.is_amid_quotes())
                at_.here.last = quote_state::unsure;
            at_.node = next.end;
        } else {
            at_.blocks[at_.depth++] = {at_.node, at_.node, at_.here};
            ++at_.node;
        }
    }

    /// The start of the next text, if all blocks are entered. Another value counts as a letter.
    constexpr std::string_view text_after(unsigned index) const {
        for (++index; index < end_; index = nodes_[index].kind == node_kind::otherwise
                                                ? nodes_[index].body_end
                                                : index + 1) {
            const syntax::node& next = nodes_[index];
            if (next.kind == node_kind::value ||
                (next.kind == node_kind::text && next.text.size != 0))
                return next.kind == node_kind::value
                           ? "x"
                           : std::string_view(source_ + next.text.offset, next.text.size);
        }
        return {};
    }

    constexpr void read_text(const syntax::node& run) {
        const char* const text = source_ + run.text.offset;
        for (unsigned& at = at_.offset; at != run.text.size; ++at, ++work_) {
            if (work_ >= budget)
                return;
            at += run.has_escapes && text[at] == '\\' && at + 1 != run.text.size &&
                          syntax::is_escapable(text[at + 1])
                      ? 1
                      : 0;
            rules_.read(at_.here, text[at]);
        }
        at_.offset = 0;
        ++at_.node;
    }

    constexpr void end_branch(quote_progress::open_block& block) {
        const syntax::node& branch = nodes_[block.branch];
        quote_state again = block.entry;
        rules_.join(again, at_.here);
        if (syntax::traits_of(branch.kind).repeats() && again != block.entry) {
            at_.here = block.entry = again;
            at_.node = block.branch + 1;
            return;
        }
        if (block.branch != block.node)
            rules_.join(at_.here, block.exit);
        if (branch.body_end != nodes_[block.node].end) {
            block.exit = std::exchange(at_.here, block.entry);
            block.branch = at_.node++;
            return;
        }
        if (!syntax::is_last_resort(branch) || nodes_[block.node].kind == node_kind::block_helper)
            rules_.join(at_.here, block.entry);
        --at_.depth;
    }

    const quote_rules& rules_;
    const char* source_;
    const syntax::node* nodes_;
    unsigned end_;
    quote_progress& at_;
    quote_state* states_;
    unsigned work_ = 0;
};

} // namespace stubble::detail::inline escapes
