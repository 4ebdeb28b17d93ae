#pragma once

#include "core/presentation/drawing/view.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// The view that shows step k's samples and estimate. A concealed step's view does not betray the estimate.
View frameStep(const Trace& trace, int k, bool concealed = false);

/// The view that shows the starts and the estimates up to step k.
View frameRun(const Trace& trace, int k);

/// The view that shows the curve between two x's.
View frameRange(const Trace& trace, double from, double to);

/// The share of the usual samples that the curve gets: fewer for a long formula.
double samplingEffort(const Trace& trace);

/// Where a point of the run lies on the plotted curve, which for an iteration is g.
Point plottedPoint(const Trace& trace, Point point);
/// Where a solution x is marked: on the axis, or on the diagonal of a cobweb.
Point solutionPoint(const Trace& trace, double x);

} // namespace rootlens
