// Links a whole page, as resolve/page.hpp and resolve/walk.hpp resolve one, and runs it.

#include <stubble/load/link/linker.hpp>
#include <stubble/resolve/own_escapes.hpp>
#include <stubble/resolve/sought_slot.hpp>

#include <algorithm>
#include <unordered_set>

namespace stubble::detail::loading {

namespace {

bool has_mistake(const std::vector<note>& found, bool (*test)(const mistake&)) {
    return std::ranges::any_of(
        found, [&](const note& one) { return one.wrong != nullptr && test(*one.wrong); });
}

bool is_error(const mistake& wrong) {
    return !wrong.traits.is_warning;
}

struct string_sink : fresh_string_sink<std::string> {
    void end(std::string_view rest) { text = text.empty() ? std::string(rest) : finish(rest); }
};

struct callback_sink {
    callback<std::string_view> write;

    void end(std::string_view rest) const {
        if (!rest.empty())
            write(rest);
    }
};

} // namespace

bool linker::spend(std::size_t work) {
    work_left_ -= std::min(work, work_left_);
    return work_left_ != 0;
}

void linker::survey() {
    environment outer;
    for (std::size_t layer = request.layers.size(); layer-- != 0;) {
        const option_schema& table = *request.layers[layer];
        outer.sources.push_back({&table, {layer}, folder_among(table)});
        outer.add_settings(&table);
    }
    if (request.folder != nullptr)
        outer.sources.push_back({nullptr, {}, request.folder});
    page_entry_ = request.built != nullptr ? entry_of(*request.built, {})
                                           : entry_of({}, request.text, {}, false);
    const auto [parsed, options] = open(*page_entry_, outer);
    page_part_ = {whole_of(*parsed), options};
    for (const reached_part& part : reach({page_part_}, true))
        demanded = demanded | part.nodes.in->demanded;
}

void linker::admit_template_value(const reached_part& whole) {
    const syntax::demands before = demanded;
    for (const reached_part& part : reach({whole}, true))
        demanded = demanded | part.nodes.in->demanded;
    const bool is_new = std::ranges::none_of(template_values, [&](const reached_part& known) {
        return known.nodes.in == whole.nodes.in;
    });
    if (is_new)
        template_values.push_back(whole);
    must_link_again_ = must_link_again_ || is_new || demanded != before;
}

void linker::link_program(program& reached) {
    const unit& in = *reached.nodes.in;
    const site start{this, &reached, reached.nodes.first, reached.scope, reached.how.sought};
    reached.body = &keep(sequence{});
    for (const diagnostic& said : in.errors)
        note_in_text(reached, said, false);
    if (reached.how.escapes.is_followed)
        reached.plan = follow_text(reached.nodes, reached.how.escapes);
    if (!in.is_whole || !spend(1))
        return;
    if (reached.plan != nullptr && reached.plan->found.error != analysis::context_error::none)
        return note_in_text(reached,
                            begin_message(reached, reached.plan->found.error_offset)
                                .add("%", {check::sentence_for(reached.plan->found.error)})
                                .finish(error_code::ambiguous_context),
                            true);
    if (reached.plan != nullptr && reached.plan->found.ends_elsewhere)
        refuse_with(start.at(in.node_count()), {.is_warning = true}, warnings::ends_elsewhere{});
    reached.body = link_sequence(start, reached.nodes);
}

std::vector<note> linker::walk(const note& start) {
    std::vector<note> found;
    std::unordered_set<const program*> seen;
    for (std::vector<note> pending{start}; !pending.empty() && spend(1);) {
        const note next = pending.back();
        pending.pop_back();
        if (next.includes == nullptr || next.fits != nullptr) {
            found.push_back(next);
        } else if (seen.insert(next.includes).second) {
            if (next.includes->body == nullptr) {
                next.includes->reached_by = next;
                link_program(*next.includes);
            }
            pending.insert(pending.end(), next.includes->notes.rbegin(),
                           next.includes->notes.rend());
        }
    }
    return found;
}

void linker::judge_picks(std::vector<note> found) {
    std::unordered_set<const bool*> judged;
    interned<bool> verdicts;
    while (!found.empty()) {
        note pick = found.back();
        found.pop_back();
        bool* const fits = std::exchange(pick.fits, nullptr);
        if (fits == nullptr || !judged.insert(fits).second)
            continue;
        const bool verdict = verdicts.get(key(pick.includes), [&] {
            const std::vector<note> inner = walk(pick);
            std::ranges::copy_if(inner, std::back_inserter(found),
                                 [](const note& one) { return one.fits != nullptr; });
            return spend(1) && !has_mistake(inner, is_error);
        });
        // One that was judged before may be in use, and must not be written to.
        if (*fits != verdict)
            *fits = verdict;
    }
}

std::vector<note> linker::attempt(const escape_schema* escape, const sought_slot* sought) {
    const scope_shape* const root =
        intern(scope_shape{canonical(request.data.type), {}, nullptr, request.data.type, 1});
    std::vector<note> found;
    is_watched_ = escape->whole == nullptr;
    for (must_link_again_ = true; std::exchange(must_link_again_, false);) {
        programs_ = {};
        page_ = program_for(page_part_.nodes,
                            {page_part_.options,
                             {escape, escape->make_follower != nullptr},
                             intern(override_list{}),
                             false,
                             sought},
                            root);
        found = walk({.at = {}, .includes = page_, .entry = page_entry_});
        judge_picks(found);
    }
    if (sought != nullptr)
        found.push_back({.at = {this, page_, page_part_.nodes.end, root}, .requires_slot = sought});
    return found;
}

/// A slot that the page shows twice is rendered once, unless blocks choose between its places.
std::vector<note> linker::link_under(const escape_schema* escape) {
    std::optional<std::string> name = request.slot;
    for (const option_schema* const table : request.layers)
        if (!name && !table->slot.empty())
            name = table->slot;
    std::vector<note> found = attempt(escape, name ? intern(sought_slot{*name}) : nullptr);
    const auto first = std::ranges::find_if(found, &note::is_sought);
    const auto is_elsewhere = [&](const note& other) {
        return other.is_sought &&
               (&other.at.in() != &first->at.in() || other.at.index != first->at.index);
    };
    if (!name || std::ranges::none_of(found, is_elsewhere) ||
        resolve::is_in_block(first->at.in().nodes.data(), first->at.index))
        return found;
    return attempt(escape, intern(sought_slot{*name, &first->at.in(), first->at.index}));
}

const escape_schema* linker::own_escape_of_page() {
    for (std::size_t layer = request.layers.size(); layer-- != 0;) {
        const option_schema& table = *request.layers[layer];
        if (table.escape_count == 0)
            continue;
        escaper_root = {layer};
        escaper_owner = &table;
        if (request.built != nullptr)
            return own_escape_of(*page_part_.nodes.in, &table);
        return table.escape != nullptr ? table.escape : named_escape(table.escape_number);
    }
    return own_escape_of(*page_part_.nodes.in, nullptr);
}

/// Also gathers the `markup` of the page and its layouts.
const escape_schema* linker::escape_from_layouts() {
    const auto add_markup = [&](const option_schema* table) {
        if (table != nullptr)
            markup_rows_.insert(markup_rows_.end(), table->markup.rules,
                                table->markup.rules + table->markup.count);
    };
    std::ranges::for_each(request.layers, add_markup);
    const unit* in = page_part_.nodes.in;
    const environment* options = page_part_.options;
    const escape_schema* escape =
        language_rules(in->source->language, options->settings).escapes_html_by_default
            ? html_escape()
            : no_escape();
    for (std::unordered_set<const template_entry*> seen;;) {
        const unsigned index = resolve::first_layout(in->nodes.data(), in->node_count());
        const template_entry* const layout =
            index != in->node_count() ? find_partial(*options, in->name_at(index)) : nullptr;
        if (layout == nullptr || !seen.insert(layout).second)
            break;
        std::tie(in, options) = open(*layout, *options);
        add_markup(layout->own.table);
        // A user's escaper has state, which only the page can hold.
        const escape_schema* const own = own_escape_of(*in, layout->own.table);
        if (asks_for_more(own, escape) && !own->has_state &&
            (escape == no_escape() || escape == html_escape()))
            escape = own;
    }
    markup = {markup_rows_.data(), markup_rows_.size()};
    return escape;
}

void linker::link() {
    survey();
    const escape_schema* const inherited = escape_from_layouts();
    const escape_schema* const own = own_escape_of_page();
    assumed_escape = own == nullptr ? inherited : nullptr;
    std::vector<note> found = link_under(own != nullptr ? own : inherited);
    if (own == nullptr &&
        has_mistake(found, [](const mistake& wrong) { return wrong.traits.is_of_context; })) {
        assumed_escape = nullptr;
        found = link_under(html_escape());
        refuse_with({this, page_, page_part_.nodes.end, page_->scope}, {.is_warning = true},
                    warnings::unfit_for_layout_escape{});
        if (!page_->notes.empty())
            found.push_back(page_->notes.back());
    }
    judge(std::move(found));
    if (!spend(0))
        errors = {message_writer({"", 0, page_entry_->source->file})
                      .add("the page is too large to load: it has too many tags and partials, or "
                           "too many ways to combine them")
                      .finish(error_code::limit_exceeded)};
}

const sequence& linker::link_late(const site& at, const node_range& nodes, const schema* entered) {
    const std::scoped_lock lock(late_);
    // A program of its own holds its notes, since other threads are running that of the tag.
    program*& late = programs_.get(key(at.within, at.scope, nodes.first, entered),
                                   [] { return static_cast<program*>(nullptr); });
    if (late == nullptr) {
        late = &keep(program{at.within->nodes, at.how(), at.within->scope, at.within->rules,
                             at.within->reached_by, at.within->plan});
        const scope_shape* const scope =
            entered != nullptr ? enter(at.scope, entered, at.scope->loop) : at.scope;
        late->body = link_sequence({this, late, at.index, scope, at.sought}, nodes);
        std::vector<note> found = walk({.at = at, .includes = late});
        judge_picks(found);
        std::erase_if(found, [](const note& one) {
            return one.wrong == nullptr || one.wrong->traits.is_warning;
        });
        late->notes = std::move(found);
    }
    if (!spend(0))
        raise_error("stubble: the page is too large to load");
    if (!late->notes.empty())
        raise_without_place(
            std::string("stubble: ").append(late->notes[0].wrong->said.message()).c_str());
    return *late->body;
}

template <class Sink>
void linker::run(const void* data, std::span<const option_layer> layers, Sink& sink) const {
    limits most;
    for (const option_layer& layer : layers)
        if (layer.table->apply_limits != nullptr)
            layer.table->apply_limits(layer.root.get(), most);
    model::guard_stack();
    char first_memory[2048];
    render_state state{budget(most),
                       arena(std::max(most.text_size, limits{}.text_size), first_memory), layers,
                       request.layers.size(), model::assumed_stack_end(most.depth)};
    const value root{request.data.type, data};
    const inclusion_state outermost{state, root, nullptr, most.depth};
    paying_sink<Sink> paying{sink, state.left};
    stack_buffer<paying_sink<Sink>, page_buffer_size> memory(paying);
    writer out{memory.begin, memory};
    const auto render_body = [&](writer& to) {
        page_->body->run(to, {root, nullptr, nullptr, &outermost});
    };
    is_watched_ ? page_->how.escapes.escape->watch(out, render_body) : render_body(out);
    const std::string_view rest = memory.content(out.at);
    state.left.spend_text(rest.size());
    sink.end(rest);
}

void linker::render(const void* data, std::span<const option_layer> layers,
                    callback<std::string_view> put) const {
    // The caller's buffer and that of `run` together could use up the stack's reserve.
    model::guard_stack();
    callback_sink sink{put};
    run(data, layers, sink);
}

std::string linker::render(const void* data, std::span<const option_layer> layers) const {
    string_sink sink;
    run(data, layers, sink);
    return std::move(sink.text);
}

} // namespace stubble::detail::loading
