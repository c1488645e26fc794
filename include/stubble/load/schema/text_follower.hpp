#pragma once

// Runs the walker for a loaded page, with whichever tracker its escape has.

#include <stubble/analysis/progress.hpp>
#include <stubble/analysis/walked_text.hpp>
#include <stubble/formats/format_tracker.hpp>
#include <stubble/html/annotation.hpp>
#include <stubble/html/markup.hpp>

#include <cstddef>
#include <list>
#include <type_traits>
#include <utility>
#include <vector>

namespace stubble::detail::loading {

/// The readings that a text begins in. Only its follower knows their type. Equal ones have one
/// address, and null stands for the start of a page.
using text_entry = const void*;

/// What following a text has found. Each list that is not empty has an element for each node.
struct text_plan {
    analysis::findings found;
    std::vector<html::annotation> annotations = {};
    std::vector<formats::tag_annotation> places = {};
    std::vector<text_entry> entries = {};
};

class text_follower {
public:
    text_follower() = default;
    text_follower(const text_follower&) = delete;
    text_follower& operator=(const text_follower&) = delete;
    virtual ~text_follower() = default;

    /// It takes what it does from `work_left`, and stops early when that is used up.
    virtual text_plan follow(const analysis::text_range& range, text_entry entry,
                             const html::markup_rules& markup, std::size_t& work_left) = 0;
};

template <class Tracker>
class follower_with final : public text_follower {
public:
    using readings = typename Tracker::readings;

    /// The caller owns it. A smart pointer would need <memory>: see `load/replaceable.hpp`.
    static text_follower* make() { return new follower_with; }

    text_plan follow(const analysis::text_range& range, text_entry entry,
                     const html::markup_rules& markup, std::size_t& work_left) override {
        constexpr std::size_t work_of_round = 64;
        const auto spend = [&](std::size_t work) {
            return (work_left -= work < work_left ? work : work_left) != 0;
        };
        analysis::walked_text<Tracker> walked(
            range, entry != nullptr ? *static_cast<const readings*>(entry) : readings{}, markup,
            [&] { return spend(work_of_round); });
        text_plan plan{walked.found};
        for (unsigned index = 0; index != range.end; ++index)
            plan.entries.push_back(walked.annotations[index].entry != 0 && spend(known_.size() / 16)
                                       ? intern(walked.entry_of(index))
                                       : nullptr);
        if constexpr (std::is_same_v<typename Tracker::annotation, html::annotation>)
            plan.annotations = std::move(walked.annotations);
        else
            plan.places = std::move(walked.annotations);
        return plan;
    }

private:
    text_entry intern(const readings& entry) {
        for (const readings& known : known_)
            if (known.count == entry.count && known.has_all(entry) &&
                known.each[0] == entry.each[0])
                return &known;
        known_.emplace_back(entry).overflowed = false;
        return &known_.back();
    }

    std::list<readings> known_;
};

} // namespace stubble::detail::loading
