#pragma once

#include "core/solving/problem/counting_function.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// Searches for a root, a pole, a jump or a hole within `reach` of x, using only f and independently of its
/// scale. A hole, where f tends to zero but has no value, is reported as Undefined.
std::optional<Outcome> inspect(const CompiledExpression& residual, const CountingFunction& f, double x,
                               double reach);

/// The smallest search radius at x: 1000 times the shortest step, since a run may end that far from its
/// limit.
double finestReach(double x);

} // namespace rootlens
