#pragma once

// To *link* a page is to do for schemas what bind/, resolve/ and check/ do for types: to find what
// each tag means, and to note what is wrong. Each part here follows its counterpart there.

#include <stubble/bind/scope.hpp>
#include <stubble/check/messages.hpp>
#include <stubble/check/rereads/read_tracer.hpp>
#include <stubble/load/files/source_text.hpp>
#include <stubble/load/link/program.hpp>
#include <stubble/load/run/value_printing.hpp>
#include <stubble/syntax/state.hpp>

#include <array>
#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stubble::detail::loading {

using syntax::term_id;

/// A parsed template.
struct unit {
    const source_text* source = nullptr;
    /// Both end with one that is all zero.
    std::vector<syntax::node> nodes;
    std::vector<syntax::term> terms;
    syntax::file_settings settings;
    syntax::demands demanded;
    std::vector<diagnostic> errors;
    /// Whether the parser came to its end. If it did not, there are no nodes.
    bool is_whole = false;

    unsigned node_count() const { return static_cast<unsigned>(nodes.size() - 1); }
    const char* text() const { return source->text.c_str(); }
    std::string_view view(syntax::slice part) const { return {text() + part.offset, part.size}; }
    std::string_view name_at(unsigned index) const { return view(nodes[index].text); }
};

/// Sibling nodes.
struct node_range {
    const unit* in = nullptr;
    unsigned first = 0;
    unsigned end = 0;
};

inline node_range whole_of(const unit& in) {
    return {&in, 0, in.node_count()};
}

inline node_range body_of(const unit& in, unsigned index) {
    return {&in, index + 1, in.nodes[index].body_end};
}

/// What follows the `else` of a block; empty without one.
inline node_range else_of(const unit& in, unsigned index) {
    const syntax::node& tag = in.nodes[index];
    return tag.body_end != tag.end ? node_range{&in, tag.body_end + 1, tag.end} : node_range{&in};
}

/// Where the objects of some options are: in a layer of the page, or in a template that is a value.
struct root_access {
    std::size_t layer = 0;
    const option_schema* held = nullptr;

    const void* find(const frame& scope) const;
    bool operator==(const root_access&) const = default;
};

struct helper_entry {
    const helper_schema* helper = nullptr;
    root_access root = {};

    /// The function, or the value of a global, that this render has.
    const void* object_in(const frame& scope) const;
};

/// The helpers and partials of one template's options, and the folder of files among them.
struct option_source {
    const option_schema* table = nullptr;
    root_access root = {};
    const file_origin* folder = nullptr;

    bool operator==(const option_source&) const = default;
};

/// Where the files among these options came from; null if there are none.
inline const file_origin* folder_among(const option_schema& options) {
    for (const template_schema& partial : options.partials)
        if (partial.is_in_folder && partial.refusal.empty())
            return &partial.origin;
    return nullptr;
}

/// A template that can be included.
struct template_entry {
    std::string_view name;
    const source_text* source = nullptr;
    option_source own = {};
    bool is_in_folder = false;
};

using setting_values = std::array<std::size_t, setting_count>;

/// The options in force.
struct environment {
    setting_values settings = {};
    /// In the order of precedence.
    std::vector<option_source> sources;

    bool has(setting which) const { return settings[static_cast<std::size_t>(which)] != 0; }
    /// What is set already comes first. `more` may be null.
    void add_settings(const option_schema* more);
    helper_entry find_helper(std::string_view name) const;
    std::vector<std::string_view> helper_names() const;
};

/// What is known of the innermost loop.
struct loop_shape {
    bool is_open = false;
    loop_knowledge known{};
    /// Null unless it walks a map or a JSON value.
    const schema* key_type = nullptr;
};

/// The types of a `frame` and of those around it. Equal scopes have one address.
struct scope_shape {
    const schema* type = nullptr;
    loop_shape loop = {};
    const scope_shape* outer = nullptr;
    const schema* root = nullptr;
    /// How many frames are known by their place. The ones beyond stand for all outer frames of
    /// their type, which keeps a recursive partial from being linked for ever.
    unsigned depth = 0;
};

/// The escaping of some nodes. See resolve/escaping.hpp.
struct escaping {
    const escape_schema* escape = nullptr;
    /// Whether the text around the tags is followed, from `entry` on.
    bool is_followed = false;
    text_entry entry = nullptr;
    bool is_included = false;

    bool is_contextual() const { return escape->whole == nullptr; }
    /// What serves where the place is not followed.
    const escape_schema* plain() const { return is_contextual() ? loading::html_escape() : escape; }
};

