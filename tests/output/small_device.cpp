// A receipt for a small device. It renders on a stack that was filled with a pattern, prints how
// much of that was used, and fails if it is 2 KiB or more, or if the heap was used.

#include <stubble/stubble.hpp>

#include <ucontext.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <string_view>

void* operator new(std::size_t) {
    std::abort();
}
void operator delete(void*) noexcept {}
void operator delete(void*, std::size_t) noexcept {}

struct Line {
    std::string_view name;
    int quantity;
    double price;
};

namespace {

constexpr auto receipt = STUBBLE("{{#each this}}{{$pad_right name 20}}{{$pad_left quantity "
                                 "3}}{{$pad_left (fixed price 2) 9}}\n{{/each}}")
                             .with(stubble::small_buffer);
constexpr char pattern = 0x5A;

std::array<Line, 40> lines;
std::array<char, 2000> paper;
std::array<char, 65536> stack;
std::size_t sent = 0;

void to_span() {
    sent = receipt.render_to(paper, lines).size;
}

void to_function() {
    sent = 0;
    receipt.render_to([](std::string_view piece) { sent += piece.size(); }, lines);
}

std::ptrdiff_t stack_used_by(void (*render)()) {
    // The first call of a shared library's function takes stack for the dynamic linker.
    render();
    stack.fill(pattern);
    ucontext_t caller;
    ucontext_t context;
    getcontext(&context);
    context.uc_stack = {stack.data(), 0, stack.size()};
    context.uc_link = &caller;
    makecontext(&context, render, 0);
    swapcontext(&caller, &context);
    return stack.end() - std::ranges::find_if(stack, [](char c) { return c != pattern; });
}

} // namespace

int main(int argc, char**) {
    lines.fill({"Crème brûlée", argc, 6.5 * argc});
    const std::ptrdiff_t most = std::max(stack_used_by(to_span), stack_used_by(to_function));
    const bool is_right =
        sent == 36 * lines.size() &&
        std::string_view(paper.data()).ends_with("Crème brûlée          1     6.50\n");
    return std::printf("%td\n", most) > 0 && is_right && most < 2048 ? 0 : 1;
}
