#pragma once

#include "core/presentation/figures/step_figure.h"
#include "core/solving/steps/power_fit.h"

// The figure that shows the least-squares fit of one three-point step.
namespace rootlens {

/// The fit at a playback position, or nothing if the step fits no curve or is still concealed.
std::optional<PowerFit> fitOnShow(const Trace& trace, const PlaybackPosition& position);
/// The method's fit, with N and b replaced by those of the trial where it gives them.
PowerFit tried(PowerFit fit, const FitTrial& trial);
/// The values of b, N, a and S, as markup.
std::string fitReadout(const PowerFit& fit, const FitTrial& trial);

/// The panels of the figure: the samples and the curve, the squared residuals, and S against b and against N.
std::vector<Panel> fitPanels(const Trace& trace, const PowerFit& fit, const StepStyle& style, const Box& box,
                             const TextMetrics& metrics);

} // namespace rootlens
