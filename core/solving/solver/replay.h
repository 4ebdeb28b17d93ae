#pragma once

#include "core/solving/problem/trace.h"

#include <optional>
#include <span>

namespace rootlens {

/// An estimate that stands in the place of the method's own.
struct GivenEstimate {
    double x;
    std::optional<Samples> samples{}; ///< The bracket that it came from, if not the method's.
    std::string digits{};             ///< For many digits: x, with more of them than a double has.
};

/// A run through these estimates, and then one step of the method's own. None if that cannot be formed. In
/// doubles, the last value of f before that step is changed by `heightError`. The run is not judged.
std::optional<Trace> stepAfter(const ParsedProblem& task, std::span<const GivenEstimate> estimates,
                               double heightError = 0);

} // namespace rootlens
