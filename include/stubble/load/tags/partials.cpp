// Partials, layouts and components, by a written or a dynamic name. See resolve/tags/partial.hpp.

#include <stubble/load/tags/tag_linkers.hpp>
#include <stubble/resolve/tags/partial.hpp>

#include <algorithm>
#include <unordered_map>

namespace stubble::detail::loading {

namespace {

/// What a dynamic name may pick.
struct pick {
    std::optional<inclusion> included;
    /// The message for a file that cannot be included.
    std::string refusal;
    bool fits = true;
};

const step* link_known_partial(const site& at, const template_entry& entry) {
    if (!resolve::enters_subject(at.tag(), at.in().terms.data(),
                                 at.rules().partial_takes_null_scope))
        return at.page->make_step(
            [included = link_inclusion(at, entry)](writer& out, const frame& scope) {
                included.run(out, scope);
            });
    const expression* const subject = term_linker(at).read(at.tag().expression, list_use::none);
    if (subject == nullptr)
        return nullptr;
    return link_block(at, *subject, [&](const schema* whole, const schema* held) -> action {
        if (held->is() == kind::null)
            return {};
        note_scope(at, tag_effect::enters, whole);
        return [included =
                    link_inclusion(at, entry, {at.page->enter(at.scope, whole, at.scope->loop)})](
                   writer& out, const frame& scope, value inner, value) {
            included.run(out, scope.enter(inner));
            return true;
        };
    });
}

} // namespace

passed_indentation::passed_indentation(const site& at, bool may_indent)
    : blanks_(at.in().view(at.tag().indentation)), own_(blanks_),
      is_indented_(may_indent && render::passes_indentation(at.tag(), at.how().is_indented)),
      joins_(is_indented_ && at.how().is_indented) {}

void inclusion::run(writer& out, const frame& scope, const held_root* own) const {
    inclusion_state inner = *scope.in;
    if (inner.depth_left-- == 0) [[unlikely]]
        raise_error(render::nested_too_deeply);
    model::guard_stack(inner.render.stack_end);
    std::optional<indentation> joined;
    inner.indent = indent.within(scope, joined);
    inner.caller = is_component ? &scope.out_by(enters ? 1 : 0) : inner.caller;
    inner.held = own != nullptr ? own : inner.held;
    inner.root = has_own_root ? scope.self : inner.root;
    included->body->run(out, {scope.self, has_own_root ? nullptr : scope.outer,
                              has_own_root ? nullptr : scope.loop, &inner});
}

inclusion link_inclusion(const site& at, const template_entry& entry, const inclusion_traits& how) {
    linker& page = *at.page;
    const auto [entered, is_escaped, fits] = how;
    const scope_shape* const scope = entered != nullptr ? entered : at.scope;
    const auto [parsed, options] = page.open(entry, *at.how().options);
    const bool has_own_root = at.rules().partial_has_own_root && !entry.name.empty();
    const passed_indentation indent(at, !is_escaped);
    const std::string_view slot = entry.own.table != nullptr ? entry.own.table->slot : "";
    const sought_slot* const own_sought =
        !slot.empty() ? page.intern(sought_slot{std::string(slot)}) : nullptr;
    const mode inside{options, is_escaped ? escaping{no_escape()} : escaping_inside(at),
                      overrides_inside(at, {whole_of(*parsed), options}), indent.is_indented(),
                      at.sought != nullptr ? at.sought : own_sought};
    program* const included =
        page.program_for(whole_of(*parsed), inside, page.narrow(scope, has_own_root));
    at.within->notes.push_back(
        {.at = at, .includes = included, .entry = &entry, .outer = scope, .fits = fits});

    if (fits == nullptr && !is_escaped && page.assumed_escape != nullptr &&
        asks_for_more(own_escape_of(*parsed, entry.own.table), page.assumed_escape))
        page.refuse_with(at, {.is_warning = true}, warnings::dropped_escape{});
    if (own_sought != nullptr && at.sought == nullptr && !at.rules().lenient)
        at.within->notes.push_back({.at = at, .requires_slot = own_sought});
    return {included, indent, at.tag().kind == node_kind::component, has_own_root,
            entered != nullptr};
}

const step* link_partial(const site& at) {
    linker& page = *at.page;
    const template_entry* const entry =
        page.find_partial(*at.how().options, at.in().name_at(at.index));
    if (entry == nullptr && at.rules().lenient)
        return nullptr;
    if (entry == nullptr || !entry->source->refusal.empty())
        return page.refuse(at, {}, [&](message_writer& message, const check::tag_words& tag) {
            return entry != nullptr
                       ? check::say_refused_partial(message, tag, entry->source->refusal)
                       : check::say_unknown_partial(message, tag,
                                                    page.partial_names(*at.how().options));
        });
    if (at.tag().kind == node_kind::component &&
        depth_of_passing(*at.how().overrides) > resolve::max_depth_of_passing)
        return page.refuse_with(at, {}, errors::endless_passing{});
    return link_known_partial(at, *entry);
}

/// A folder holds pages for other data too, so a file that does not fit is no error until picked.
const step* link_dynamic_partial(const site& at) {
    linker& page = *at.page;
    const expression* const subject = term_linker(at).read(at.tag().expression, list_use::walk);
    const type_set names = subject != nullptr
                               ? without_null(alternatives(subject->yields, keeping::dynamic))
                               : type_set{};
    const auto wrong = std::ranges::find_if(
        names, [](const schema* type) { return !type->has_dynamic_type && !is_scalar(*type); });
    if (wrong != names.end() && !at.rules().lenient)
        return page.refuse(at, {}, [&](message_writer& message, const check::tag_words& tag) {
            return check::say_not_a_name(message, tag, (*wrong)->words);
        });
    page.request_watcher(at.how().escapes);
    auto& picks = page.keep(std::unordered_map<std::string_view, pick>());
    for (const std::string_view name : page.partial_names(*at.how().options)) {
        const template_entry* const entry = page.find_partial(*at.how().options, name);
        if (entry != nullptr && !entry->source->refusal.empty())
            picks[name].refusal =
                std::string(resolve::picked_refused_file.view()) + entry->source->refusal;
        else if (entry != nullptr)
            picks[name].included = link_inclusion(
                at, *entry, {.fits = entry->is_in_folder ? &picks[name].fits : nullptr});
    }
    return page.make_step([subject, &picks, &rules = at.rules()](writer& out, const frame& scope) {
        const arena_scope temporaries(scope.render().memory);
        const std::string_view name =
            value_reader{scope.render(), rules}.text_of(subject->get(scope));
        scope.render().left.spend_on_reading(name.size());
        const auto found = picks.find(name);
        if (found == picks.end())
            return;
        const pick& picked = found->second;
        if (!picked.included || !picked.fits)
            raise_error(picked.included ? resolve::picked_unfit_file.data()
                                        : picked.refusal.c_str());
        picked.included->run(out, scope);
    });
}

} // namespace stubble::detail::loading
