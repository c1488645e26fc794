#pragma once

#include "../html/track.hpp"
#include "interpreter.hpp"

#include <boost/mp11/algorithm.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace judge {

/// The product's tracker and escapers, with each treatment chosen at run time.
struct engine : test::tracked_page {
    using tracked_page::tracked_page;
    using plain_rules = stubble::detail::rules<stubble::dialect::stubble>;

    bool is_tracked() const {
        return tree.state.error.ok() && state.found == stubble::detail::html::context_error::none;
    }

    template <class T>
    bool admits(unsigned index, const T&) const {
        return admits_form(notes[index].chosen.how, stubble::detail::form_of<T>());
    }

    template <class Use>
    static void with_encoded(std::string_view helper, const std::string& text, const Use& use) {
        using namespace stubble::detail;
        if (helper == "url")
            use(helpers::escape_with<url_escaper>::apply<plain_rules>(text));
        else
            use(helpers::escape_with<url_path_escaper>::apply<plain_rules>(text));
    }

    void write_text(const interpreter<engine>& page, unsigned index, writer& out) const {
        if (notes[index].writes_scheme)
            close_open_scheme(notes[index].chosen.how, out);
        if (!notes[index].absorbed)
            out(page.text_at(index));
    }

    void write_value(const interpreter<engine>& page, unsigned index, const data& values,
                     writer& out) const {
        const stubble::detail::html::note& found = notes[index];
        if (found.scheme_end == 0) {
            if (!found.absorbed)
                put(page, index, values, out, false);
            return;
        }
        const std::string after = found.colon_follows ? page.text_at(found.scheme_end) : "";
        out.at = write_held_url(out.at, out.out, found.chosen.how,
                                after.substr(0, after.find(':') + 1), [&](writer& held) {
                                    for (unsigned next = index; next != found.scheme_end;
                                         next = page.nodes()[next].end) {
                                        held.make_room();
                                        if (page.nodes()[next].kind == node_kind::text)
                                            held(page.text_at(next));
                                        else
                                            put(page, next, values, held, true);
                                    }
                                    return false;
                                });
    }

private:
    void put(const interpreter<engine>& page, unsigned index, const data& values, writer& out,
             bool is_held) const {
        using namespace stubble::detail;
        const treatment& how = notes[index].chosen.how;
        page.with_value(index, values, [&]<class T>(const T& value) {
            text_buffer text;
            if constexpr (is_covered<html_escaper, T>)
                how.at <= place::inert_script || is_url_place(how.at)
                    ? spell<plain_rules>(value.original, text)
                    : spell<plain_rules>(value, text);
            else
                spell<plain_rules>(value, text);
            boost::mp11::mp_with_index<static_cast<std::size_t>(place::textless) + 1>(
                static_cast<std::size_t>(how.at), [&](auto at) {
                    put_in_place<static_cast<place>(at())>(how, form_of<T>(), text, out, is_held);
                });
        });
    }
};

} // namespace judge
