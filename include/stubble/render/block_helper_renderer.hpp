#pragma once

#include <stubble/bind/block_scopes.hpp>
#include <stubble/bind/body_probe.hpp>
#include <stubble/check/report.hpp>
#include <stubble/check/verdict.hpp>
#include <stubble/output/sinks.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/printing/write_value.hpp>
#include <stubble/render/print_result.hpp>
#include <stubble/render/sequence.hpp>

#include <string>
#include <type_traits>

namespace stubble::detail::render {

/// Whether the escaping in this block may depend on the output before it.
template <class Escape, unsigned Index>
concept looks_back = html::is_plan<Escape> && Escape::result.notes[Index].entry != 0;

/// The `body` that a block helper or a Mustache lambda is given. It is valid during that call.
template <class Unit, unsigned Index, class Mode, class Scope>
class block_body : public body_source<Unit, Index> {
public:
    constexpr block_body(const writer& out, const Scope& current)
        : outer_(&out.out), outer_at_(out.at), current_(STUBBLE_ADDRESS_OF(current)) {}

    /// Renders the block in the current scope.
    constexpr std::string operator()() const { return render_in(*current_); }

    /// Renders the block against `data`.
    template <class Data>
    constexpr std::string operator()(const Data& data) const {
        return render_in(bind::enter(*current_, data));
    }

private:
    /// Checks again, for a helper that the checker could not look into.
    template <class Inner>
    constexpr std::string render_in([[maybe_unused]] const Inner& inner) const {
        using body = ast::body_of<Unit, Index>;
        using error = check::error_in_part<body, Mode, Inner>;
        static_assert(sizeof(check::unless_error<error>) != 0);
        if constexpr (std::is_void_v<error>)
            return output::collect<nested_buffer_size>([&](char* at, buffer& to) {
                if constexpr (looks_back<typename Mode::escape, Index>)
                    to.follow(*outer_, outer_at_);
                return render::run_apart<body, Mode>(at, to, inner);
            });
        else
            return {};
    }

    const buffer* outer_;
    const char* outer_at_;
    const Scope* current_;
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::block_helper, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        using call = block_call<Unit, Index, Scope>;
        if constexpr (requires { typename call::callee; }) {
            out.make_room();
            block_body<Unit, Index, Mode, Scope> body(out, current);
            call::visit(current, print_result<no_escaper, Mode, Unit, Index, Scope>{out, current},
                        body);
        }
    }
};

template <class Mode, class Unit, unsigned Index, class Scope, class Lambda>
constexpr void call_lambda(writer& out, const Scope& current, const Lambda& lambda) {
    using callee = lambda_callee<Lambda, lambda_probe<Lambda, Unit, Index, Scope>>;
    // A null function pointer or `std::function` is false.
    if constexpr (std::is_pointer_v<Lambda> || requires { &Lambda::operator bool; })
        if (!static_cast<bool>(lambda))
            return;
    out.make_room();
    block_body<Unit, Index, Mode, Scope> body(out, current);
    print_result<no_escaper, Mode, Unit, Index, Scope> print{out, current};
    callee::template chosen<>::call(lambda, print, body);
}

} // namespace stubble::detail::render
