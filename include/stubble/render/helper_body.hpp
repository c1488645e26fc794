#pragma once

// Block helpers and Mustache's lambdas. Their `Block` has the `unit` and `index` of the tag,
// `body<Scope, IsElse>`, a checked branch in a scope, `printing`, for what the helper returns, the
// `watcher` that its escaping needs, and whether the body `is_recorded` (see
// html/writing/helper_bodies.hpp).

#include <stubble/bind/calls/body_probe.hpp>
#include <stubble/html/writing/helper_bodies.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/render/blocks.hpp>
#include <stubble/render/sequence.hpp>

#include <string>
#include <type_traits>

namespace stubble::detail::render {

/// One call of a helper.
template <class Block, class Scope>
struct helper_call {
    writer out;
    const Scope& scope;
    std::conditional_t<Block::is_recorded, html::helper_bodies, null_t> bodies = {};

    template <class Result>
    STUBBLE_INLINE constexpr void operator()(const Result& result) {
        if constexpr (!Block::is_recorded)
            Block::printing::printer(out, scope)(result);
        else if constexpr (is_wrapper<Result>)
            model::unwrap(result, *this);
        else if constexpr (of_kind<Result, kind::text>)
            bodies.put_result(printing::spelled<default_rules>(result), out);
        else
            Block::printing::printer(out, scope)(result);
    }
};

/// The `body` that the helper is given. It is valid during that call.
template <class Block, class Scope>
class block_body : public body_source<typename Block::unit, Block::index> {
public:
    constexpr explicit block_body(helper_call<Block, Scope>& call)
        : call_(STUBBLE_ADDRESS_OF(call)) {}

    /// Renders the block in the current scope.
    constexpr std::string operator()() const { return render_in<false>(call_->scope); }

    /// Renders the block against `data`.
    template <class Data>
    constexpr std::string operator()(const Data& data) const {
        return render_in<false>(enter_value::open(call_->scope, data));
    }

    /// The same for what follows `{{else}}`, which is empty text if the block has none.
    constexpr std::string otherwise() const { return render_in<true>(call_->scope); }

    template <class Data>
    constexpr std::string otherwise(const Data& data) const {
        return render_in<true>(enter_value::open(call_->scope, data));
    }

private:
    template <bool IsElse, class Inner>
    constexpr std::string render_in(const Inner& inner) const {
        using body = typename Block::template body<Inner, IsElse>::type;
        if constexpr (Block::is_recorded)
            return call_->bodies.record(call_->out, [&](char* at, buffer& to) {
                return render::run_apart<body>(at, to, inner);
            });
        else
            return output::collect<nested_buffer_size>([&](char* at, buffer& to) {
                typename Block::watcher watcher(to);
                return watcher.finish(render::run_apart<body>(at, to, inner));
            });
    }

    helper_call<Block, Scope>* call_;
};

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
