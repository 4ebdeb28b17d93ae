#pragma once

#include "core/solving/methods/power_fit.h"

namespace rootlens {

/// The three-point step with RootLens's own rescue rules, which are in steps/safeguard.h.
StepResult safeguardedStep(const Run& run, const Settings& settings, Probe& f);

} // namespace rootlens
