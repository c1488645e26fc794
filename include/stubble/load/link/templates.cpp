// Finds and parses the templates of a page, and keeps the options and scopes that they are linked
// for.

#include <stubble/load/link/linker.hpp>
#include <stubble/syntax/parse.hpp>

#include <algorithm>
#include <unordered_set>

namespace stubble::detail::loading {

namespace {

std::size_t& value_of_setting(setting_values& settings, setting which) {
    return settings[static_cast<std::size_t>(which)];
}

diagnostic flaw_of(const source_text& source) {
    return message_writer({source.text.c_str(), source.text.size(), source.file})
        .add("%", {source.flaw})
        .finish(error_code::unreadable_file);
}

} // namespace

const void* root_access::find(const frame& scope) const {
    if (held == nullptr)
        return scope.render().layers[layer].root.get();
    const held_root* found = scope.in->held;
    while (found->table != held)
        found = found->outer;
    return found->root;
}

const void* helper_entry::object_in(const frame& scope) const {
    const render_state& state = scope.render();
    if (root.held == nullptr)
        for (std::size_t later = state.layers.size(); later-- != state.bound_layers;)
            for (const helper_schema& other : state.layers[later].table->helpers)
                if (other.can_stand_for(*helper))
                    return other.reach(state.layers[later].root.get());
    return helper->reach(root.find(scope));
}

void environment::add_settings(const option_schema* more) {
    for (std::size_t which = 0; more != nullptr && which != setting_count; ++which)
        settings[which] = settings[which] != 0 ? settings[which] : more->settings[which];
}

helper_entry environment::find_helper(std::string_view name) const {
    for (const option_source& source : sources)
        for (const helper_schema& helper :
             source.table != nullptr ? source.table->helpers : std::span<const helper_schema>())
            if (helper.name == name)
                return {&helper, source.root};
    return {};
}

std::vector<std::string_view> environment::helper_names() const {
    std::vector<std::string_view> names;
    for (const option_source& source : sources)
        if (source.table != nullptr)
            std::ranges::transform(source.table->helpers, std::back_inserter(names),
                                   &helper_schema::name);
    return names;
}

const unit& linker::parse(const source_text& source, bool trims_blocks, bool indents_partials) {
    return units_.get(key(&source, trims_blocks, indents_partials), [&] {
        unit made{&source, {{}}, {{}}, {}, {}, {}, false};
        if (!source.flaw.empty())
            made.errors.push_back(flaw_of(source));
        if (!source.flaw.empty() || !spend(source.text.size() / 32))
            return made;
        const syntax::parsed tree({source.text, source.language, trims_blocks, source.file,
                                   indents_partials, max_errors - 1});
        for (unsigned number = 0;
             number != tree.state.error_count() && spend(source.text.size() / 32); ++number)
            made.errors.push_back(syntax::parsed({source.text, source.language, trims_blocks,
                                                  source.file, indents_partials, number})
                                      .state.error);
        made.is_whole = tree.state.error.ok();
        if (made.is_whole) {
            made.nodes.insert(made.nodes.begin(), tree.nodes.data(),
                              tree.nodes.data() + tree.state.node_count);
            made.terms.assign(tree.terms.data(), tree.terms.data() + tree.state.term_count + 1);
            made.terms[0] = {};
            made.settings = tree.state.settings;
            made.demanded = tree.state.demanded;
        }
        return made;
    });
}

const template_entry* linker::entry_of(std::string_view name, const source_pointer& source,
                                       const option_source& own, bool is_in_folder) {
    sources_.get(key(source.get()), [&] { return source; });
    return &entries_.get(
        key(name, source.get(), own.table, own.root.layer, own.root.held, is_in_folder),
        [&] { return template_entry{keep_text(name), source.get(), own, is_in_folder}; });
}

const template_entry* linker::entry_of(const template_schema& built, root_access root) {
    // A file has a schema for each place that names it, but only one text.
    const source_pointer& source =
        sources_.get(key(built.text.data(), built.language, built.file, built.refusal), [&] {
            source_pointer replacement =
                request.files != nullptr ? request.files->replacement_for(built) : nullptr;
            return replacement != nullptr
                       ? replacement
                       : std::make_shared<const source_text>(source_text{
                             std::string(built.text), built.language, std::string(built.file),
                             built.escape, std::string(built.refusal)});
        });
    const bool is_replaceable =
        !built.is_in_folder && (built.origin.path != nullptr || !built.origin.theme.empty());
    return entry_of(
        built.name, source,
        {built.options, root, is_replaceable ? &built.origin : folder_among(*built.options)},
        built.is_in_folder);
}

const template_entry* linker::find_partial(const option_source& among, std::string_view name) {
    const template_schema* built = nullptr;
    if (among.table != nullptr) {
        const auto found = std::ranges::find(among.table->partials, name, &template_schema::name);
        built = found != among.table->partials.end() ? &*found : nullptr;
    }
    if ((built == nullptr || !built->refusal.empty()) && among.folder != nullptr &&
        request.files != nullptr)
        if (const source_pointer file = request.files->find(*among.folder, name))
            return entry_of(name, file, {}, true);
    return built != nullptr ? entry_of(*built, among.root) : nullptr;
}

const template_entry* linker::find_partial(const environment& options, std::string_view name) {
    spend(1);
    for (const option_source& source : options.sources)
        if (const template_entry* const found = find_partial(source, name))
            return found;
    return nullptr;
}

std::vector<std::string_view> linker::partial_names(const environment& options) {
    std::vector<std::string_view> names;
    std::unordered_set<std::string> seen;
    const auto add = [&](std::string_view name) {
        if (spend(1) && seen.emplace(name).second)
            names.push_back(keep_text(name));
    };
    for (const option_source& source : options.sources) {
        if (source.table != nullptr)
            for (const template_schema& partial : source.table->partials)
                add(partial.name);
        if (source.folder != nullptr && request.files != nullptr)
            std::ranges::for_each(request.files->names(*source.folder), add);
    }
    return names;
}

const environment* linker::intern(const environment& options) {
    key identity(options.settings);
    for (const option_source& source : options.sources)
        identity.add(source.table).add(source.root.layer).add(source.root.held).add(source.folder);
    return &environments_.get(identity, [&] { return options; });
}

std::pair<const unit*, const environment*> linker::open(const template_entry& entry,
                                                        const environment& outer) {
    environment inner = outer;
    inner.add_settings(entry.own.table);
    const language_rules rules(entry.source->language, inner.settings);
    const unit& parsed =
        parse(*entry.source, rules.heeds_trim_blocks && inner.has(setting::trim_blocks),
              rules.heeds_indent_partials && inner.has(setting::indent_partials));
    value_of_setting(inner.settings, setting::trim_blocks) |= parsed.settings.trim_blocks ? 1U : 0U;
    value_of_setting(inner.settings, setting::indent_partials) |=
        parsed.settings.indent_partials ? 1U : 0U;
    value_of_setting(inner.settings, setting::strict) |= parsed.settings.strict ? 1U : 0U;
    const option_schema* const own = entry.own.table;
    if (own != nullptr &&
        (!own->helpers.empty() || !own->partials.empty() || entry.own.folder != nullptr) &&
        std::ranges::find(inner.sources, entry.own) == inner.sources.end())
        inner.sources.push_back(entry.own);
    return {&parsed, intern(inner)};
}

std::vector<reached_part> linker::reach(std::vector<reached_part> start, bool enters_components) {
    std::unordered_set<std::string> seen;
    const auto add = [&](std::string_view name, const environment& options) {
        const template_entry* const entry = find_partial(options, name);
        if (entry == nullptr || !seen.insert(key(entry, &options).bytes()).second)
            return;
        const auto [parsed, inner] = open(*entry, options);
        start.push_back({whole_of(*parsed), inner});
    };
    // It grows meanwhile.
    for (std::size_t done = 0; done != start.size();) {
        const auto [nodes, options] = start[done++];
        bool has_dynamic_name = false;
        for (unsigned index = nodes.first; index != nodes.end; ++index) {
            const node_kind kind = nodes.in->nodes[index].kind;
            has_dynamic_name = has_dynamic_name || kind == node_kind::dynamic_partial;
            if (syntax::traits_of(kind).names_template() &&
                (enters_components || kind != node_kind::component))
                add(nodes.in->name_at(index), *options);
        }
        if (has_dynamic_name)
            for (const std::string_view name : partial_names(*options))
                add(name, *options);
        if (!spend((nodes.end - nodes.first) / 32))
            break;
    }
    return start;
}

const scope_shape* linker::intern(const scope_shape& scope) {
    return &scopes_.get(key(scope.type, scope.loop.is_open, scope.loop.known, scope.loop.key_type,
                            scope.outer, scope.root, scope.depth),
                        [&] { return scope; });
}

const scope_shape* linker::enter(const scope_shape* outer, const schema* type,
                                 const loop_shape& loop) {
    return intern(scope_shape{canonical(type), loop, outer, outer->root, outer->depth + 1});
}

const scope_shape* linker::replace(const scope_shape* old, const schema* type) {
    return intern(scope_shape{canonical(type), old->loop, old->outer, old->root, old->depth});
}

const scope_shape* linker::narrow(const scope_shape* scope, bool has_own_root) {
    if (has_own_root)
        return intern(scope_shape{scope->type, {}, nullptr, scope->type, 1});
    const unsigned kept = std::min(demanded.parent_levels + 1, scope->depth);
    std::vector<scope_shape> frames;
    for (const scope_shape* at = scope; at != nullptr; at = at->outer) {
        const auto place = static_cast<unsigned>(frames.size());
        if (place < kept)
            frames.push_back({at->type, demanded.has_loop_variables ? at->loop : loop_shape{},
                              nullptr, at->root, kept - place});
        else if (demanded.has_outward_names &&
                 std::ranges::find(frames, at->type, &scope_shape::type) == frames.end())
            frames.push_back({at->type, {}, nullptr, at->root, 0});
    }
    spend(frames.size());
    const scope_shape* narrowed = nullptr;
    for (; !frames.empty(); frames.pop_back()) {
        frames.back().outer = narrowed;
        narrowed = intern(frames.back());
    }
    return narrowed;
}

const slot_override* linker::intern(const slot_override& one) {
    return &overrides_.get(key(one.in, one.index, one.escape, one.replaced, one.yields, one.which,
                               one.options, one.overrides, one.scope),
                           [&] { return one; });
}

const override_list* linker::intern(const override_list& all) {
    spend(all.size() / 8);
    return &override_lists_.get(key(all), [&] { return all; });
}

const sought_slot* linker::intern(const sought_slot& sought) {
    return &sought_slots_.get(key(sought.name, sought.in, sought.index), [&] { return sought; });
}

program* linker::program_for(const node_range& nodes, const mode& how, const scope_shape* scope) {
    const escaping& escapes = how.escapes;
    const key identity(nodes.in, nodes.first, nodes.end, how.options, escapes.escape,
                       escapes.is_followed, escapes.entry, escapes.is_included, how.overrides,
                       how.is_indented, how.sought, scope);
    return programs_.get(identity, [&] {
        const dialect language = nodes.in->source->language;
        spend(4);
        return &keep(
            program{nodes, how, scope, &rules_.get(key(language, how.options->settings), [&] {
                        return language_rules(language, how.options->settings);
                    })});
    });
}

} // namespace stubble::detail::loading
