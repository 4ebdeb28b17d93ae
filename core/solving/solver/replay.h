#pragma once

#include "core/solving/problem/counting_function.h"
#include "core/solving/problem/trace.h"

#include <optional>
#include <span>

namespace rootlens {

/// An estimate, such as a student's, that replaces the one that the method would compute.
struct GivenEstimate {
    double x;
    std::optional<Samples> samples{}; ///< The bracket that produced x, if it differs from the method's.
    std::string digits{}; ///< For a run in many digits: x as text, with more digits than a double has.
};

/// Replays a run through the given estimates, then lets the method make one step. Returns nothing if that
/// step cannot be formed. In doubles, `heightError` is first added to the last value of f. The run has no
/// verdict.
std::optional<Trace> stepAfter(const ParsedProblem& task, std::span<const GivenEstimate> estimates,
                               double heightError = 0);

/// Like stepAfter(), but always in doubles, and with every value of f and its derivatives passed through
/// `change`.
std::optional<Run> distortedStepAfter(const ParsedProblem& task, std::span<const GivenEstimate> estimates,
                                      const Distortion& change);

} // namespace rootlens
