// Chooses the escaper of each tag, with the trackers that the compiler runs too.

#include <stubble/load/link/linker.hpp>
#include <stubble/resolve/escaping.hpp>

#include <algorithm>

namespace stubble::detail::loading {

namespace {

/// About what one round of a tracker costs.
constexpr std::size_t work_of_round = 64;

escaping as_written(const escaping& escapes, syntax::escaping written) {
    if (written == syntax::escaping::none)
        return {no_escape()};
    return written == syntax::escaping::html && !escapes.is_contextual() ? escaping{html_escape()}
                                                                         : escapes;
}

const escape_schema* escape_named(std::string_view name) {
    return named_escape(syntax::number_of_escape(name));
}

} // namespace

const html::context_set* linker::intern(const html::context_set& readings) {
    spend(html_entries_.size() / 16);
    for (const html::context_set& known : html_entries_)
        if (std::ranges::equal(known, readings))
            return &known;
    html_entries_.push_back(readings);
    html_entries_.back().overflowed = false;
    return &html_entries_.back();
}

const quote_state* linker::intern(const quote_state& state) {
    spend(quote_entries_.size() / 16);
    const auto found = std::ranges::find(quote_entries_, state);
    return found != quote_entries_.end() ? &*found : &quote_entries_.emplace_back(state);
}

const text_plan* linker::follow_text(const node_range& nodes, const escaping& escapes) {
    const key identity(nodes.in, nodes.first, nodes.end, escapes.escape, escapes.html_entry,
                       escapes.quote_entry, escapes.is_included);
    return &plans_.get(identity, [&] {
        text_plan plan;
        spend(nodes.end / 4);
        if (escapes.is_contextual()) {
            const html::tracked_text tracked(
                nodes.in->source->text, nodes.in->nodes.data(),
                {escapes.html_entry, nodes.first, nodes.end, escapes.is_included, markup},
                [&] { return spend(work_of_round); });
            plan = {tracked.notes(),
                    {},
                    {},
                    tracked.state().found,
                    tracked.state().error_offset,
                    tracked.state().ends_elsewhere};
            for (unsigned index = 0; index != nodes.end; ++index)
                plan.html_entries.push_back(
                    plan.notes[index].entry != 0 ? intern(tracked.entry_of(index)) : nullptr);
            return plan;
        }
        plan.quotes.resize(nodes.end + 1);
        quote_progress progress{*escapes.quote_entry, nodes.first};
        while (!progress.is_done && spend(work_of_round))
            quote_tracker(*escapes.escape->quotes, nodes.in->text(), nodes.in->nodes.data(),
                          nodes.end, progress, plan.quotes.data())
                .run_round();
        plan.ends_elsewhere = escapes.is_included &&
                              !escapes.escape->quotes->returns(*escapes.quote_entry, progress.here);
        return plan;
    });
}

escaping linker::page_escaping(const escape_schema* escape) {
    if (escape->whole == nullptr)
        return {escape, true, intern(html::context_set{})};
    return escape->quotes != nullptr ? escaping{escape, true, nullptr, intern(quote_state{})}
                                     : escaping{escape};
}

escaping escaping_from(const site& at) {
    return as_written(at.how().escapes, resolve::passed_on_by(at.tag()));
}

escaping linker::escaping_inside(const site& at) {
    const escaping outer = escaping_from(at);
    if (!outer.is_followed)
        return outer;
    const text_plan& plan = *at.within->plan;
    if (!outer.is_contextual())
        return {outer.escape, true, nullptr, intern(plan.quotes[at.index]), true};
    const html::context_set* const entry = plan.html_entries[at.index];
    return {outer.escape, true, entry != nullptr ? entry : intern(html::context_set{}), nullptr,
            true};
}

tag_escaper escaper_at(const site& at) {
    const escaping escapes = as_written(at.how().escapes, at.tag().escape);
    if (!escapes.is_followed)
        return {escapes.escape->whole};
    if (escapes.is_contextual()) {
        const html::treatment& how = at.within->plan->notes[at.index].chosen.how;
        return {&at.page->keep(escaper_for(how)), how};
    }
    const std::uint64_t place = escapes.escape->quotes->place_at(at.within->plan->quotes[at.index]);
    return {escapes.escape->at(place), {}, place};
}

bool knows_place(const site& at) {
    const escaping escapes = escaping_from(at);
    return escapes.quote_entry == nullptr ||
           escapes.escape->quotes->place_at(at.within->plan->quotes[at.index]) != unknown_place;
}

const escape_schema* own_escape_of(const unit& in, const option_schema* options) {
    const bool stands_for_extension = options != nullptr && options->escape_count == 1 &&
                                      options->escape == nullptr &&
                                      options->escape_number == in.source->escape;
    if (options != nullptr && options->escape_count != 0 && !stands_for_extension)
        return options->escape != nullptr ? options->escape : named_escape(options->escape_number);
    return named_escape(in.settings.escape != 0 ? in.settings.escape : in.source->escape);
}

bool asks_for_more(const escape_schema* own, const escape_schema* given) {
    return own != nullptr && own != no_escape() && own != given &&
           (own != html_escape() ||
            (given != escape_named("contextual_html") && given != escape_named("xml")));
}

} // namespace stubble::detail::loading
