// Renders the judge's templates at run time. See data.hpp for what it reads and writes.

#include "interpreter.hpp"

#include <memory>
#include <string_view>

int main() {
    judge::serve([](std::string_view texts) {
        auto page = std::make_unique<judge::interpreter>(texts);
        return page->is_accepted() ? std::move(page) : nullptr;
    });
}
