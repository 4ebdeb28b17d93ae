#pragma once

#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/step_figure.h"

namespace rootlens {

/// A plot of a step that is too small for doubles, with x measured from the previous estimate, and a caption
/// that says so. `shownStages` holds as many of the step's three stages as are revealed.
std::vector<Panel> deepPanels(const Trace& trace, int k, const std::vector<Stage>& shownStages,
                              bool marksRoot, const StepStyle& style, Box box, const TextMetrics& metrics);

/// Draws f as computed in few digits over the true curve: one value for each representable x.
void addRoundedCurve(const Trace& trace, Plot& plot);

/// The spacing of the representable numbers near x, for a run in few digits; otherwise 0.
double numberSpacingAt(const Run& run, double x);

} // namespace rootlens
