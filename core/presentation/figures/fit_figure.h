#pragma once

#include "core/presentation/figures/step_figure.h"
#include "core/solving/steps/power_fit.h"

// The least squares of one three-point step.
namespace rootlens {

/// None if the step fits no curve, or may not be seen yet.
std::optional<PowerFit> fitOnShow(const Trace& trace, const PlaybackPosition& position);
/// The method's fit, with whatever the trial puts in its place.
PowerFit tried(PowerFit fit, const FitTrial& trial);
/// b, N, a and S, in markup.
std::string fitReadout(const PowerFit& fit, const FitTrial& trial);

/// The samples and the curve, the squares of its misses, and S against b and against N.
std::vector<Panel> fitPanels(const Trace& trace, const PowerFit& fit, const StepStyle& style, const Box& box,
                             const TextMetrics& metrics);

} // namespace rootlens
