#pragma once

// Does at run time what render/ does for a page under contextual HTML, with the library's own
// watcher and escapers. It knows only the names of `data`, and one block helper, which returns its
// body.

#include "composition.hpp"
#include "data.hpp"

#include <stubble/stubble.hpp>

#include <boost/mp11/algorithm.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <tuple>

namespace judge {

namespace engine = stubble::detail;

class interpreter {
public:
    explicit interpreter(std::string_view texts) : composed_(texts) {}

    bool is_accepted() const {
        return composed_.page() != nullptr && admits_values(*composed_.page());
    }

    /// Whether a value may stand in two kinds of place, and is escaped for both. That
    /// is also so after a partial in CSS, which may have ended the declaration.
    bool is_ambiguous() const { return has_ambiguous_value(*composed_.page()); }

    std::string operator()(const data& values) const {
        const inclusion& page = *composed_.page();
        return render_alone(page, page.first, page.end, values);
    }

private:
    using rules = engine::default_rules;

    /// Passes on the value of a tag, with the type that the library would give it.
    template <class Use>
    static void with_value(const part& source, unsigned index, const data& values, const Use& use) {
        using namespace engine::helpers;
        const char name = source.subject_at(index);
        const std::string_view helper = source.name_at(index);
        const std::string& text = name == 'a' ? values.a : values.b;
        if (name == 'z')
            engine::unwrap(values.z, use);
        else if (name == 'n')
            use(values.n);
        else if (helper == "json")
            use(json::apply<rules>(text));
        else if (helper == "html")
            use(escape_with<engine::html_escaper>::apply<rules>(text));
        else if (helper == "url")
            use(escape_with<engine::url_escaper>::apply<rules>(text));
        else if (helper == "url_path")
            use(escape_with<engine::url_path_escaper>::apply<rules>(text));
        else
            use(text);
    }

    static bool admits_values(const inclusion& self) {
        bool admits = true;
        for (unsigned index = self.first; admits && index != self.end;) {
            const auto included = self.included.find(index);
            if (included != self.included.end())
                admits = admits_values(*included->second);
            else if (self.in->nodes()[index].kind == node_kind::value)
                with_value(*self.in, index, data{.z = 1}, [&]<class T>(const T&) {
                    admits = admits_form(self.notes[index].chosen.how, engine::form_of<T>());
                });
            index = included != self.included.end() ? self.in->nodes()[index].end : index + 1;
        }
        return admits;
    }

    static bool has_ambiguous_value(const inclusion& self) {
        const auto kind_of_place = [](const html::context& here) {
            const engine::treatment how = html::choose(here, " ").how;
            return std::tuple(here.at, is_url_place(how.at) ? engine::place::url : how.at,
                              how.is_strict, how.null);
        };
        bool found = false;
        for (unsigned index = self.first; index != self.end; ++index) {
            const html::context_set readings = self.notes.entry_of(index);
            if (const auto included = self.included.find(index); included != self.included.end())
                found = found || has_ambiguous_value(*included->second);
            else if (self.in->nodes()[index].kind == node_kind::value)
                for (const html::context& here : readings)
                    found = found || here.content.in == html::language::lost ||
                            kind_of_place(here) != kind_of_place(readings.each[0]) ||
                            (!self.included.empty() &&
                             self.notes[index].chosen.how.at == engine::place::style_name);
        }
        return found;
    }

    static std::string render_alone(const inclusion& self, unsigned first, unsigned end,
                                    const data& values) {
        const auto write = [&](char* at, engine::buffer& to) {
            engine::html_watcher watcher(to);
            return watcher.finish(run(self, first, end, values, {at, to}));
        };
        // A cut template gets a buffer that is emptied every few bytes, which must make no
        // difference.
        return self.included.empty() ? engine::collect<engine::page_buffer_size>(write)
                                     : engine::collect<engine::buffer::slack + 4>(write);
    }

    static char* run(const inclusion& self, unsigned index, unsigned end, const data& values,
                     engine::writer out) {
        const syntax::node* const nodes = self.in->nodes();
        engine::html_watcher& watcher = engine::html_watcher::of(out.out);
        for (; index != end; index = nodes[index].end) {
            out.make_room();
            const std::size_t before = watcher.progress(out.at);
            if (nodes[index].kind == node_kind::text)
                write_text(self, index, out);
            else if (nodes[index].kind == node_kind::value)
                write_value(self, index, values, out);
            else
                run_block(self, index, values, out);
            if (self.notes[index].is_in_url && engine::resolve::may_write_nothing(nodes, index) &&
                watcher.progress(out.at) == before)
                out.at = watcher.put_gap(out.at);
        }
        return out.at;
    }

    static void run_block(const inclusion& self, unsigned index, const data& values,
                          engine::writer& out) {
        const syntax::node& tag = self.in->nodes()[index];
        if (const auto found = self.included.find(index); found != self.included.end()) {
            const inclusion& inner = *found->second;
            out.at = run(inner, inner.first, inner.end, values, out);
        } else if (tag.kind == node_kind::block_helper) {
            run_helper(self, index, values, out);
        } else if (tag.kind == node_kind::each) {
            engine::loop_progress progress{out.out.loop, 0, 1, 0};
            out.out.loop = &progress;
            for (const data& element : values.l)
                out.at = run(self, index + 1, tag.body_end, element, out);
            out.out.loop = progress.outer;
        } else if (tag.kind == node_kind::slot || is_true(self.in->subject_at(index), values)) {
            out.at = run(self, index + 1, tag.body_end, values, out);
        } else if (tag.body_end != tag.end) {
            out.at = run(self, tag.body_end + 1, tag.end, values, out);
        }
    }

    static bool is_true(char name, const data& values) {
        return name == 't' || (name == 'f' ? values.f : values.g);
    }

    static void run_helper(const inclusion& self, unsigned index, const data& values,
                           engine::writer& out) {
        const unsigned end = self.in->nodes()[index].end;
        if (!self.notes[index].is_outside_text)
            return out(render_alone(self, index + 1, end, values));
        engine::helper_bodies bodies;
        const std::string body = bodies.record(out, [&](char* at, engine::buffer& to) {
            return run(self, index + 1, end, values, {at, to});
        });
        bodies.put_result(body, out);
    }

    static void write_text(const inclusion& self, unsigned index, engine::writer& out) {
        const std::string text = self.in->printed_at(index);
        const engine::url_site site = self.notes[self.in->nodes()[index].end - 1].url_after;
        if (self.notes[index].is_watched)
            engine::render::announce_text(out, text);
        out(text);
        if (site.holder != engine::url_holder::none && start_of_url(site, text) != 0)
            out.at = engine::html_watcher::of(out.out).begin_url(out.at, cursor_after(site, text),
                                                                 site, text);
    }

    static void write_value(const inclusion& self, unsigned index, const data& values,
                            engine::writer& out) {
        using engine::place;
        const engine::treatment& how = self.notes[index].chosen.how;
        with_value(*self.in, index, values, [&]<class T>(const T& value) {
            engine::text_buffer text;
            if constexpr (engine::is_covered<engine::html_escaper, T>)
                how.at <= place::inert_script || is_url_place(how.at)
                    ? engine::spell<rules>(value.original, text)
                    : engine::spell<rules>(value, text);
            else
                engine::spell<rules>(value, text);
            boost::mp11::mp_with_index<static_cast<std::size_t>(place::textless) + 1>(
                static_cast<std::size_t>(how.at), [&](auto at) {
                    engine::put_in_place<static_cast<place>(at())>(how, engine::form_of<T>(), text,
                                                                   out);
                });
        });
    }

    composition composed_;
};

} // namespace judge
