// Gathers the facts that check/rereads/read_tracer.hpp takes, as page_facts.hpp beside it does.

#include <stubble/check/rereads/read_tracer.hpp>
#include <stubble/check/rereads/traced_values.hpp>
#include <stubble/load/link/linker.hpp>

#include <cstddef>
#include <map>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

namespace stubble::detail::loading {

namespace {

class page_facts {
public:
    explicit page_facts(linker& page) : page_(page) {
        number_of(&page.whole_page());
        // The list grows meanwhile.
        while (parts.size() != programs_.size() && page.spend(1))
            add_part(*programs_[parts.size()]);
    }

    std::vector<check::traced_part> parts;
    /// The note of each read, by its part and the index of its fact.
    std::map<std::pair<std::size_t, std::size_t>, const note*> reads;

private:
    std::size_t number_of(const program* part) {
        const auto [found, is_new] = part_numbers_.try_emplace(part, programs_.size());
        if (is_new)
            programs_.push_back(part);
        return found->second;
    }

    name_span members_of(const schema* scope) {
        std::vector<std::string_view> names;
        for (const schema* const type :
             scope != nullptr ? alternatives(scope, keeping::dynamic) : type_set{}) {
            add_member_names(names, *type);
            if (is_record_map(*type))
                names.emplace_back();
        }
        page_.spend(1 + names.size() / 8);
        return page_.keep(std::move(names));
    }

    void add_part(const program& part) {
        auto& facts = page_.keep(std::vector<check::tag_fact>());
        std::set<std::pair<term_id, const schema*>> known_reads;
        for (const note& one : part.notes) {
            if (one.reads != nullptr && known_reads.emplace(one.path, one.reads).second) {
                reads[{parts.size(), facts.size()}] = &one;
                facts.push_back(
                    {tag_effect::reads, one.at.index, one.path,
                     type_numbers_.try_emplace(one.reads, type_numbers_.size()).first->second});
            } else if (one.includes != nullptr && one.fits == nullptr) {
                facts.push_back({.is = tag_effect::includes,
                                 .index = one.at.index,
                                 .target = number_of(one.includes),
                                 .which = one.which,
                                 .has_own_root = one.at.rules().partial_has_own_root &&
                                                 one.entry != nullptr && !one.entry->name.empty()});
            }
        }
        for (const noted_effect& one : part.effects)
            facts.push_back(
                {one.is, one.index, one.term, 0, members_of(one.scope), one.is_temporary});
        const unit& in = *part.nodes.in;
        parts.push_back(
            {in.text(), in.nodes.data(), in.terms.data(), part.nodes.first, part.nodes.end, facts});
    }

    linker& page_;
    std::vector<const program*> programs_;
    std::map<const program*, std::size_t> part_numbers_;
    std::map<const schema*, std::size_t> type_numbers_;
};

} // namespace

std::pair<const note*, check::reread_risk> find_reread(linker& page) {
    const page_facts facts(page);
    const check::reread found =
        page.spend(1) ? check::read_tracer<>(facts.parts).trace() : check::reread{};
    return {found.risk != check::reread_risk::none ? facts.reads.at({found.part, found.fact})
                                                   : nullptr,
            found.risk};
}

} // namespace stubble::detail::loading
