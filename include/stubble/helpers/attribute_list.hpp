#pragma once

// The helper `attributes`.

#include <stubble/base/types.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/html/writing/attribute_writer.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/records/record.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/streamed.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/printing/spell.hpp>

#include <string_view>

namespace stubble::detail::helpers {

template <class Rules, class Source>
struct attribute_list : streamed_text {
    static constexpr text_flavour flavour = text_flavour::attributes;
    const Source* source;

    template <class Use>
    constexpr void for_each(const Use& use) const {
        if constexpr (of_kind<Source, kind::map>)
            model::for_each_element(*source, [&](const auto& entry, const loop_position&) {
                pass(printing::spelled<Rules>(entry.first), entry.second, use);
            });
        else
            [&]<class... Accessors>(types<Accessors...>) {
                (pass(Accessors::name, Accessors::get(*source), use), ...);
            }(members_of<Source>{});
    }

    template <class Put>
    constexpr void produce(Put& put) const {
        html::put_attributes(*this, put);
    }

private:
    /// Null and `false` leave the attribute out, and `true` writes only its name.
    template <class Value, class Use>
    static constexpr void pass(std::string_view name, const Value& value, const Use& use) {
        model::unwrap(value, [&]<class T>([[maybe_unused]] const T& held) {
            if constexpr (of_kind<T, kind::boolean>) {
                if (held)
                    use(name, "", false);
            } else if constexpr (!of_kind<T, kind::null>) {
                use(name, printing::spelled<Rules>(held), true);
            }
        });
    }
};

template <class Rules, class T>
consteval bool can_be_attributes() {
    if constexpr (is_record_map<T>)
        return has_entries<T> && printable<typename T::mapped_type, Rules>;
    else if constexpr (of_kind<T, kind::record>)
        return []<class... Accessors>(types<Accessors...>) {
            return (printable<accessed<Accessors, T>, Rules> && ...);
        }(members_of<T>{});
    else
        return false;
}

struct attributes : builtin<1> {
    static constexpr bool reads_parts = true;
    static constexpr std::string_view usage =
        "a record, or a map with text keys, of printable values";

    template <class Rules, class T>
        requires(helpers::can_be_attributes<Rules, T>())
    static constexpr auto apply(const T& value) {
        return attribute_list<Rules, T>{{}, STUBBLE_ADDRESS_OF(value)};
    }
};

} // namespace stubble::detail::helpers
