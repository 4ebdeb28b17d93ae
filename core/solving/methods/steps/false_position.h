#pragma once

#include "core/solving/methods/steps/bracket.h"
#include "core/solving/methods/steps/chord.h"

namespace rootlens::generic {

/// b − f(b)(b − a) / (f(b) − f(a))
template <typename Real, typename CountingFunction>
StepResultOf<Real> falsePositionStep(const RunOf<Real>& run, const Settings& /*settings*/,
                                     CountingFunction& /*f*/) {
    const SamplesOf<Real> ends = generic::nextBracket(run);
    const std::size_t lower = abs(ends[0].y) < abs(ends[1].y) ? 0 : 1;
    return ProposalOf<Real>{
        std::clamp(generic::chordZero(ends[lower], ends[1 - lower]), ends[0].x, ends[1].x), ends};
}

} // namespace rootlens::generic
