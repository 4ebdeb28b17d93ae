#pragma once

#include "core/solving/methods/steps/chord.h"
#include "core/text/translate.h"

namespace rootlens::generic {

/// x − δx f(x) / (f(x + δx) − f(x))
template <typename Real, typename CountingFunction>
StepResultOf<Real> modifiedSecantStep(const RunOf<Real>& run, const Settings& settings, CountingFunction& f) {
    const PointOf<Real> here = run.latest();
    const Real x = here.x + settings.perturbation * here.x;
    if (x == here.x)
        return Breakdown{
            trLater("at $%1$, the second point $x+\\delta x$ is the same point, so there is no chord")};
    const PointOf<Real> aside{x, f(x)};
    if (!isfinite(aside.y))
        return Breakdown{
            trLater("from $%1$, the second point $x+\\delta x$ lies where $f$ has no finite value")};
    if (aside.y == here.y)
        return Breakdown{trLater("the chord from $%1$ to $x+\\delta x$ is flat, so it never meets the axis")};
    return ProposalOf<Real>{generic::chordZero(here, aside), {here, aside}};
}

} // namespace rootlens::generic
