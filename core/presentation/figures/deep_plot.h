#pragma once

#include "core/presentation/drawing/plot.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// A step that is too fine for doubles, on axes that are measured from the estimate before it. `beats` of its
/// three are shown.
Panel deepPanel(const Trace& trace, int k, std::size_t stages, bool marksRoot, const Box& box,
                const TextMetrics& metrics, double scale);

/// Draws over the true curve what a run in few digits sees of it: a tread for each number.
void addRoundedCurve(const Trace& trace, Plot& plot);

/// The gap between the run's numbers near x, if it has few digits; otherwise 0.
double numberSpacingAt(const Run& run, double x);

} // namespace rootlens
