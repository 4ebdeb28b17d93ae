#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/method.h"
#include "core/text/translate.h"

namespace rootlens::generic {

/// x − f/f′. The step records f′.
template <typename Real, typename CountingFunction>
StepResultOf<Real> newtonStep(const RunOf<Real>& run, const Settings& /*settings*/, CountingFunction& f) {
    const PointOf<Real> here = run.latest();
    const Real slope = f.derivatives(here.x, 1).first;
    if (slope == 0)
        return Breakdown{trLater("the tangent at $%1$ is flat, so it never meets the axis")};
    if (!isfinite(slope))
        return Breakdown{trLater("$f$ has no finite slope at $%1$")};
    return ProposalOf<Real>{here.x - here.y / slope, {here}, slope};
}

} // namespace rootlens::generic
