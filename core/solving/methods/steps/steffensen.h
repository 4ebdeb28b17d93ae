#pragma once

#include "core/solving/methods/steps/chord.h"
#include "core/text/translate.h"

namespace rootlens::generic {

/// x − f(x)² / (f(x + f(x)) − f(x))
template <typename Real, typename CountingFunction>
StepResultOf<Real> steffensenStep(const RunOf<Real>& run, const Settings& /*settings*/, CountingFunction& f) {
    const PointOf<Real> here = run.latest();
    const PointOf<Real> aside{here.x + here.y, f(here.x + here.y)};
    if (!isfinite(aside.y))
        return Breakdown{trLater("from $%1$, the second point $x+f(x)$ lies where $f$ has no finite value")};
    if (aside.y == here.y)
        return Breakdown{trLater("the chord from $%1$ to $x+f(x)$ is flat, so it never meets the axis")};
    return ProposalOf<Real>{generic::chordZero(here, aside), {here, aside}};
}

} // namespace rootlens::generic
