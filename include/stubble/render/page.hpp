#pragma once

#include <stubble/bind/inclusion.hpp>
#include <stubble/check/whole_or_slot.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/model/stack_guard.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/render/block_helper_renderer.hpp>
#include <stubble/render/condition_renderer.hpp>
#include <stubble/render/loop_renderer.hpp>
#include <stubble/render/partial_renderer.hpp>
#include <stubble/render/section_renderer.hpp>
#include <stubble/render/sequence.hpp>
#include <stubble/render/slot_renderer.hpp>
#include <stubble/render/value_renderer.hpp>
#include <stubble/render/with_renderer.hpp>

#include <type_traits>

namespace stubble::detail::render {

/// A template with its options, as the outermost one for data of the type `Data`.
template <class Source, class Set, class Data>
struct page {
    using environment_type = environment<partials_demands<demanded<>, Source, Set>, Set>;
    using sequence = ast::whole<unit_in<Source, environment_type>>;
    using scope = root_scope<environment_type, Data>;

    using by_default = std::conditional_t<rules<Source::language>::escapes_html_by_default,
                                          html_escaper, no_escaper>;
    using chosen =
        std::remove_cvref_t<decltype(bind::chosen_escaper<by_default>(std::declval<const Set&>()))>;
    using escape = std::conditional_t<std::is_same_v<chosen, html::contextual>,
                                      html::plan<sequence, html::in_text, false>, chosen>;
    using checked = check::whole_or_slot<sequence, escape, scope, chosen_slots<Set>>;
    using mode = typename checked::mode;

    /// `void` if there is none.
    using error = typename checked::error;

    const Set& options;
    const Data& data;

    /// All sinks share this one function.
    constexpr char* operator()(char* at, buffer& to) const {
        writer out{at, to};
        if constexpr (std::is_void_v<error>) {
            model::guard_stack(); // a helper or printer may render too
            const unsigned depth = bind::max_depth_of(options);
            const environment_type around{
                boost::hana::basic_tuple<const Set*>(STUBBLE_ADDRESS_OF(options)), depth,
                model::assumed_stack_end(depth), nullptr};
            renderer<sequence>::template run<mode>(out, bind::make_root_scope(around, data));
        }
        return out.at;
    }
};

} // namespace stubble::detail::render
