#pragma once

#include "core/presentation/figures/framing.h"

namespace rootlens {

[[deprecated("Use ParsedProblem::plotted().")]] inline Point plottedPoint(const Trace& trace, Point point) {
    return trace.task.plotted(point);
}

[[deprecated("Use ParsedProblem::onTarget().")]] inline Point solutionPoint(const Trace& trace, double x) {
    return trace.task.onTarget(x);
}

} // namespace rootlens
