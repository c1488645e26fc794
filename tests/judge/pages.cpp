// Loads and renders the judge's templates. See data.hpp for what it reads and writes.

#include "data.hpp"
#include "load/in_memory.hpp"

#include <stubble/load.hpp>

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>

namespace {

namespace engine = stubble::detail;
namespace html = engine::html;
using namespace engine::loading;

constexpr auto options = stubble::bundle(stubble::escape::contextual_html, stubble::strict,
                                         stubble::helper<"same">([](auto body) { return body(); }));

auto kind_of_place(const html::context& here) {
    const html::treatment how = html::choose(here, " ").how;
    return std::tuple(here.at, is_url_place(how.at) ? html::place::url : how.at, how.is_strict,
                      how.null);
}

/// Whether a value may stand in two kinds of place, and is escaped for both. That is also so after
/// a partial in CSS, which may have ended the declaration.
bool has_ambiguous_value(const program& self) {
    bool includes = false;
    for (const note& one : self.notes) {
        if (one.includes != nullptr && has_ambiguous_value(*one.includes))
            return true;
        includes = includes || one.includes != nullptr;
    }
    for (unsigned index = self.nodes.first; index != self.nodes.end; ++index) {
        const auto* const readings =
            static_cast<const html::context_set*>(self.plan->entries[index]);
        const auto differs = [&](const html::context& here) {
            return here.content.in == html::language::lost ||
                   (here.content.script.part == html::script_part::slash &&
                    here.content.script.next == html::expects::either) ||
                   kind_of_place(here) != kind_of_place(readings->each[0]) ||
                   (includes &&
                    self.plan->annotations[index].chosen.how.at == html::place::style_name);
        };
        if (self.nodes.in->nodes[index].kind == engine::node_kind::value && readings != nullptr &&
            std::ranges::any_of(*readings, differs))
            return true;
    }
    return false;
}

/// A template that is whole, or cut into partials.
class page {
public:
    explicit page(std::string_view texts)
        : parts_(std::make_shared<test::text_parts>(texts, stubble::dialect::stubble), options) {
        if (is_accepted() && texts.find('\x1e') == std::string_view::npos)
            whole_ = stubble::load<judge::data>(texts, options);
    }

    bool is_accepted() const { return parts_.linked.errors.empty(); }
    bool is_ambiguous() const { return has_ambiguous_value(parts_.linked.whole_page()); }

    std::string operator()(const judge::data& values) const {
        return whole_ ? (*whole_)(values) : render_in_small_pieces(parts_, values);
    }

private:
    /// The buffer is emptied every few bytes, which must make no difference.
    static std::string render_in_small_pieces(const test::page_in_memory<judge::data>& cut,
                                              const judge::data& values) {
        render_state state{budget({}), arena(limits{}.text_size), {&cut.layer, 1}, 1, 0};
        const inclusion_state outermost{state, refer<of_load>(values), nullptr, limits{}.depth};
        return engine::collect<engine::buffer::slack + 4>([&](char* at, engine::buffer& to) {
            html::watcher watcher(to);
            return watcher.finish(cut.linked.whole_page().body->run(
                at, to, {outermost.root, nullptr, nullptr, &outermost}));
        });
    }

    std::optional<stubble::loaded<judge::data>> whole_;
    test::page_in_memory<judge::data> parts_;
};

} // namespace

int main() {
    judge::serve([](std::string_view texts) {
        auto opened = std::make_unique<page>(texts);
        return opened->is_accepted() ? std::move(opened) : nullptr;
    });
}
