#pragma once

#include "core/solving/steps/power_fit.h"

namespace rootlens {

/// The three-point step with RootLens's own rescue rules, which are in steps/safeguard.h.
[[deprecated("This is a part of a step. Run the method with solve().")]] StepResult
safeguardedStep(const Run& run, const Settings& settings, CountingFunction& f);

} // namespace rootlens
