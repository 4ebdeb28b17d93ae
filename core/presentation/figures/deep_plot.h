#pragma once

#include "core/presentation/drawing/plot.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// A plot of a step that is too small for doubles, with x measured from the previous estimate. The first
/// `stages` of its three stages are shown.
Panel deepPanel(const Trace& trace, int k, std::size_t stages, bool marksRoot, const Box& box,
                const TextMetrics& metrics, double scale);

/// Draws f as computed in few digits over the true curve: one value for each representable x.
void addRoundedCurve(const Trace& trace, Plot& plot);

/// The spacing of the representable numbers near x, for a run in few digits; otherwise 0.
double numberSpacingAt(const Run& run, double x);

} // namespace rootlens
