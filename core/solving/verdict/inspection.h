#pragma once

#include "core/solving/problem/counting_function.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// Looks at f alone, at its own scale, for a root, a pole, a jump or a hole within `reach` of x.
/// A hole, where f tends to zero but has no value, is reported as Undefined.
std::optional<Outcome> inspect(const CompiledExpression& residual, const CountingFunction& f, double x,
                               double reach);

/// The least distance worth looking over: a run may end a thousand of the shortest steps from its goal.
double finestReach(double x);

} // namespace rootlens
