#pragma once

// Finds the attributes that the template writes in a tag, so that the helper `attributes` does not
// repeat one. It reads only the template's own text, since no value can change a name.

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/output/text_buffer.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::html {

/// Where the last tag of `text` begins, or `not_found`.
constexpr std::size_t start_of_last_tag(std::string_view text) {
    for (std::size_t at = text.size(); at > 1; --at)
        if (text[at - 2] == '<' && is_letter(text[at - 1]))
            return at - 2;
    return not_found;
}

class attribute_names {
public:
    constexpr attribute_names() { names_(" "); }

    /// Reads up to the end of the tag, and returns whether that has come. The tag's own name, if it
    /// is read, is kept with its `<`, and so is no attribute's.
    constexpr bool read(std::string_view text) {
        std::size_t at = 0;
        for (; at != text.size() && (quote_ != 0 || text[at] != '>'); ++at) {
            if (quote_ != 0)
                quote_ = quote_after(quote_, text[at]);
            else
                read_outside_quotes(text[at]);
        }
        return at != text.size();
    }

    constexpr bool has(std::string_view name) const {
        text_buffer wanted;
        wanted(" ");
        for (const char c : name)
            add(c, wanted);
        const std::string_view all = names_;
        return all.ends_with(wanted) || (wanted(" "), contains(all, wanted.view()));
    }

    constexpr void clear() {
        names_.clear();
        names_(" ");
        in_ = {};
        quote_ = 0;
    }

private:
    enum class part : unsigned char { names, before_value, value };

    static constexpr void add(char c, text_buffer& to) {
        const char lower = to_lower(c);
        to({&lower, 1});
    }

    constexpr void read_outside_quotes(char c) {
        if (in_ == part::names) {
            in_ = c == '=' ? part::before_value : in_;
            add(c == '=' || c == '/' || is_space(c) ? ' ' : c, names_);
        } else if (in_ == part::before_value && !is_space(c)) {
            quote_ = quote_after(0, c);
            in_ = quote_ != 0 ? part::names : part::value;
        } else if (in_ == part::value && is_space(c)) {
            in_ = part::names;
        }
    }

    /// With spaces between them.
    text_buffer names_;
    part in_{};
    char quote_ = 0;
};

} // namespace stubble::detail::html
