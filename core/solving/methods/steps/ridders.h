#pragma once

#include "core/solving/methods/steps/bracket.h"

namespace rootlens::generic {

/// The narrowest bracket among the last step's four points, left end first.
template <typename Real>
SamplesOf<Real> narrowestBracket(const StepOf<Real>& last) {
    const PointOf<Real>& middle = last.samples[2];
    const bool isLeft = last.estimate.x < middle.x;
    const std::array points{last.samples[0], isLeft ? last.estimate : middle, isLeft ? middle : last.estimate,
                            last.samples[1]};
    SamplesOf<Real> best{points[0], points[3]};
    for (std::size_t i = 0; i < 3; ++i)
        if (oppositeSigns(points[i].y, points[i + 1].y) &&
            points[i + 1].x - points[i].x <= best[1].x - best[0].x)
            best = {points[i], points[i + 1]};
    return best;
}

/// √(f(m)² − f(a)f(b)), scaled so that no product overflows.
template <typename Real>
Real riddersRoot(const SamplesOf<Real>& points) {
    const int shift = normalisingShift(std::max({abs(points[0].y), abs(points[1].y), abs(points[2].y)}));
    const Real middle = ldexp(points[2].y, shift);
    return ldexp(sqrt(middle * middle - ldexp(points[0].y, shift) * ldexp(points[1].y, shift)), -shift);
}

/// m + (m − a) sign(f(a) − f(b)) f(m) / √(f(m)² − f(a)f(b)), with m the middle.
template <typename Real, typename CountingFunction>
StepResultOf<Real> riddersStep(const RunOf<Real>& run, const Settings& /*settings*/, CountingFunction& f) {
    const SamplesOf<Real> ends =
        run.steps.empty() ? generic::nextBracket(run) : narrowestBracket(run.steps.back());
    const Real m = generic::middleOf(ends[0].x, ends[1].x);
    const SamplesOf<Real> points{ends[0], ends[1], {m, f(m)}};
    if (points[2].y == 0 || !isfinite(points[2].y))
        return ProposalOf<Real>{m, points, {}, points[2].y};
    const Real share = points[2].y / riddersRoot(points);
    const Real x = m + (m - ends[0].x) * (ends[0].y > 0 ? share : Real(-share));
    return ProposalOf<Real>{std::clamp(x, ends[0].x, ends[1].x), points};
}

} // namespace rootlens::generic
