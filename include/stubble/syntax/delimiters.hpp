#pragma once

// `{{=<% %>=}}`, which Mustache and Stubble share.

#include <stubble/base/diagnostic.hpp>
#include <stubble/syntax/node_builder.hpp>
#include <stubble/syntax/reader.hpp>
#include <stubble/syntax/tree.hpp>

#include <utility>

namespace stubble::detail::syntax {

/// Takes the two delimiters that `content` holds. They hold from the end of this tag on.
constexpr void set_delimiters(node_builder& nodes, slice content) {
    reader& in = nodes.in;
    const unsigned tag_end = std::exchange(in.at, content.offset);
    const unsigned end = content.offset + content.size;
    const slice open = in.take_word("=", end);
    in.at = in.space_end(in.at) < end ? in.space_end(in.at) : end;
    const slice close = in.take_word("=", end);
    if (open.size == 0 || close.size == 0 || std::exchange(in.at, tag_end) != end)
        return in.fail(error_code::invalid_delimiters, content.offset,
                       "# is not two delimiters with a space between them and no `=`",
                       {in.view(content)});
    if (open.size > limits::delimiter_size || close.size > limits::delimiter_size)
        return in.fail_limit(content.offset, limits::delimiter_size, "bytes in a delimiter");
    nodes.end_tag({true});
    in.state.opener = open;
    in.state.closer = close;
}

} // namespace stubble::detail::syntax
