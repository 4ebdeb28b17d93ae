#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/method.h"

namespace rootlens::generic {

/// g(x)
template <typename Real, typename CountingFunction>
StepResultOf<Real> fixedPointStep(const RunOf<Real>& run, const Settings& /*settings*/, CountingFunction& f) {
    const Real x = run.latest().x;
    const Real image = f.image(x);
    return ProposalOf<Real>{image, {{x, image}}};
}

} // namespace rootlens::generic