struct slot_override;
using override_list = std::vector<const slot_override*>;

/// See resolve/inclusion/overrides.hpp. Equal ones have one address, and so have equal lists.
struct slot_override {
    const unit* in = nullptr;
    unsigned index = 0;
    const escape_schema* escape = nullptr;
    const slot_override* replaced = nullptr;
    bool yields = false;
    /// The rest is set only for one that is captured.
    captured_scope which{};
    const environment* options = nullptr;
    const override_list* overrides = nullptr;
    const scope_shape* scope = nullptr;

    std::string_view name() const;
};

/// The slot `name` wherever it stands, or only at one node.
struct sought_slot {
    std::string name;
    const unit* in = nullptr;
    unsigned index = 0;
};

/// What holds for all nodes of one template, at one place where it is included.
struct mode {
    const environment* options = nullptr;
    escaping escapes = {};
    const override_list* overrides = nullptr;
    bool is_indented = false;
    const sought_slot* sought = nullptr;
};

class linker;
struct program;

/// A tag, with all that its meaning depends on.
struct site {
    linker* page = nullptr;
    program* within = nullptr;
    unsigned index = 0;
    const scope_shape* scope = nullptr;
    /// As that of its program, but null inside the slot.
    const sought_slot* sought = nullptr;

    const unit& in() const;
    const mode& how() const;
    const language_rules& rules() const;
    const syntax::node& tag() const { return in().nodes[index]; }
    const syntax::term& term(term_id id) const { return in().terms[id]; }
    std::string_view text_of(term_id id) const { return in().view(term(id).text); }
    /// See `render::text_edges`.
    bool defers_indentation() const { return how().is_indented && rules().heeds_indent_partials; }
    tag_location place() const { return {&in().source->text, &in().source->file, &tag()}; }

    site at(unsigned node) const { return {page, within, node, scope, sought}; }
    site in_scope(const scope_shape* inner) const { return {page, within, index, inner, sought}; }

    /// The types of all scopes around the tag, the innermost first.
    type_set scopes_around() const;
};

/// Adds a sentence of check/messages.hpp, and sets the code.
struct saying {
    message_writer& message;
    const check::tag_words& at;
    error_code& code;
};

/// What `linker::note_mistake` is told beside the sentence.
struct mistake_traits {
    /// The part of the tag that is wrong; 0 for the tag as a whole.
    term_id part = 0;
    bool is_warning = false;
    /// All mistakes with the same cause count as one.
    const schema* cause = nullptr;
    bool shows_including_tag = false;
    bool is_of_context = false;
    /// Whether it is shown after the others, and not at all if a template has a syntax error.
    bool is_unused_override = false;
    /// Whether it is a warning under `strict` too.
    bool stays_warning = false;
};

struct mistake {
    diagnostic said;
    std::string identity;
    mistake_traits traits = {};
    bool is_of_syntax = false;
};

/// A fact that is judged once all of the page is linked. Just one of its parts is set.
struct note {
    site at;
    const mistake* wrong = nullptr;

    /// The tag runs this program in the scope `outer`. `entry` is null for the content of a slot.
    program* includes = nullptr;
    const template_entry* entry = nullptr;
    const scope_shape* outer = nullptr;
    captured_scope which = captured_scope::none;
    /// Set if a dynamic name may pick it, and its mistakes only make that fail.
    bool* fits = nullptr;

    /// A single-pass list is read through this part of the tag.
    const schema* reads = nullptr;
    term_id path = 0;
    list_use how{};

    bool passes_slot = false;
    bool is_sought = false;
    const sought_slot* requires_slot = nullptr;
};

/// What rereads.cpp must know beside the notes. See `check::tag_fact`.
struct noted_effect {
    tag_effect is;
    unsigned index;
    term_id term = 0;
    const schema* scope = nullptr;
    bool is_temporary = false;
};

/// Some nodes, linked for one mode and one scope.
struct program {
    node_range nodes;
    mode how;
    const scope_shape* scope = nullptr;
    const language_rules* rules = nullptr;

    /// The first inclusion that led here. Its `at.within` is null for the page.
    std::optional<note> reached_by = std::nullopt;
    const text_plan* plan = nullptr;
    const sequence* body = nullptr;
    std::vector<note> notes = {};
    std::vector<noted_effect> effects = {};
    unsigned mistake_count = 0;
};

struct reached_part {
    node_range nodes;
    const environment* options;
};

