#pragma once

#include "core/presentation/drawing/figure.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// Whether the stages draw a model as a curve y(x), whose difference from f can be plotted.
bool hasModelCurve(const std::vector<Stage>& stages);

/// Plots f minus the model, magnified, over the x range of `view`, and removes its space from the bottom of
/// `room`. Returns nothing if the stages have no model curve.
std::optional<Panel> takeDifferencePanel(Box& room, const Trace& trace, const std::vector<Stage>& stages,
                                         const View& view, const TextMetrics& metrics);

} // namespace rootlens
