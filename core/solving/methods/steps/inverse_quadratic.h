#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/method.h"
#include "core/text/translate.h"

namespace rootlens::generic {

/// x as a polynomial in y, by divided differences: x(y) = x₂ + p(y − y₂) + r(y − y₂)(y − y₁).
template <typename Real>
struct InverseParabola {
    explicit InverseParabola(const SamplesOf<Real>& through)
        : points(through), p((points[2].x - points[1].x) / (points[2].y - points[1].y)),
          q((points[1].x - points[0].x) / (points[1].y - points[0].y)) {}

    SamplesOf<Real> points;
    Real p;
    Real q;

    [[nodiscard]] Real r() const { return (p - q) / (points[2].y - points[0].y); }
    /// r is kept apart from its divisor, since it can underflow where the product does not.
    [[nodiscard]] Real at(const Real& y) const {
        return points[2].x +
               (y - points[2].y) * (p + (p - q) * ((y - points[1].y) / (points[2].y - points[0].y)));
    }
};

/// The parabola x(y) through the last three points, at y = 0.
template <typename Real, typename CountingFunction>
StepResultOf<Real> inverseQuadraticStep(const RunOf<Real>& run, const Settings& /*settings*/,
                                        CountingFunction& /*f*/) {
    const SamplesOf<Real> points{run.latest(2), run.latest(1), run.latest()};
    if (points[0].y == points[1].y || points[1].y == points[2].y || points[0].y == points[2].y)
        return Breakdown{trLater(
            "of $%1$ and the two points before, two have the same height, so $x$ is no function of $y$")};
    return ProposalOf<Real>{InverseParabola<Real>(points).at(0), points};
}

} // namespace rootlens::generic
