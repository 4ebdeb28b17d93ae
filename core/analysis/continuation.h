#pragma once

#include "core/solving/problem/trace.h"

#include <stop_token>

namespace rootlens {

inline constexpr std::size_t maxFollowed = 10'000;

struct FollowRange {
    std::string parameter;
    double from = 0;
    double to = 0;
    std::size_t count = 201; ///< The number of evenly spaced values.
    bool operator==(const FollowRange&) const = default;
};

struct BranchPoint {
    double value = 0;             ///< The value of the parameter.
    std::optional<double> root{}; ///< Empty if no root was found.
    bool joined = false;          ///< The root moves continuously from the previous point to this one.
    bool even = true; ///< One of the evenly spaced values, as opposed to one added at a bend or a break.
};

/// A root as a function of a parameter, in increasing order of the parameter.
struct Branch {
    FollowRange range;
    std::vector<BranchPoint> points;
};

/// Follows the run's root by continuation, in both directions from the parameter's current value. Where that
/// root ends, the branch continues with the nearest root that can be found. Roots that violate the problem's
/// condition are ignored. The branch is empty if the work is cancelled.
Branch followRoot(const Trace& trace, const FollowRange& range, const std::stop_token& cancel = {});

} // namespace rootlens
