// Chooses the escaper of each tag, with the trackers that the compiler runs too.

#include <stubble/load/link/linker.hpp>
#include <stubble/resolve/escaping.hpp>

namespace stubble::detail::loading {

namespace {

escaping as_written(const escaping& escapes, syntax::escaping written) {
    if (written == syntax::escaping::none)
        return {no_escape()};
    return written == syntax::escaping::html && !escapes.is_contextual() ? escaping{html_escape()}
                                                                         : escapes;
}

const escape_schema* escape_named(std::string_view name) {
    return named_escape(escapes::number_of_escape(name));
}

} // namespace

const text_plan* linker::follow_text(const node_range& nodes, const escaping& escapes) {
    const key identity(nodes.in, nodes.first, nodes.end, escapes.escape, escapes.entry,
                       escapes.is_included);
    const text_plan& plan = plans_.get(identity, [&] {
        spend(nodes.end / 4);
        const auto make = [&] {
            return std::unique_ptr<text_follower>(escapes.escape->make_follower());
        };
        return followers_.get(key(escapes.escape), make)
            ->follow({nodes.in->source->text, nodes.in->nodes.data(), nodes.first, nodes.end,
                      escapes.is_included},
                     escapes.entry, markup, work_left_);
    });
    if (plan.found.needs_watcher)
        request_watcher(escapes);
    return &plan;
}

void linker::request_watcher(const escaping& escapes) {
    if (escapes.is_followed && !is_watched_)
        is_watched_ = must_link_again_ = true;
}

escaping escaping_from(const site& at) {
    return as_written(at.how().escapes, resolve::passed_on_by(at.tag()));
}

escaping escaping_inside(const site& at) {
    const escaping outer = escaping_from(at);
    return outer.is_followed
               ? escaping{outer.escape, true, at.within->plan->entries[at.index], true}
               : outer;
}

tag_escaper escaper_at(const site& at) {
    const escaping escapes = as_written(at.how().escapes, at.tag().escape);
    if (!escapes.is_followed)
        return {escapes.escape->whole};
    if (escapes.is_contextual()) {
        const html::treatment& how = at.within->plan->annotations[at.index].chosen.how;
        return {&at.page->keep(escaper_for(how)), how};
    }
    return {escapes.escape->at(at.within->plan->places[at.index].place, at.page->is_watched())};
}

bool knows_place(const site& at) {
    const escaping escapes = as_written(at.how().escapes, at.tag().escape);
    return !escapes.is_followed || escapes.is_contextual() ||
           at.within->plan->places[at.index].place.how < formats::certainty::unknown;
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
