// Conditions, `#with` and sections. See resolve/block.hpp and render/blocks.hpp.

#include <stubble/load/tags/tag_linkers.hpp>

#include <algorithm>

namespace stubble::detail::loading {

namespace {

struct branch {
    /// It has no subject after a plain `else`.
    condition test;
    bool wanted;
    tag_location place;
    const sequence* body;
};

struct block_case {
    const schema* whole;
    const schema* held;
    action act;
};

constexpr loop_round round_of_one{{0, 1, true}, {}};
constexpr loop_shape loop_of_one{true, loop_knowledge::length};

/// Renders the body once if the value is true. `run(body, out, scope, whole)` opens its scope.
template <class Run>
action if_true(const site& inside, Run run) {
    return [body = link_body(inside), &rules = inside.rules(), run](writer& out, const frame& scope,
                                                                    value whole, value held) {
        const bool is_true = value_reader{scope.render(), rules}.is_true(held);
        if (is_true)
            run(*body, out, scope, whole);
        return is_true;
    };
}

/// See `resolve::section_block`, and the ways to open a scope in render/blocks.hpp.
action choose_for_section(const site& at, const schema* whole, const schema* held) {
    linker& page = *at.page;
    const scope_shape* const outer = at.scope;
    const bool is_boolean = held->is() == kind::boolean;
    if (held->is() == kind::null)
        return {};
    if (is_sequence(*held))
        return link_loop(at, held, 0);
    if (at.rules().scalar_is_list_of_one || whole->has_dynamic_type ||
        (!is_boolean && held->lambda == nullptr))
        note_scope(at, tag_effect::enters, whole);
    if (at.rules().scalar_is_list_of_one)
        return if_true(at.in_scope(page.enter(outer, whole, loop_of_one)),
                       [](const sequence& body, writer& out, const frame& scope, value inner) {
                           body.run(out, {inner, &scope, &round_of_one, scope.in});
                       });
    if (whole->has_dynamic_type && whole == outer->type)
        return if_true(
            at.in_scope(page.enter(outer, whole, loop_of_one)),
            [is_boolean](const sequence& body, writer& out, const frame& scope, value inner) {
                body.run(out, {is_boolean ? scope.self : inner, &scope,
                               scope.loop != nullptr ? scope.loop : &round_of_one, scope.in});
            });
    if (is_boolean && whole->has_dynamic_type && is_scalar(*outer->type))
        return if_true(at.in_scope(page.enter(page.enter(outer, whole, outer->loop), outer->type,
                                              outer->loop)),
                       [](const sequence& body, writer& out, const frame& scope, value inner) {
                           body.run(out, scope.enter(inner).enter(scope.self));
                       });
    if (is_boolean && !whole->has_dynamic_type)
        return if_true(at, [](const sequence& body, writer& out, const frame& scope, value) {
            body.run(out, scope);
        });
    if (held->lambda != nullptr)
        return at.sought == nullptr ? link_lambda(at, held) : action();
    return if_true(at.in_scope(page.enter(outer, whole, outer->loop)),
                   [](const sequence& body, writer& out, const frame& scope, value inner) {
                       body.run(out, scope.enter(inner));
                   });
}

} // namespace

const step* link_condition(const site& at) {
    std::vector<branch> branches;
    for (site part = at; part.index != at.tag().end; part.index = part.tag().body_end) {
        const condition test = part.tag().expression != 0
                                   ? term_linker(part).test(part.tag().expression)
                                   : condition{};
        branches.push_back(
            {test, part.tag().kind != node_kind::inverted_section, part.place(), link_body(part)});
    }
    return at.page->make_step([branches](writer& out, const frame& scope) {
        for (const branch& one : branches) {
            if (one.test.subject == nullptr ||
                one.place.around([&] { return one.test.holds(scope); }) == one.wanted)
                return one.body->run(out, scope);
            scope.render().left.spend(one.place.tag->terms_end - one.place.tag->first_term);
        }
    });
}

const step* link_block(const site& at, const expression& subject,
                       const std::function<action(const schema*, const schema*)>& choose) {
    std::vector<block_case> cases;
    for (const schema* const whole : alternatives(subject.yields, keeping::variants))
        for (const schema* const held : alternatives(whole))
            if (at.page->spend(1))
                cases.push_back({whole, held, choose(whole, held)});
    const bool has_else = at.tag().kind != node_kind::section &&
                          !syntax::traits_of(at.tag().kind).includes() &&
                          at.tag().body_end != at.tag().end;
    const sequence* const otherwise =
        has_else ? at.page->link_sequence(at, else_of(at.in(), at.index)) : nullptr;
    if (subject.direct && cases.size() == 1 && cases[0].held == subject.yields[0] && cases[0].act)
        return at.page->make_step(
            [path = *subject.direct, only = cases[0], otherwise](writer& out, const frame& scope) {
                const arena_scope temporaries(scope.render().memory);
                const value held{only.held, path.in(scope)};
                if (!only.act(out, scope, held, held) && otherwise != nullptr)
                    otherwise->run(out, scope);
            });
    return at.page->make_step([&subject, cases = std::move(cases), otherwise,
                               &rules = at.rules()](writer& out, const frame& scope) {
        const value_reader reader{scope.render(), rules};
        const arena_scope temporaries(reader.state.memory);
        const value whole = reader.open(subject.get(scope), keeping::variants);
        const value held = reader.open(whole);
        const auto found = std::ranges::find_if(cases, [&](const block_case& one) {
            return one.whole == whole.type && one.held == held.type;
        });
        if (found == cases.end() && held.type->is() != kind::null)
            raise_unforeseen();
        if ((found == cases.end() || !found->act || !found->act(out, scope, whole, held)) &&
            otherwise != nullptr)
            otherwise->run(out, scope);
    });
}

/// `#with` over an optional scalar is a way to ask whether it is there, so it is allowed.
const step* link_with(const site& at) {
    const expression* const subject =
        term_linker(at).read(at.tag().expression, list_use::none, false);
    if (subject == nullptr)
        return nullptr;
    const type_set values = alternatives(subject->yields);
    if (!values.empty() &&
        std::ranges::all_of(values, [](const schema* type) { return is_scalar(*type); }))
        return at.page->refuse(at, {}, [&](message_writer& message, const check::tag_words& tag) {
            return check::say_not_a_scope(message, tag, values[0]->words);
        });
    const bool replaces = at.tag().kind == node_kind::defaults;
    return link_block(at, *subject, [&](const schema* whole, const schema* held) -> action {
        if (held->is() == kind::null)
            return {};
        note_scope(at, tag_effect::enters, whole);
        const scope_shape* const inside = replaces
                                              ? at.page->replace(at.scope, whole)
                                              : at.page->enter(at.scope, whole, at.scope->loop);
        return [body = link_body(at.in_scope(inside)), replaces](writer& out, const frame& scope,
                                                                 value inner, value) {
            body->run(out, {inner, replaces ? scope.outer : &scope, scope.loop, scope.in});
            return true;
        };
    });
}

const step* link_section(const site& at) {
    const expression* const subject = term_linker(at).read(at.tag().expression, list_use::walk);
    if (subject == nullptr)
        return nullptr;
    return link_block(at, *subject, [&](const schema* whole, const schema* held) {
        return choose_for_section(at, whole, held);
    });
}

} // namespace stubble::detail::loading
