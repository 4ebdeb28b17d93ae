#pragma once

#include "core/solving/methods/steps/chord.h"
#include "core/text/translate.h"

namespace rootlens::generic {

/// a·t² + b·t + c, where t is the distance from the newest point.
template <typename Real>
struct Parabola {
    Real a;
    Real b;
    Real c;
};

template <typename Real>
Parabola<Real> parabolaThrough(const SamplesOf<Real>& points) {
    const Real olderSlope = generic::chordSlope(points[0], points[1]);
    const Real newerSlope = generic::chordSlope(points[1], points[2]);
    const Real a = (newerSlope - olderSlope) / (points[2].x - points[0].x);
    return {a, newerSlope + a * (points[2].x - points[1].x), points[2].y};
}

/// x − 2c / (b ± √(b² − 4ac)), with the sign of b.
template <typename Real, typename CountingFunction>
StepResultOf<Real> mullerStep(const RunOf<Real>& run, const Settings& /*settings*/, CountingFunction& /*f*/) {
    const SamplesOf<Real> points{run.latest(2), run.latest(1), run.latest()};
    if (points[0].x == points[2].x)
        return Breakdown{trLater("two of the three points coincide at $%1$")};
    // Heights near the largest number would make the slopes overflow.
    const Real tallest = std::max({abs(points[0].y), abs(points[1].y), abs(points[2].y)});
    const auto lowered = [drop = tallest > 1 ? normalisingShift(tallest) : 0](const PointOf<Real>& point) {
        return PointOf<Real>{point.x, ldexp(point.y, drop)};
    };
    const Parabola<Real> fit =
        parabolaThrough<Real>({lowered(points[0]), lowered(points[1]), lowered(points[2])});
    const int shift =
        normalisingShift(std::max({abs(fit.a), abs(fit.b), abs(fit.c)})); // Or b² could overflow.
    const Real b = ldexp(fit.b, shift);
    const Real c = ldexp(fit.c, shift);
    const Real discriminant = b * b - 4 * ldexp(fit.a, shift) * c;
    if (discriminant < 0 || (discriminant == 0 && b == 0))
        return Breakdown{trLater("the parabola through $%1$ and the two points before misses the axis")};
    return ProposalOf<Real>{points[2].x - 2 * c / (b + copysign(sqrt(discriminant), b)), points};
}

} // namespace rootlens::generic