/// What is to be linked.
struct page_request {
    data_schema data;
    /// The tables of the options, the earliest first.
    std::vector<const option_schema*> layers;
    /// The page is one of these two.
    source_pointer text = nullptr;
    const template_schema* built = nullptr;
    /// Set if the page comes from a `directory`.
    const file_origin* folder = nullptr;
    std::shared_ptr<file_lookup> files = nullptr;
    /// The forms in which a compiled page calls its helpers.
    std::span<const overload* const> compiled_calls = {};
    std::optional<std::string> slot = std::nullopt;
};

/// Links one page, and owns all that comes of it. Its parts are in the files beside this one.
class linker {
public:
    explicit linker(page_request given) : request(std::move(given)) {}

    // page.cpp
    void link();
    /// Calls `put` with each piece of the output. `layers` begin with those of the request.
    void render(const void* data, std::span<const option_layer> layers,
                callback<std::string_view> put) const;
    std::string render(const void* data, std::span<const option_layer> layers) const;
    /// Links a body that was not foreseen, while other threads may render. Raises its mistakes.
    const sequence& link_late(const site& at, const node_range& nodes, const schema* entered);

    const program& whole_page() const { return *page_; }

    const page_request request;
    std::vector<diagnostic> errors;
    std::vector<diagnostic> warnings;
    type_table types;
    /// What any template of the page asks of its scopes.
    syntax::demands demanded;
    /// The templates that the data or a helper gives. Any tag might print one.
    std::vector<reached_part> template_values;
    /// The escape of a page that names none. Its partials are warned of if they ask for more.
    const escape_schema* assumed_escape = nullptr;
    html::markup_rules markup;
    root_access escaper_root;
    const option_schema* escaper_owner = nullptr;

    /// Pays for work, so that no text can make loading take long. Returns whether to go on.
    bool spend(std::size_t work);

    template <class T>
    T& keep(T object) {
        return memory_.keep([&] { return std::move(object); });
    }

    std::string_view keep_text(std::string_view text) { return memory_.copy(text); }

    /// `get(scope)` returns the value.
    template <class Get>
    expression* make_expression(type_set yields, Get get) {
        struct made : expression {
            explicit made(Get given) : function(std::move(given)) {}
            value get(const frame& scope) const override { return function(scope); }
            Get function;
        };
        expression& added = memory_.keep([&] { return made(std::move(get)); });
        // A recursive partial can nest types for ever, and to look into one takes the square of its
        // size.
        const std::size_t weight = loading::weight_of(yields);
        spend(weight * weight / 128);
        added.depends_on_dynamic = loading::has_dynamic_type(yields);
        added.yields = std::move(yields);
        return &added;
    }

    /// `write(out, scope)` writes what the tag stands for.
    template <class Write>
    const step* make_step(Write write) {
        struct made : step {
            explicit made(Write given) : function(std::move(given)) {}
            char* run(char* at, buffer& to, const frame& scope) const override {
                writer out{at, to};
                function(out, scope);
                return out.at;
            }
            Write function;
        };
        return &memory_.keep([&] { return made(std::move(write)); });
    }

    // templates.cpp
    const template_entry* find_partial(const environment& options, std::string_view name);
    std::vector<std::string_view> partial_names(const environment& options);
    const template_entry* entry_of(const template_schema& built, root_access root);
    /// `entry` as it is parsed where `outer` holds, and the options that hold inside it.
    std::pair<const unit*, const environment*> open(const template_entry& entry,
                                                    const environment& outer);

    /// The `start`, and all that it may include.
    std::vector<reached_part> reach(std::vector<reached_part> start, bool enters_components);
    /// Notes a template that is a value, and what it demands.
    void admit_template_value(const reached_part& whole);

    const scope_shape* enter(const scope_shape* outer, const schema* type, const loop_shape& loop);
    /// `old`, with a value of another type in its place.
    const scope_shape* replace(const scope_shape* old, const schema* type);
    /// What an included template takes along of `scope`.
    const scope_shape* narrow(const scope_shape* scope, bool has_own_root);

    const slot_override* intern(const slot_override& one);
    const override_list* intern(const override_list& all);
    const sought_slot* intern(const sought_slot& sought);

    /// It is linked when the walk over the page comes to it.
    program* program_for(const node_range& nodes, const mode& how, const scope_shape* scope);

    // tags/sequence.cpp
    /// Some nodes of the program of `at`, in its scope.
    const sequence* link_sequence(const site& at, const node_range& nodes);

    // escaping.cpp
    const text_plan* follow_text(const node_range& nodes, const escaping& escapes);
    /// Whether the page's output is followed while it is written.
    bool is_watched() const { return is_watched_; }
    /// See `resolve::watcher_request`.
    void request_watcher(const escaping& escapes);

