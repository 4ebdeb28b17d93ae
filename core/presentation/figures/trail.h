#pragma once

#include "core/presentation/drawing/plot.h"
#include "core/solving/problem/trace.h"

// The traces that earlier steps leave on the plot of step k.
namespace rootlens {

/// Adds, faintly, the recent steps that can be seen in the plot's view: each model from its samples to its
/// estimate, and the stem from there to the curve. For Newton's method this is a staircase of tangents.
void addTrail(Plot& plot, const Trace& trace, int k);

/// Adds all the shapes of the earlier steps, faintly, and names their estimates.
void addEarlierSteps(Plot& plot, const Trace& trace, int k);

/// Adds the previous estimate as it rises from the axis to the curve, where it becomes a sample of step k.
/// `progress` runs from 0 to 1.
void addHandover(Plot& plot, const Trace& trace, int k, double progress);

} // namespace rootlens
