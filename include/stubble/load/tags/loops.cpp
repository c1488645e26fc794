// Loops. See resolve/tags/each.hpp, render/loop.hpp and render/filtered_loop.hpp.

#include <stubble/load/tags/tag_linkers.hpp>
#include <stubble/platform/builtins.hpp>

#include <algorithm>

namespace stubble::detail::loading {

namespace {

/// See `model::knowledge_of`.
loop_knowledge knowledge_about(const list_schema* list, loop_knowledge needed) {
    if (list == nullptr || list->begin == nullptr || list->size != nullptr)
        return loop_knowledge::length;
    if (list->is_multi_pass)
        return std::max(needed, loop_knowledge::last);
    return list->keeps_elements ? needed : loop_knowledge::index;
}

class loop {
public:
    loop(const site& at, const schema* list, term_id looping) : rules_(&at.rules()), list_(list) {
        const std::string_view name = looping != 0 ? at.text_of(looping) : "";
        const term_id filter = looping != 0 ? at.term(at.term(looping).first_operand).next : 0;
        const bool is_each = filter != 0 || rules_->loop_enters_values_of_map;
        enters_values_ = is_each && list->is() == kind::map;
        has_dynamic_key_ = is_each && list->is_dynamic_collection;
        needed_ = at.page->demanded.loop;
        known_ = knowledge_about(list->list, needed_);
        if (filter != 0)
            known_ = std::min({known_, needed_, loop_knowledge::last});
        const schema* const key_type = has_dynamic_key_ ? own_schema<dynamic_key>()
                                       : enters_values_ ? list->list->key
                                                        : nullptr;

        type_set elements;
        add_types(elements, enters_values_ ? schema_span(&list->list->mapped, 1) : list->parts);
        for (const schema* const element : elements) {
            note_scope(at, tag_effect::loops, element,
                       list->is() == kind::list && list->list->yields_temporaries);
            round_plan& plan = plans_.emplace_back(element);
            if (!name.empty())
                plan.names.emplace(at.page->types, at.scope->type,
                                   std::vector<named_types>{{name, {element}}});
            const auto inside = [&](loop_knowledge known) {
                return at.in_scope(at.page->enter(at.scope,
                                                  plan.names ? plan.names->result_type : element,
                                                  {true, known, key_type}));
            };
            if (filter != 0)
                plan.filter = term_linker(inside(loop_knowledge::index)).test(filter);
            plan.body = link_body(inside(known_));
        }
        test_cost_ = filter != 0 ? at.tag().terms_end - at.tag().first_term : 0;
        is_plain_array_ = looping == 0 && !enters_values_ && plans_.size() == 1 &&
                          list->list != nullptr && list->list->view != nullptr;
    }

    bool operator()(writer& out, const frame& scope, value /*whole*/, value list) const {
        if (is_plain_array_)
            return run_over_array(out, scope, list_->list->view(list.at));
        const value_reader reader{scope.render(), *rules_};
        const bool tells_length =
            test_cost_ == 0 &&
            knowledge_about(list_->list, loop_knowledge::index) == loop_knowledge::length;
        const loop_knowledge wanted = std::min(known_, needed_);
        if (tells_length || wanted == loop_knowledge::index) {
            list_reader elements(reader, list);
            return run(out, scope, elements.size().value_or(0),
                       [&] { return elements.next(reader.state.memory); });
        }
        if (wanted == loop_knowledge::last)
            return run_reading_ahead(out, scope, list);
        const std::span<value> all = reader.collect(list);
        return run(out, scope, all.size(),
                   [&, at = all.begin()]() mutable { return at != all.end() ? *at++ : value{}; });
    }

private:
    /// For the elements of one type.
    struct round_plan {
        explicit round_plan(const schema* type) : element(type) {}

        const schema* element;
        std::optional<name_adder> names;
        condition filter;
        const sequence* body = nullptr;
    };

    /// Makes `inner` the scope of the round for `element`. It has the position already.
    const round_plan& enter(frame& inner, loop_round& round, value element) const {
        render_state& state = inner.render();
        if (enters_values_) {
            const map_entry entry = list_->list->split(element.at);
            round.key = entry.key;
            element = entry.mapped;
        }
        if (has_dynamic_key_) {
            const value_reader reader{state, *rules_};
            round.key =
                reader.keep(enters_values_ ? dynamic_key{false, 0, reader.characters(round.key)}
                                           : dynamic_key{true, round.position.index, {}});
        }
        const auto plan = std::ranges::find(plans_, canonical(element.type), &round_plan::element);
        if (plan == plans_.end())
            raise_unforeseen();
        inner.self = plan->names ? plan->names->add(inner.outer->self, {&element, 1}, state.memory)
                                 : element;
        return *plan;
    }

