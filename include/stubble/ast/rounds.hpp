#pragma once

// Compilers limit the work of one constant expression. A long job therefore runs in rounds, each
// the initialiser of its own variable. A `Job` has `start()` and `resume(state)`, and its state
// has `done()`.
namespace stubble::detail::ast {

template <class Job, unsigned Round>
inline constexpr auto state_after_round = Job::resume(state_after_round<Job, Round - 1>);

template <class Job>
inline constexpr auto state_after_round<Job, 0> = Job::resume(Job::start());

template <class Job, unsigned Round = 0>
consteval unsigned last_round() {
    if constexpr (state_after_round<Job, Round>.done())
        return Round;
    else
        return ast::last_round<Job, Round + 1>();
}

} // namespace stubble::detail::ast
