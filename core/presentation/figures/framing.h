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

} // namespace rootlens
