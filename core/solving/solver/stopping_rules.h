#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/stop_measure.h"
#include "core/solving/problem/trace.h"

namespace rootlens::generic {

inline constexpr int longestPeriod = 48;

template <typename Real, typename Rules>
bool meetsTolerance(const RunOf<Real>& run, const Rules& rules, const std::optional<Real>& length) {
    const Settings& settings = rules.settings();
    const auto measure = stopMeasure(run, run.stepCount(), settings.stop, rules.needsBracket(), length);
    return measure && *measure < rules.tolerance();
}

template <typename Real>
bool isTinyStep(const Real& length, const Real& x) {
    return length <= Arithmetic<Real>::ulpsOfNoise() * ulp(x);
}

template <typename Real>
bool madeProgress(const RunOf<Real>& run) {
    return abs(run.latest().y) < abs(run.latest(1).y);
}

/// So far beyond every start that squaring would soon overflow.
template <typename Real>
bool hasEscaped(const RunOf<Real>& run) {
    const Real size = abs(run.latest().x);
    return size > Arithmetic<Real>::sqrtOfNearMax() &&
           size > 1e50 * std::max(abs(run.starts.front().x), abs(run.starts.back().x));
}

template <typename Real>
bool repeatsWith(const RunOf<Real>& run, int period) {
    Real spread = 0;
    for (int back = 1; back < period; ++back)
        spread = std::max(spread, abs(run.latest().x - run.latest(back).x));
    for (int back = 0; back < period; ++back) {
        const Real x = run.latest(back).x;
        if (abs(x - run.latest(back + period).x) > 1e-10 * spread + Arithmetic<Real>::ulpsOfNoise() * ulp(x))
            return false;
    }
    return spread > 250 * Arithmetic<Real>::ulpsOfNoise() * ulp(run.latest().x);
}

/// The period with which the last estimates repeat, or 0.
template <typename Real>
int cyclePeriod(const RunOf<Real>& run) {
    const Real x = run.latest().x;
    const Real closeBy = 1e-3 * abs(x - run.latest(1).x);
    for (int period = 2; period <= longestPeriod && 2 * period - 1 <= run.stepCount(); ++period)
        if (abs(x - run.latest(period).x) <= closeBy && repeatsWith(run, period))
            return period;
    return 0;
}

/// The last estimate is the third of late to land on one spot, to twelve digits, and |f| is a thousand times
/// what it was at the start.
template <typename Real>
bool keepsComingBack(const RunOf<Real>& run) {
    const Real x = run.latest().x;
    int visits = 1;
    for (int back = 1; back < std::min(run.stepCount(), 12); ++back)
        visits += abs(run.latest(back).x - x) < 1e-12 * scaleAt(x) ? 1 : 0;
    return visits >= 3 && abs(run.latest().y) > 1000 * abs(run.at(0).y);
}

/// Whether the step just taken ends the run. `rules` is as for iterate().
template <typename Real, typename Rules>
std::optional<Stop> reasonToStop(const RunOf<Real>& run, const Rules& rules) {
    const PointOf<Real> now = run.latest();
    if (now.y == 0)
        return Stop::ExactZero;
    if (rules.settings().iterations)
        return isfinite(now.y) ? std::nullopt : std::optional(Stop::NotFinite);
    const bool progress = madeProgress(run);
    if (!progress && rules.isLostInRounding(run.latest(1).x))
        return Stop::Noise;
    if (!isfinite(now.y))
        return Stop::NotFinite;
    const std::optional<Real> length = rules.uncertainty(run);
    if (meetsTolerance(run, rules, length))
        return Stop::Tolerance;
    // No bracket can be narrower than one unit in the last place.
    if (isTinyStep(length.value_or(abs(now.x - run.latest(1).x)), now.x) || (length && *length <= ulp(now.x)))
        return Stop::TinyStep;
    if (hasEscaped(run))
        return Stop::Escaped;
    if (progress || rules.needsBracket())
        return std::nullopt;
    // The safeguard leaves a pole by itself.
    if (!rules.settings().safeguard && keepsComingBack(run) && rules.isPole(now.x))
        return Stop::OnPole;
    if (generic::cyclePeriod(run) > 0)
        return Stop::Cycle;
    return std::nullopt;
}

} // namespace rootlens::generic
