#pragma once

#include <stubble/bind/calls/body_probe.hpp>
#include <stubble/output/sinks.hpp>
#include <stubble/render/blocks.hpp>
#include <stubble/render/sequence.hpp>

#include <string>
#include <type_traits>

// Block helpers and Mustache's lambdas. Their `Block` has the `unit` and `index` of the tag,
// `body<Scope>`, the checked body in a scope, and `printing`, for what the helper returns.
namespace stubble::detail::render {

/// The `body` that the helper is given. It is valid during that call.
template <class Block, class Scope>
class block_body : public body_source<typename Block::unit, Block::index> {
public:
    constexpr block_body(const writer& out, const Scope& scope)
        : outer_(&out.out), outer_at_(out.at), scope_(STUBBLE_ADDRESS_OF(scope)) {}

    /// Renders the block in the current scope.
    constexpr std::string operator()() const { return render_in(*scope_); }

    /// Renders the block against `data`.
    template <class Data>
    constexpr std::string operator()(const Data& data) const {
        return render_in(enter_value::open(*scope_, data));
    }

private:
    template <class Inner>
    constexpr std::string render_in(const Inner& inner) const {
        using body = typename Block::template body<Inner>::type;
        return output::collect<nested_buffer_size>([&](char* at, buffer& to) {
            if constexpr (Block::looks_back)
                to.follow(*outer_, outer_at_);
            return render::run_apart<body>(at, to, inner);
        });
    }

    const buffer* outer_;
    const char* outer_at_;
    const Scope* scope_;
};

template <class Call, class Block>
struct block_helper {
    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        out.make_room();
        block_body<Block, Scope> body(out, scope);
        Call::visit(scope, Block::printing::printer(out, scope), body);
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
        block_body<Block, Scope> body(out, scope);
        const auto printer = Block::printing::printer(out, scope);
        Callee::invoke(lambda, printer, body);
        return true;
    }
};

} // namespace stubble::detail::render