    bool passes(const round_plan& plan, const frame& inner) const {
        if (test_cost_ == 0)
            return true;
        inner.render().left.spend(test_cost_);
        return plan.filter.holds(inner);
    }

    template <class Next>
    bool run(writer& out, const frame& scope, std::size_t length, Next next) const {
        loop_progress progress{out.out.loop, out.out.size_at(out.at), length, 0};
        if (known_ == loop_knowledge::length)
            out.out.loop = platform::lent(&progress);
        loop_round round{{0, length, false}, {}};
        frame inner{{}, &scope, &round, scope.in};
        for (const arena_scope temporaries(scope.render().memory); const value element = next();
             temporaries.release()) {
            progress.index = round.position.index;
            progress.length = std::max(length, progress.index + 1);
            round.position.last = progress.index + 1 == length;
            if (const round_plan& plan = enter(inner, round, element); passes(plan, inner)) {
                plan.body->run(out, inner);
                ++round.position.index;
            }
        }
        out.out.loop = progress.outer;
        return round.position.index != 0;
    }

    /// The commonest loop, written out. Its body pays for each round.
    bool run_over_array(writer& out, const frame& scope, array_view all) const {
        loop_progress progress{out.out.loop, out.out.size_at(out.at), all.size, 0};
        out.out.loop = platform::lent(&progress);
        loop_round round{};
        frame inner{{list_->parts[0], all.first}, &scope, &round, scope.in};
        for (; progress.index != all.size; ++progress.index) {
            round.position = {progress.index, all.size, progress.index + 1 == all.size};
            plans_[0].body->run(out, inner);
            inner.self.at = static_cast<const char*>(inner.self.at) + inner.self.type->size;
        }
        out.out.loop = progress.outer;
        return all.size != 0;
    }

    /// Two elements are alive at a time, so each has an arena of its own.
    bool run_reading_ahead(writer& out, const frame& scope, value list) const {
        render_state& state = scope.render();
        list_reader elements({state, *rules_}, list);
        arena keepers[2] = {arena(limits{}.text_size), arena(limits{}.text_size)};
        const arena_scope empty[2] = {arena_scope(keepers[0]), arena_scope(keepers[1])};
        const arena_scope temporaries(state.memory);
        loop_round round{};
        frame inner{{}, &scope, &round, scope.in};
        const auto next_passing = [&](std::size_t index) {
            round.position = {index, 0, false};
            for (;; temporaries.release()) {
                empty[index % 2].release();
                const value element = elements.next(keepers[index % 2], true);
                if (!element || passes(enter(inner, round, element), inner))
                    return element;
            }
        };
        std::size_t index = 0;
        for (value element = next_passing(0); element; ++index, temporaries.release()) {
            const value later = next_passing(index + 1);
            round.position = {index, 0, !later};
            enter(inner, round, std::exchange(element, later)).body->run(out, inner);
        }
        return index != 0;
    }

    const language_rules* rules_;
    const schema* list_;
    std::vector<round_plan> plans_;
    loop_knowledge needed_{};
    loop_knowledge known_{};
    bool is_plain_array_ = false;
    bool enters_values_ = false;
    bool has_dynamic_key_ = false;
    /// 0 without a condition.
    unsigned test_cost_ = 0;
};

} // namespace

action link_loop(const site& at, const schema* list, term_id looping) {
    return loop(at, list, looping);
}

/// In a variant, one alternative that is a list is enough.
const step* link_each(const site& at) {
    const term_id written = at.tag().expression;
    const term_id looping = at.term(written).kind == syntax::term_kind::looping ? written : 0;
    const expression* const subject = term_linker(at).read(
        looping != 0 ? at.term(looping).first_operand : written, list_use::walk);
    if (subject == nullptr)
        return nullptr;
    const type_set values = without_null(alternatives(subject->yields));
    const bool has_list =
        std::ranges::any_of(values, [](const schema* type) { return type->words.is_collection(); });
    const auto wrong = std::ranges::find_if(values, [&](const schema* type) {
        return !has_list || (type->is() == kind::map && type->list->mapped == nullptr);
    });
    if (wrong != values.end())
        return at.page->refuse(at, {}, [&](message_writer& message, const check::tag_words& tag) {
            return check::say_not_a_list(message, tag, (*wrong)->words);
        });
    return link_block(at, *subject, [&](const schema*, const schema* held) {
        return held->words.is_collection() ? link_loop(at, held, looping) : action();
    });
}

} // namespace stubble::detail::loading
