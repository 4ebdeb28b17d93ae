#pragma once

#include "core/solving/methods/steps/chord.h"
#include "core/text/translate.h"

namespace rootlens::generic {

/// The zero of the chord through the last two points.
template <typename Real, typename CountingFunction>
StepResultOf<Real> secantStep(const RunOf<Real>& run, const Settings& /*settings*/, CountingFunction& /*f*/) {
    const PointOf<Real> older = run.latest(1);
    const PointOf<Real> newer = run.latest();
    if (older.y == newer.y)
        return Breakdown{
            trLater("the chord through $%1$ and the point before is flat, so it never meets the axis")};
    return ProposalOf<Real>{generic::chordZero(newer, older), {older, newer}};
}

} // namespace rootlens::generic