    // mistakes.cpp
    void note_mistake(const site& at, const mistake_traits& traits, callback<const saying&> say);

    /// `say(message, at)` returns the code.
    template <class Say>
    std::nullptr_t refuse(const site& at, const mistake_traits& traits, const Say& say) {
        note_mistake(at, traits, [&](const saying& to) { to.code = say(to.message, to.at); });
        return nullptr;
    }

    template <class Reason>
    std::nullptr_t refuse_with(const site& at, const mistake_traits& traits, Reason) {
        return refuse(at, traits, [](message_writer& message, const check::tag_words& tag) {
            return check::say(message, tag, check::sentence_of(Reason{}));
        });
    }

    /// For a mistake that lies in the text, at `offset`.
    static message_writer begin_message(const program& within, std::size_t offset,
                                        std::size_t tag_start = not_found);
    void note_in_text(program& within, const diagnostic& said, bool is_of_context);

private:
    const unit& parse(const source_text& source, bool trims_blocks, bool indents_partials);
    const environment* intern(const environment& options);
    const template_entry* entry_of(std::string_view name, const source_pointer& source,
                                   const option_source& own, bool is_in_folder);
    const template_entry* find_partial(const option_source& among, std::string_view name);
    const scope_shape* intern(const scope_shape& scope);

    template <class Sink>
    void run(const void* data, std::span<const option_layer> layers, Sink& sink) const;
    void survey();
    void link_program(program& reached);
    /// The notes of `start` and of all that it includes, in the order of the output.
    std::vector<note> walk(const note& start);
    void judge_picks(std::vector<note> found);
    std::vector<note> attempt(const escape_schema* escape, const sought_slot* sought);
    std::vector<note> link_under(const escape_schema* escape);
    const escape_schema* own_escape_of_page();
    const escape_schema* escape_from_layouts();
    void judge(std::vector<note> found);

    arena memory_{not_found};
    /// A unit of work is about one node or one name. Real pages take some thousands.
    std::size_t work_left_ = 1'000'000;
    const template_entry* page_entry_ = nullptr;
    reached_part page_part_{};
    program* page_ = nullptr;
    bool must_link_again_ = false;
    bool is_watched_ = false;
    /// How many sequences are being linked, one inside the other.
    unsigned nesting_ = 0;
    std::vector<html::attribute_rule> markup_rows_;
    std::mutex late_;

    interned<source_pointer> sources_;
    interned<unit> units_;
    interned<template_entry> entries_;
    interned<environment> environments_;
    interned<language_rules> rules_;
    interned<scope_shape> scopes_;
    interned<slot_override> overrides_;
    interned<override_list> override_lists_;
    interned<sought_slot> sought_slots_;
    interned<text_plan> plans_;
    interned<program*> programs_;
    interned<const sequence*> sequences_;
    interned<std::unique_ptr<text_follower>> followers_;
};

inline const unit& site::in() const {
    return *within->nodes.in;
}

inline const mode& site::how() const {
    return within->how;
}

inline const language_rules& site::rules() const {
    return *within->rules;
}

/// Notes that the tag opens a scope with a value of that type.
inline void note_scope(const site& at, tag_effect how, const schema* type,
                       bool is_temporary = false) {
    at.within->effects.push_back({how, at.index, 0, type, is_temporary});
}

/// The read that check/rereads/read_tracer.hpp finds to be a second one, if any.
std::pair<const note*, check::reread_risk> find_reread(linker& page);

/// Adds those of a record.
void add_member_names(std::vector<std::string_view>& names, const schema& record);

/// The escape that a template asks for; null if it asks for none. See `resolve::own_escaper_of`.
const escape_schema* own_escape_of(const unit& in, const option_schema* options);
/// See `resolve::asks_for_more`.
bool asks_for_more(const escape_schema* own, const escape_schema* given);

/// The escaper for the value of the tag.
tag_escaper escaper_at(const site& at);
/// The escaping that the tag passes on.
escaping escaping_from(const site& at);
/// The escaping of a template that the tag includes.
escaping escaping_inside(const site& at);
/// Whether it is known which quotes are open at the tag.
bool knows_place(const site& at);

/// The text of a quoted literal, without its backslashes.
std::string unquoted(std::string_view text);

/// An expression as Stubble writes it; see ast/spelling.hpp. With `is_whole`, no part is left out.
std::string spelling_of(const unit& in, term_id id, bool is_whole = false);

} // namespace stubble::detail::loading
