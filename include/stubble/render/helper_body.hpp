#pragma once

// Block helpers and Mustache's lambdas. Their `Block` has the `unit` and `index` of the tag,
// `body<Scope, IsElse>`, a checked branch in a scope, `printing`, for what the helper returns,
// whether it `defers_indentation` (see text.hpp), and `bodies`, which make the text of a body as
// its escaping needs (see output/plain_bodies.hpp).

#include <stubble/base/rules.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/bind/calls/body_probe.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/printing/spell.hpp>
#include <stubble/render/blocks.hpp>
#include <stubble/render/sequence.hpp>

#include <string>
#include <type_traits>

namespace stubble::detail::render {

/// In an indented template, a body that ends its line has the next line's indentation too, since
/// the helper may write more after it. This is whether the branch that ends at `end` can be such a
/// body.
constexpr bool ends_before_closing_tag(const syntax::node* nodes, unsigned end) {
    return nodes[end - 1].kind == node_kind::text && nodes[end - 1].indent_after;
}

/// Writes a helper's text. Indentation at its end is only owed, since the line may be the
/// includer's.
template <class Bodies>
constexpr void put_helper_text(const Bodies& bodies, std::string_view text,
                               const indentation* indent, writer& out) {
    const std::size_t dropped = indent != nullptr ? indent->size_at_end_of(text) : 0;
    bodies.put_result(text, dropped, out);
    if (dropped != 0 && out.out.byte_before(out.at) != text.back())
        indentation::owe(out);
}

/// One call of a helper.
template <class Block, class Scope>
struct helper_call {
    writer out;
    const Scope& scope;
    typename Block::bodies bodies = {};

    template <class Result>
    STUBBLE_INLINE constexpr void operator()(const Result& result) {
        if constexpr (!Block::bodies::is_recorded && !Block::defers_indentation)
            Block::printing::printer(out, scope)(result);
        else if constexpr (is_wrapper<Result>)
            model::unwrap(result, *this);
        else if constexpr (of_kind<Result, kind::text>)
            render::put_helper_text(bodies, printing::spelled<default_rules>(result),
                                    Block::defers_indentation ? scope.indent : nullptr, out);
        else
            Block::printing::printer(out, scope)(result);
    }
};

} // namespace stubble::detail::render

namespace stubble::detail::sealed {

/// The `body` that the helper is given. It is valid during that call.
template <class Block, class Scope>
struct calling {
    class body : public body_source<typename Block::unit, Block::index> {
    public:
        constexpr explicit body(render::helper_call<Block, Scope>& call)
            : call_(STUBBLE_ADDRESS_OF(call)) {}

        /// Renders the block in the current scope.
        constexpr std::string operator()() const { return render_in<false>(call_->scope); }

        /// Renders the block against `data`.
        template <class Data>
        constexpr std::string operator()(const Data& data) const {
            return render_in<false>(render::enter_value::open(call_->scope, data));
        }

        /// The same for what follows `{{else}}`, which is empty text if the block has none.
        constexpr std::string otherwise() const { return render_in<true>(call_->scope); }

        template <class Data>
        constexpr std::string otherwise(const Data& data) const {
            return render_in<true>(render::enter_value::open(call_->scope, data));
        }

    private:
        template <bool IsElse, class Inner>
        constexpr std::string render_in(const Inner& inner) const {
            using branch = typename Block::template body<Inner, IsElse>::type;
            return call_->bodies.record(call_->out, [&](char* at, buffer& to) {
                writer out{render::run_apart<branch>(at, to, inner), to};
                constexpr syntax::node tag = Block::unit::tree.nodes[Block::index];
                if constexpr (Block::defers_indentation &&
                              render::ends_before_closing_tag(Block::unit::tree.nodes,
                                                              IsElse ? tag.end : tag.body_end))
                    inner.indent->pay(out);
                return out.at;
            });
        }

        render::helper_call<Block, Scope>* call_;
    };
};

template <class Block, class Scope>
using block_body = typename calling<Block, Scope>::body;

} // namespace stubble::detail::sealed

namespace stubble::detail::render {

template <class Call, class Block>
struct block_helper {
    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        out.make_room();
        helper_call<Block, Scope> call{out, scope};
        block_body<Block, Scope> body(call);
        Call::visit(scope, call, body);
        out.at = call.out.at;
    }
};

/// The action of a section over a lambda.
template <class Callee, class Block>
struct call_lambda {
    template <class Scope, class Value, class Lambda>
    static constexpr bool run(writer& out, const Scope& scope, const Value&, const Lambda& lambda) {
        // A null function pointer or `std::function` is false.
        if constexpr (std::is_pointer_v<Lambda> || requires { &Lambda::operator bool; })
            if (!static_cast<bool>(lambda))
                return false;
        out.make_room();
        helper_call<Block, Scope> call{out, scope};
        block_body<Block, Scope> body(call);
        Callee::invoke(lambda, call, body);
        out.at = call.out.at;
        return true;
    }
};

} // namespace stubble::detail::render
