#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/method.h"
#include "core/text/translate.h"

namespace rootlens::generic {

/// x − (g(x) − x)² / (g(g(x)) − 2g(x) + x)
template <typename Real, typename CountingFunction>
StepResultOf<Real> aitkenStep(const RunOf<Real>& run, const Settings& /*settings*/, CountingFunction& f) {
    const Real x = run.latest().x;
    const Real once = f.image(x);
    const Real secondMove = f(once);
    const Real twice = f.image(once);
    if (!isfinite(twice))
        return Breakdown{trLater("from $%1$, $g$ leads to a point where it has no finite value")};
    const Real move = once - x;
    if (secondMove == move)
        return Breakdown{trLater("from $%1$, two moves of $g$ are equal, so their chord never meets $y=x$")};
    return ProposalOf<Real>{x - move * (move / (secondMove - move)), {{x, once}, {once, twice}}};
}

} // namespace rootlens::generic
