#pragma once

#include "core/solving/problem/trace.h"

#include <stop_token>

namespace rootlens {

inline constexpr std::size_t maxFollowed = 10'000;

struct FollowRange {
    std::string parameter;
    double from = 0;
    double to = 0;
    std::size_t count = 201; ///< Of evenly spaced values.
    bool operator==(const FollowRange&) const = default;
};

struct BranchPoint {
    double value = 0;             ///< Of the parameter.
    std::optional<double> root{}; ///< None where none was found.
    bool joined = false;          ///< The root moves here from the point before without a break.
    bool even = true; ///< It is one of the evenly spaced values, not one added at a bend or a break.
};

/// One root against a parameter, in rising order of the parameter.
struct Branch {
    FollowRange range;
    std::vector<BranchPoint> points;
};

/// Follows the run's root both ways from the parameter's present value. Where that root ends, it takes up the
/// nearest that it can find. A root outside the problem's condition counts as none. A cancelled branch is
/// empty.
Branch followRoot(const Trace& trace, const FollowRange& range, const std::stop_token& cancel = {});

} // namespace rootlens
