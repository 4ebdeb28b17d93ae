#pragma once

#include "core/solving/methods/steps/bracket.h"

namespace rootlens::generic {

/// (a + b) / 2
template <typename Real, typename CountingFunction>
StepResultOf<Real> bisectionStep(const RunOf<Real>& run, const Settings& /*settings*/,
                                 CountingFunction& /*f*/) {
    const SamplesOf<Real> ends = generic::nextBracket(run);
    return ProposalOf<Real>{midpoint(ends[0].x, ends[1].x), ends};
}

} // namespace rootlens::generic
