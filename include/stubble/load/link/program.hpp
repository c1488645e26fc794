#pragma once

// What a loaded template is turned into. An *expression* computes a value, a *step* writes what one
// tag stands for, and a *sequence* runs the texts and steps of one body.

#include <stubble/load/link/type_table.hpp>
#include <stubble/load/run/render_state.hpp>
#include <stubble/render/located.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stubble::detail::loading {

/// A value that lies in the scope `levels` out, so that no function need be called to get it.
struct direct_path {
    static constexpr unsigned from_root = ~0U;

    unsigned levels = 0;
    std::ptrdiff_t offset = 0;

    const void* in(const frame& scope) const {
        const value& owner = levels == 0           ? scope.self
                             : levels == from_root ? scope.in->root
                                                   : scope.out_by(levels).self;
        return static_cast<const char*>(owner.at) + offset;
    }
};

class expression {
public:
    expression() = default;
    expression(const expression&) = delete;
    expression& operator=(const expression&) = delete;
    virtual ~expression() = default;

    /// Temporaries stay in the render's arena, for the caller to release.
    virtual value get(const frame& scope) const = 0;

    type_set yields;
    std::optional<direct_path> direct;
    /// See `bind::depends_on_dynamic`.
    bool depends_on_dynamic = false;
    /// Whether a getter or a helper makes a new value each time.
    bool is_made_anew = false;
    /// The operands of a call that its result may be.
    std::vector<std::pair<syntax::term_id, const expression*>> returned_operands;
};

class step {
public:
    step() = default;
    step(const step&) = delete;
    step& operator=(const step&) = delete;
    virtual ~step() = default;

    /// There is room for one value at `at`. It returns the new cursor.
    virtual char* run(char* at, buffer& to, const frame& scope) const = 0;

    void run(writer& out, const frame& scope) const { out.at = run(out.at, out.out, scope); }
};

/// Where a tag stands, for the message of a `render_error`.
struct tag_location {
    const std::string* text = nullptr;
    const std::string* file = nullptr;
    const syntax::node* tag = nullptr;

    [[noreturn]] void raise(const tag_error& error) const;

    /// Calls `action`, whose failure then names this tag. See render/located.hpp.
    template <class Action>
    decltype(auto) around(const Action& action) const {
#ifdef __cpp_exceptions
        try {
            return action();
        } catch (const tag_error& error) {
            raise(error);
        }
#else
        return action();
#endif
    }
};

struct sequence {
    /// A text, and the tag after it. Most tags have a text before them, which this way takes no
    /// call.
    struct row {
        /// It may be read up to the next multiple of `block`.
        const char* text = nullptr;
        std::size_t size = 0;
        const step* next = nullptr;
        tag_location place = {};
    };
    static constexpr std::size_t block = 32;

    std::vector<row> rows;
    /// In steps of the `budget`.
    std::uint64_t cost = 1;

    char* run(char* at, buffer& to, const frame& scope) const;

    void run(writer& out, const frame& scope) const { out.at = run(out.at, out.out, scope); }
};

/// An expression as a condition.
struct condition {
    const expression* subject = nullptr;
    const language_rules* rules = nullptr;

    bool holds(const frame& scope) const;
};

/// Runs `write(out)` with a buffer of its own, and returns and pays for its text.
std::string collect_text(render_state& state, callback<writer&> write);

} // namespace stubble::detail::loading
