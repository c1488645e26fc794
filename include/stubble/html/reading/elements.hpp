#pragma once

#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/known_names.hpp>
#include <stubble/html/reading/open_elements.hpp>

// What a finished tag does to a reading. Where the outcome depends on more of the tree than is
// known, the other outcomes are added as readings of their own.
namespace stubble::detail::html {

constexpr void lose(context& here) {
    here.move_to(state::lost);
    here.tree = {};
}

/// Goes on with text, which in SVG's `script` and `style` is code. Markup inside those loses track.
constexpr void resume_text(context& here, bool begins_code = false) {
    here.move_to(state::text);
    if (here.tree.depth != 0 && here.tree.is_in_code())
        here.content.in = !begins_code                                 ? language::lost
                          : here.tree.innermost() == open_kind::script ? language::script
                                                                       : language::style;
}

constexpr void forget_tree(context& here) {
    if (here.tree.forget())
        resume_text(here);
    else
        lose(here);
}

constexpr void enter(context& here, open_kind kind, name_hash name) {
    const bool begins_code =
        kind >= open_kind::script && !here.tag.after_slash && !here.tree.is_in_code();
    if (here.tag.after_slash || here.tree.push(kind, name))
        resume_text(here, begins_code);
    else
        lose(here);
}

constexpr void enter_content(context& here, context_set& all) {
    const tag_state tag{here.tag.in, false, false,
                        here.tag.type >= script_type::json ? here.tag.type : script_type::unsaid};
    if (tag.type == script_type::inert && !here.is_embedded) {
        // Such text is mostly a template, which a script will put into the page.
        context embedded;
        embedded.is_embedded = true;
        all.add(embedded);
    }
    here.move_to(state::element_content);
    here.tag = tag;
    if (tag.in == element::style)
        here.content.in = language::style;
    else if (tag.in == element::script && tag.type != script_type::inert)
        here.content.in = language::script;
}

constexpr void note_start_tag(tree_state& tree, element in) {
    if (in == element::frameset || (in == element::column && tree.template_is_empty) ||
        (in == element::template_ && tree.may_be_in_select))
        tree.may_ignore_tags = true;
    tree.may_be_in_select = tree.may_be_in_select || in == element::select;
    if (in == element::template_)
        tree.template_is_empty = true;
    else if (in == element::select || in == element::svg)
        tree.template_is_empty = false;
}

constexpr void start_in_html(context& here, context_set& all) {
    tree_state& tree = here.tree;
    const element in = here.tag.in;
    const name_hash name = here.tag.name;
    const bool matters = in == element::svg || in == element::math || in >= element::noscript;
    const bool may_be_ignored =
        matters && (tree.may_ignore_tags ||
                    (tree.may_be_in_select && in != element::script && in != element::textarea));
    note_start_tag(tree, in);
    // Without scripting, `noscript` is an element like any other; so is `noframes` to some parsers.
    if (may_be_ignored || in == element::noscript || in == element::noframes) {
        context other = here;
        if (tree.depth != 0)
            forget_tree(other);
        else
            resume_text(other);
        all.add(other);
    }
    if (in >= element::noscript)
        enter_content(here, all);
    else if (matters)
        enter(here, in == element::svg ? open_kind::svg : open_kind::math,
              in == element::svg ? "svg"_name : "math"_name);
    else if (tree.depth != 0 && (name == other_name || may_close_outer_elements(name)))
        forget_tree(here);
    else if (tree.depth != 0 && !is_void(name) && !tree.push(open_kind::html, name))
        lose(here);
    else
        resume_text(here);
}

constexpr open_kind kind_of_child(open_kind parent, element in, name_hash name) {
    if (parent == open_kind::annotation && in == element::svg)
        return open_kind::svg;
    if (parent == open_kind::math || parent == open_kind::annotation)
        return in == element::annotation              ? open_kind::annotation
               : is_among(name, "mi mo mn ms mtext ") ? open_kind::integration_point
                                                      : open_kind::math;
    if (in == element::title || name == "desc"_name || name == "foreignobject"_name)
        return open_kind::integration_point;
    return in == element::script  ? open_kind::script
           : in == element::style ? open_kind::style
                                  : open_kind::svg;
}

constexpr void start_in_foreign(context& here, context_set& all) {
    const name_hash name = here.tag.name;
    if (name == other_name || here.tree.is_vague)
        return forget_tree(here);
    // `font` leaves only with some attributes, and `annotation-xml` holds HTML only with one.
    if (name == "font"_name) {
        context other = here;
        enter(other, kind_of_child(here.tree.innermost(), here.tag.in, name), name);
        all.add(other);
    }
    if (name == "font"_name || leaves_foreign_content(name)) {
        here.tree.leave_foreign_content();
        return start_in_html(here, all);
    }
    const open_kind kind = kind_of_child(here.tree.innermost(), here.tag.in, name);
    if (kind == open_kind::annotation) {
        context other = here;
        enter(other, open_kind::integration_point, name);
        all.add(other);
    }
    enter(here, kind, name);
}

constexpr void start_element(context& here, context_set& all) {
    if (here.tree.is_foreign())
        return start_in_foreign(here, all);
    if (here.tree.is_vague && here.tag.in >= element::noscript) {
        context foreign = here;
        enter(foreign, kind_of_child(open_kind::svg, here.tag.in, 0),
              here.tag.in == element::script ? "script"_name : "style"_name);
        all.add(foreign);
    }
    start_in_html(here, all);
}

/// An end tag inside SVG or MathML.
constexpr void end_in_foreign(context& here, context_set& all) {
    tree_state& tree = here.tree;
    const name_hash name = here.tag.name;
    unsigned level = tree.depth;
    unsigned namesakes = 0;
    for (unsigned each = 0; each != tree.depth; ++each)
        namesakes += tree.is_named(each, name) ? 1U : 0U;
    if (tree.innermost() == open_kind::html) {
        // HTML may have closed the element by itself, and then the tag reaches further.
        if (!tree.is_named(level - 1, name) || (namesakes != 1 && name == "a"_name))
            return forget_tree(here);
    } else {
        while (level != 0 && tree.kind_at(level - 1) != open_kind::html &&
               !tree.is_named(level - 1, name))
            --level;
        if (name == other_name ||
            (level != 0 ? tree.kind_at(level - 1) == open_kind::html : tree.is_vague))
            return forget_tree(here);
    }
    if (level != 0) {
        tree.close_from(level - 1);
    } else {
        // It closes an element around the `svg`, if one of that name is open.
        context outside = here;
        outside.tree.close_from(0);
        resume_text(outside);
        all.add(outside);
        if (name == "p"_name || name == "br"_name) {
            context broken_out = here;
            broken_out.tree.leave_foreign_content();
            resume_text(broken_out);
            all.add(broken_out);
        }
    }
    resume_text(here);
}

constexpr void end_element(context& here, context_set& all) {
    // The end tag of raw text has no name here: its element is not among the open ones.
    if (here.tree.depth != 0 && here.tag.name != 0)
        return end_in_foreign(here, all);
    if (here.tag.in == element::select)
        here.tree.may_be_in_select = false;
    resume_text(here);
}

constexpr void finish_tag(context& here, context_set& all) {
    if (here.tag.in == element::ordinary && here.tree.depth == 0)
        here.move_to(state::text);
    else if (here.tag.is_end)
        end_element(here, all);
    else
        start_element(here, all);
}

} // namespace stubble::detail::html
