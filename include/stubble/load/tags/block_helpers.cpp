// Blocks whose body a function of the user's renders. See resolve/tags/block_helper.hpp and
// render/helper_body.hpp.

#include <stubble/html/writing/helper_bodies.hpp>
#include <stubble/load/link/call_linker.hpp>
#include <stubble/load/tags/tag_linkers.hpp>
#include <stubble/render/helper_body.hpp>

#include <algorithm>

namespace stubble::detail::loading {

/// The body in each scope that the function is known to render it in.
class called_block {
public:
    called_block(const site& at, user_call call) : at_(at), call_(std::move(call)) {
        at.page->request_watcher(at.how().escapes);
        bool has_else = false;
        for (const overload* const one : call_.overloads) {
            if (one->body->data.empty() && !one->body->is_opaque)
                add_branch(false, nullptr);
            for (const schema* const data : one->body->data)
                add_branch(false, data);
            for (const schema* const data : one->body->else_data)
                add_branch(true, data);
            has_else = has_else || one->body->is_opaque || !one->body->else_data.empty();
        }
        if (!has_else && at.tag().body_end != at.tag().end)
            at.page->refuse_with(at, {}, errors::unused_else{});
        printer_ = &at.page->keep(
            tag_printer(at, {no_escape()->whole}, call_.yields, has_dynamic_type(call_.yields)));
    }

    const escaping& escapes() const { return at_.how().escapes; }
    bool is_recorded() const {
        return escapes().is_followed && (!escapes().is_contextual() ||
                                         at_.within->plan->annotations[at_.index].is_outside_text);
    }

    bool pays_after(bool is_else) const {
        return at_.defers_indentation() &&
               render::ends_before_closing_tag(at_.in().nodes.data(),
                                               is_else ? at_.tag().end : at_.tag().body_end);
    }

    const sequence& branch_for(bool is_else, const schema* data) const {
        for (const branch& one : branches_)
            if (one.is_else == is_else && one.data == data)
                return *one.body;
        return at_.page->link_late(at_, nodes_of(is_else), data);
    }

    void run(const void* function, writer& out, const frame& scope) const;

private:
    struct branch {
        bool is_else;
        /// Null for the current scope.
        const schema* data;
        const sequence* body;
    };

    node_range nodes_of(bool is_else) const {
        return (is_else ? else_of : body_of)(at_.in(), at_.index);
    }

    void add_branch(bool is_else, const schema* data) {
        if (!is_else)
            note_scope(at_, tag_effect::calls, data, data != nullptr);
        const site inside =
            data != nullptr ? at_.in_scope(at_.page->enter(at_.scope, data, at_.scope->loop)) : at_;
        branches_.push_back({is_else, data, at_.page->link_sequence(inside, nodes_of(is_else))});
    }

    site at_;
    user_call call_;
    std::vector<branch> branches_;
    const tag_printer* printer_ = nullptr;
};

class block_call {
public:
    const called_block& block;
    writer& out;
    const frame& scope;
    html::helper_bodies html_bodies = {};
    formats::recorded_bodies format_bodies = {};
};

void called_block::run(const void* function, writer& out, const frame& scope) const {
    const value_reader reader{scope.render(), at_.rules()};
    const arena_scope temporaries(reader.state.memory);
    out.make_room();
    block_call call{*this, out, scope};
    const value result = reader.open(call_(function, scope, &call));
    if (result.type->is() != kind::text || (!is_recorded() && !at_.defers_indentation()))
        return printer_->print(out, scope, result);
    const auto put_through = [&](const auto& bodies) {
        render::put_helper_text(bodies, reader.text_of(result),
                                at_.defers_indentation() ? scope.in->indent : nullptr, out);
    };
    if (!is_recorded())
        put_through(plain_bodies<no_watcher>{});
    else
        escapes().is_contextual() ? put_through(call.html_bodies) : put_through(call.format_bodies);
}

std::string render_body(block_call& call, bool is_else, value data) {
    render_state& state = call.scope.render();
    model::guard_stack(state.stack_end);
    state.left.spend(8);
    const sequence& body = call.block.branch_for(is_else, data.type);
    const frame inner = data ? call.scope.enter(data) : call.scope;
    const auto render = [&](writer& out) {
        body.run(out, inner);
        if (call.block.pays_after(is_else))
            inner.in->indent->pay(out);
    };
    const escaping& escapes = call.block.escapes();
    if (!call.block.is_recorded())
        return collect_text(state, [&](writer& out) {
            out.out.follow(call.out.out, call.out.at);
            escapes.is_followed ? escapes.escape->watch(out, render) : render(out);
        });
    state.left.spend_on_reading(call.out.out.watcher->held_size);
    std::string text = escapes.is_contextual()
                           ? call.html_bodies.record(call.out,
                                                     [&](char* at, buffer& to) {
                                                         writer out{at, to};
                                                         render(out);
                                                         return out.at;
                                                     })
                           : escapes.escape->record(call.format_bodies, call.out, render);
    state.left.spend_text(text.size());
    return text;
}

const step* link_block_helper(const site& at) {
    const term_linker terms(at);
    const term_id id = at.tag().expression;
    if (at.term(id).kind != syntax::term_kind::call)
        return nullptr; // the parser has reported it
    const helper_entry entry = at.how().options->find_helper(at.text_of(id));
    if (entry.helper == nullptr || entry.helper->function == nullptr) {
        terms.missing({id}, [&](message_writer& message, const check::tag_words& tag) {
            std::vector<std::string_view> names = at.how().options->helper_names();
            const name_span keywords = names_among<check::block_keywords>();
            names.insert(names.begin(), keywords.begin(), keywords.end());
            return check::say_unknown_block_helper(message, tag, names);
        });
        return nullptr;
    }
    const std::optional<user_call> call =
        link_function(terms, id, *entry.helper->function, entry.helper->parameter_names, true);
    if (!call)
        return nullptr;
    return at.page->make_step(
        [block = called_block(at, *call), entry](writer& out, const frame& scope) {
            block.run(entry.object_in(scope), out, scope);
        });
}

action link_lambda(const site& at, const schema* lambda) {
    const std::optional<user_call> call =
        link_function(term_linker(at), 0, *lambda->lambda, {}, true);
    if (!call)
        return {};
    return [block = called_block(at, *call), &rules = at.rules()](writer& out, const frame& scope,
                                                                  value, value held) {
        // A null `std::function` is false.
        const bool is_there = value_reader{scope.render(), rules}.is_true(held);
        if (is_there)
            block.run(held.at, out, scope);
        return is_there;
    };
}

} // namespace stubble::detail::loading
