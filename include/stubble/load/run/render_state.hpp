#pragma once

// What one render of a loaded template carries along.

#include <stubble/base/rules.hpp>
#include <stubble/load/runtime.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/indentation.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace stubble::detail::loading {

/// A column of base/rules.hpp, with the settings in force, as a value.
struct language_rules {
    language_rules(dialect of_unit, std::span<const std::size_t, setting_count> settings);

    /// The language whose rules of truth hold.
    dialect truth_as_in{};
    bool lenient = false;
    std::size_t max_size = default_max_size;
    bool counts_columns = false;

    bool zero_and_empty_text_are_false = false;
    bool empty_list_is_false = false;
    bool empty_record_map_is_false = false;
    bool escapes_html_by_default = false;
    bool prints_lists = false;
    bool heeds_trim_blocks = false;
    bool heeds_indent_partials = false;
    bool names_fall_outward = false;
    bool loop_enters_values_of_map = false;
    bool scalar_is_list_of_one = false;
    bool value_is_piped_to_helper = false;
    bool commas_may_be_text = false;
    bool partial_has_own_root = false;
    bool partial_takes_null_scope = false;
    bool override_needs_slot = false;
    bool inner_layout_keeps_overrides = false;
    bool errors_show_including_tag = false;
    bool errors_show_spelling = false;
};

/// What is left of a render's `limits`. All work that a text can multiply is paid for here.
class budget {
public:
    explicit budget(const limits& most) : most_(most), steps_(most.steps), text_(most.text_size) {}

    void spend(std::uint64_t steps) {
        if (steps > steps_) [[unlikely]]
            raise_too_many_steps();
        steps_ -= steps;
    }

    /// For work that takes time in step with the size of a text.
    void spend_on_reading(std::size_t bytes) { spend(bytes / 8); }

    /// For text that is about to be made.
    void require_text(std::size_t bytes) const {
        if (bytes > text_) [[unlikely]]
            raise_too_much_text();
    }

    void spend_text(std::size_t bytes) {
        require_text(bytes);
        text_ -= bytes;
    }

private:
    [[noreturn]] void raise_too_many_steps() const;
    [[noreturn]] void raise_too_much_text() const;

    limits most_;
    std::uint64_t steps_;
    std::size_t text_;
};

struct render_state {
    budget left;
    arena memory;
    /// The options of the page. Those past `bound_layers` only give new values to earlier ones.
    std::span<const option_layer> layers;
    std::size_t bound_layers;
    /// For `guard_stack`.
    std::uintptr_t stack_end;
};

/// The options of a template that the data or a helper gave.
struct held_root {
    const option_schema* table;
    const void* root;
    const held_root* outer;
};

struct frame;

/// What stays the same for all tags of one template, at one place where it is included.
struct inclusion_state {
    render_state& render;
    value root;
    const indentation* indent = nullptr;
    /// How many more partials may be entered.
    unsigned depth_left = 0;
    /// See `captured_scope`.
    const frame* caller = nullptr;
    const frame* slot = nullptr;
    const held_root* held = nullptr;
};

struct loop_round {
    loop_position position;
    /// Only a loop over a map, or over a JSON value, has one.
    value key;
};

/// A value on the stack of scopes.
struct frame {
    value self;
    const frame* outer;
    const loop_round* loop;
    const inclusion_state* in;

    frame enter(value inner) const { return {inner, this, loop, in}; }

    const frame& out_by(unsigned levels) const {
        const frame* at = this;
        for (; levels != 0; --levels)
            at = at->outer;
        return *at;
    }

    render_state& render() const { return in->render; }
};

/// Passes output on to a sink, and pays for it.
template <class Sink>
struct paying_sink {
    Sink& target;
    budget& left;

    bool is_full(std::size_t more) const
        requires requires { target.is_full(more); }
    {
        return target.is_full(more);
    }

    void grow(std::size_t estimate) const { target.grow(estimate); }

    void write(std::string_view piece) const {
        left.spend_text(piece.size());
        target.write(piece);
    }
};

} // namespace stubble::detail::loading
