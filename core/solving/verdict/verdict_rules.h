#pragma once

#include "core/solving/verdict/evidence.h"

namespace rootlens {

/// Decides how a finished run ended, in any arithmetic: first from f near its last estimate, then from its
/// history. A run that a stopping rule cut short must already have its extended run, with a verdict.
Outcome judgeRun(const Run& run, const Method& method, Evidence& evidence);

/// The root at which the run ended, if it ended at one.
std::optional<Outcome> rootReached(const Run& run, Evidence& evidence);

} // namespace rootlens
