#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/method.h"
#include "core/text/translate.h"

namespace rootlens::generic {

/// ff″/f′², computed as a product of ratios to avoid overflow.
template <typename Real>
Real convexity(const JetOf<Real>& f) {
    return f.value / f.first * (f.second / f.first);
}

/// x − (f/f′) / (1 − w·ff″/f′²). The step records f, f′ and f″.
template <typename Real>
StepResultOf<Real> secondOrderStep(const RunOf<Real>& run, CountingFunctionOf<Real>& f, double weight) {
    const PointOf<Real> here = run.latest();
    JetOf<Real> jet = f.derivatives(here.x, 2);
    jet.value = here.y;
    if (jet.first == 0)
        return Breakdown{trLater("the tangent at $%1$ is horizontal, so the step has zero length")};
    if (!isfinite(jet.first) || !isfinite(jet.second))
        return Breakdown{trLater("$f'$ or $f''$ is not finite at $%1$")};
    const Real divisor = 1 - weight * generic::convexity(jet);
    if (divisor == 0)
        return Breakdown{trLater("the formula's denominator is 0 at $%1$")};
    return ProposalOf<Real>{here.x - here.y / jet.first / divisor, {here}, jet};
}

} // namespace rootlens::generic
