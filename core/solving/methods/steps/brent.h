#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/method.h"

// Brent, "Algorithms for Minimization without Derivatives" (1973), chapter 4.
namespace rootlens::generic {

enum class BrentMove { Interpolated, NoGain, TooFar, TooSlow };

/// b is the best point, c lies across the root from it, and a is the b of the step before.
template <typename Real>
struct BrentState {
    PointOf<Real> a;
    PointOf<Real> b;
    PointOf<Real> c;
    Real step = 0;
    Real stepBefore = 0;
    BrentMove move = BrentMove::Interpolated;
    Real trial = notANumber; ///< Where interpolation pointed.
    bool nudged = false;

    [[nodiscard]] Real width() const { return abs(c.x - b.x); }
    [[nodiscard]] bool hasThreePoints() const { return a.x != c.x; }
};

template <typename Real>
BrentState<Real> nextBrentState(const RunOf<Real>& run) {
    BrentState<Real> state{run.starts[0], run.starts[1], run.starts[1]};
    if (!run.steps.empty()) {
        const auto& last = run.steps.back().template as<BrentState<Real>>();
        state = {last.b, run.latest(), last.c, last.step, last.stepBefore};
    }
    if (!oppositeSigns(state.b.y, state.c.y)) {
        state.c = state.a;
        state.step = state.stepBefore = state.b.x - state.a.x;
    }
    if (abs(state.c.y) < abs(state.b.y)) {
        state.a = state.b;
        state.b = state.c;
        state.c = state.a;
    }
    return state;
}

/// x − b on the sideways parabola through a, b and c, at height y.
template <typename Real>
Real inverseQuadratic(const BrentState<Real>& s, const Real& y) {
    return (s.a.x - s.b.x) * ((y - s.b.y) / (s.a.y - s.b.y)) * ((y - s.c.y) / (s.a.y - s.c.y)) +
           (s.c.x - s.b.x) * ((y - s.b.y) / (s.c.y - s.b.y)) * ((y - s.a.y) / (s.c.y - s.a.y));
}

template <typename Real, typename CountingFunction>
StepResultOf<Real> brentStep(const RunOf<Real>& run, const Settings& settings, CountingFunction& /*f*/) {
    BrentState<Real> s = nextBrentState(run);
    const bool toleranceIsInX =
        !settings.iterations && (settings.stop == StopRule::Paper || settings.stop == StopRule::Bracket);
    const double tolerance = toleranceIsInX ? settings.tolerance : settings.tightest().tolerance;
    const Real half = generic::halfOfDifference(s.c.x, s.b.x);
    const Real least = std::min<Real>(std::max(Arithmetic<Real>::ulpsOfNoise() / 2, 1) * ulp(s.b.x) +
                                          std::min<Real>(tolerance / 4, abs(s.b.x)),
                                      abs(half));
    Real step = half;
    if (abs(s.stepBefore) < least) {
        s.move = BrentMove::TooSlow;
    } else if (abs(s.a.y) <= abs(s.b.y)) {
        s.move = BrentMove::NoGain;
    } else {
        const Real tried =
            s.hasThreePoints() ? inverseQuadratic(s, Real(0)) : (s.a.x - s.b.x) * (s.b.y / (s.b.y - s.a.y));
        s.trial = s.b.x + tried;
        if (oppositeSigns(tried, half) || !(abs(tried) < 1.5 * abs(half) - least / 2))
            s.move = BrentMove::TooFar;
        else if (abs(tried) >= abs(s.stepBefore) / 2)
            s.move = BrentMove::TooSlow;
        else
            step = tried;
    }
    s.stepBefore = s.move == BrentMove::Interpolated ? s.step : half;
    s.step = step;
    s.nudged = abs(step) < least;
    const Real x = s.b.x + (s.nudged ? copysign(least, half) : step);
    return ProposalOf<Real>{
        x, s.hasThreePoints() ? SamplesOf<Real>{s.b, s.c, s.a} : SamplesOf<Real>{s.b, s.c}, s};
}

} // namespace rootlens::generic
