// `add`, `sub`, `mul`, `div` and `mod`, for every pair of carriers.

#include <stubble/load/helpers/formed_helper.hpp>

namespace stubble::detail::loading {

helper_plan plan_arithmetic(helpers::operation which, const call_shape& call) {
    if (which >= helpers::operation::divide && is_written_so(call, 1, helpers::is_zero<double>))
        return {};
    constexpr auto count = static_cast<std::size_t>(helpers::operation::remainder) + 1;
    return mp::mp_with_index<count>(static_cast<std::size_t>(which), [&]<class Index>(Index) {
        return loading::plan_formed<helpers::arithmetic<helpers::operation{Index::value}>>(call);
    });
}

} // namespace stubble::detail::loading
