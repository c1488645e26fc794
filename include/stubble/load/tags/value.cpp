// `{{path}}` and `{{$helper attributes}}`. See resolve/printing.hpp and resolve/tags/value.hpp.

#include <stubble/load/tags/tag_linkers.hpp>
#include <stubble/resolve/tags/value.hpp>

#include <algorithm>

namespace stubble::detail::loading {

namespace {

bool escapes_nothing(const tag_escaper& escaper) {
    return escaper.table == no_escape()->whole;
}

bool has_state(const site& at, const tag_escaper& escaper) {
    const escape_schema& escape = *at.how().escapes.escape;
    return escape.has_state && escaper.table == escape.whole;
}

void refuse_to_print(const site& at, const tag_escaper& escaper, const schema& type) {
    const bool is_unsafe = !admits(escaper, type);
    at.page->refuse(
        at, {.cause = !is_unsafe && type.is_misread ? &type : nullptr, .is_of_context = is_unsafe},
        [&](message_writer& message, const check::tag_words& tag) {
            if (is_unsafe)
                return check::say_unsafe_context(message, tag, type.words,
                                                 at.within->plan->annotations[at.index].chosen);
            return type.is_misread ? check::say_needs_header(message, tag, type.is_nlohmann)
                                   : check::say_unprintable(message, tag, type.words);
        });
}

bool is_text_type(const schema* type) {
    const kind is = type->is();
    return is != kind::null && is != kind::boolean && is != kind::integer && is != kind::floating &&
           is != kind::decimal && type->prints_as != print_class::raw;
}

/// See `resolve::warning_of_place`.
void warn_of_place(const site& at, bool may_be_text) {
    const html::doubt doubted = at.how().escapes.is_contextual()
                                    ? at.within->plan->annotations[at.index].doubted
                                    : html::doubt::none;
    if (doubted == html::doubt::unnamed_handler && may_be_text)
        at.page->refuse_with(at, {.is_warning = true, .stays_warning = true},
                             warnings::unnamed_handler{});
    else if (doubted == html::doubt::unwatched_host || (may_be_text && !knows_place(at)))
        at.page->refuse_with(at, {.is_warning = true}, warnings::unknown_place{});
}

template <class Number>
const step* print_number(linker& page, direct_path path) {
    return page.make_step([path](writer& out, const frame& scope) {
        Number number{};
        std::memcpy(&number, path.in(scope), sizeof number);
        if constexpr (std::is_floating_point_v<Number>)
            out.at = printing::write_floating(out.at, number);
        else
            out.at = printing::write_integer(out.at, number);
    });
}

template <class Text>
const step* print_text(const site& at, direct_path path, const tag_escaper& escaper) {
    if (escapes_nothing(escaper))
        return at.page->make_step(
            [path](writer& out, const frame& scope) { out(object_at<Text>(path.in(scope))); });
    if (escaper.table->put == html_escape()->whole->put)
        return at.page->make_step([path](writer& out, const frame& scope) {
            html_escaper::escape(object_at<Text>(path.in(scope)), out);
        });
    return at.page->make_step([path, escaper](writer& out, const frame& scope) {
        const std::string_view text = object_at<Text>(path.in(scope));
        scope.render().left.spend_on_reading(text.size());
        escaper.table->put(escaper, value_form::text, value_class::text, text, out);
    });
}

/// Most tags print a scalar that lies in the data, and are spared the general way. Null for others.
const step* print_scalar(const site& at, const expression& subject, const tag_escaper& escaper) {
    if (!subject.direct || has_state(at, escaper))
        return nullptr;
    const schema& type = *subject.yields[0];
    if (!is_scalar(type) || type.has_printer || type.print != nullptr || type.printed != nullptr ||
        type.is_made || !admits(escaper, type))
        return nullptr;
    if (type.prints_as == print_class::text && type.form == value_form::text &&
        type.stored_as == layout::string)
        return print_text<std::string>(at, *subject.direct, escaper);
    if (type.prints_as == print_class::text && type.form == value_form::text &&
        type.stored_as == layout::string_view)
        return print_text<std::string_view>(at, *subject.direct, escaper);
    if (!escaper.table->spares(type.prints_as))
        return nullptr;
    if (type.stored_as == layout::double_)
        return print_number<double>(*at.page, *subject.direct);
    const bool is_signed = type.stored_as == layout::signed_integer;
    if (type.is() == kind::integer && type.size == 4)
        return (is_signed ? print_number<std::int32_t>
                          : print_number<std::uint32_t>)(*at.page, *subject.direct);
    if (type.is() == kind::integer && type.size == 8)
        return (is_signed ? print_number<std::int64_t>
                          : print_number<std::uint64_t>)(*at.page, *subject.direct);
    return nullptr;
}

} // namespace

tag_printer::tag_printer(const site& at, const tag_escaper& escaper, const type_set& yields,
                         bool is_dynamic)
    : page_(at.page), rules_(&at.rules()), escaper_(escaper), has_state_(has_state(at, escaper)) {
    term_linker(at).warn_of_guess(guessed_in(yields, rules_->prints_lists));
    const type_set all = alternatives(yields);
    const schema* wrong = nullptr;
    bool has_printable = false;
    for (const schema* const type : all) {
        const bool can_be_printed =
            admits(escaper, *type) && (type->source != nullptr || is_printable(type, *rules_));
        const bool is_right = can_be_printed && !type->is_misprinted;
        if (!can_be_printed)
            unprintable_.push_back(type);
        if (is_right && type->stored_as == layout::string_view && !type->has_printer &&
            !has_state_ && type->prints_as != print_class::yaml) {
            plain_text_ = type;
            is_text_spared_ = escaper.table->spares(type->prints_as);
        }
        wrong = wrong == nullptr && !is_right ? type : wrong;
        has_printable = has_printable || (is_right && type != &null_schema);
    }
    if (wrong != nullptr && !(is_dynamic && has_printable))
        refuse_to_print(at, escaper, *wrong);
    else if (wrong != nullptr)
        spelling_ = spelling_of(at.in(), at.tag().expression);
    if (at.how().escapes.is_contextual())
        refusal_ = html::words_for(at.within->plan->annotations[at.index].chosen);
    for (const schema* const type : all) {
        if (type->source == nullptr)
            continue;
        const template_entry& entry = *at.page->entry_of(*type->source, {0, type->source->options});
        const auto [parsed, options] = at.page->open(entry, *at.how().options);
        at.page->admit_template_value({whole_of(*parsed), options});
        templates_.emplace_back(
            type, link_inclusion(at, entry, {.is_escaped = !escapes_nothing(escaper)}));
    }
}

void tag_printer::print(writer& out, const frame& scope, value held) const {
    const value_reader reader{scope.render(), *rules_};
    const value opened = reader.open(held);
    // Most values that take this way are the text of a helper or of a JSON value.
    if (opened.type == plain_text_) {
        const auto text = opened.as<std::string_view>();
        reader.state.left.spend_on_reading(text.size());
        return is_text_spared_ ? out(text)
                               : escaper_.table->put(escaper_, plain_text_->form,
                                                     plain_text_->classed_as, text, out);
    }
    std::optional<tag_escaper> with_state;
    if (has_state_)
        with_state.emplace(escaper_).state =
            page_->escaper_owner->reach_escaper(page_->escaper_root.find(scope));
    const tag_escaper& escaper = with_state ? *with_state : escaper_;
    if (opened.type->source != nullptr)
        print_template(out, scope, opened, escaper);
    else if (std::ranges::find(unprintable_, canonical(opened.type)) == unprintable_.end())
        put_escaped(reader, escaper, opened, out, page_->markup);
    else if (is_printable(opened.type, *rules_))
        model::raise_misplaced(spelling_, reader.kind_in_words(opened), refusal_.where,
                               refusal_.cure);
    else
        model::raise_unprintable(spelling_, reader.kind_in_words(opened));
}

void tag_printer::print_template(writer& out, const frame& scope, value held,
                                 const tag_escaper& escaper) const {
    const auto found =
        std::ranges::find(templates_, held.type, [](const auto& one) { return one.first; });
    if (found == templates_.end())
        raise_unforeseen();
    const held_root own{held.type->source->options, held.type->options(held.at), scope.in->held};
    if (escapes_nothing(escaper))
        return found->second.run(out, scope, &own);
    const std::string text =
        collect_text(scope.render(), [&](writer& inner) { found->second.run(inner, scope, &own); });
    put_escaped({scope.render(), *rules_}, escaper, {own_schema<std::string>(), &text}, out);
}

const step* link_value(const site& at) {
    linker& page = *at.page;
    const tag_escaper escaper = escaper_at(at);
    const expression* const subject = term_linker(at, at.how().options->has(setting::strict))
                                          .read(at.tag().expression, list_use::walk, false);
    const step* const direct = subject != nullptr ? print_scalar(at, *subject, escaper) : nullptr;
    const tag_printer* const printer =
        subject != nullptr && direct == nullptr
            ? &page.keep(tag_printer(at, escaper, subject->yields, subject->depends_on_dynamic))
            : nullptr;
    if (at.how().escapes.plain()->whole->meets_braces &&
        resolve::is_triple_after_command(at.in().text(), at.tag()))
        page.refuse_with(at, {}, errors::triple_after_command{});
    if (subject != nullptr && !escapes_nothing(escaper))
        warn_of_place(at, std::ranges::any_of(alternatives(subject->yields), is_text_type));
    if (printer == nullptr)
        return direct;
    return page.make_step([subject, printer](writer& out, const frame& scope) {
        const arena_scope temporaries(scope.render().memory);
        printer->print(out, scope, subject->get(scope));
    });
}

} // namespace stubble::detail::loading
