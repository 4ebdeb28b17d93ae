#include "core/solve/stopping.h"

#include "core/formula/floats.h"
#include "core/solve/method.h"

#include <algorithm>

namespace rootlens {
namespace {

constexpr int longestPeriod = 48;

bool meetsTolerance(double length, double y, double tolerance) {
    return length + std::abs(y) < tolerance;
} // Eq. 61
bool isTinyStep(double length, double x) {
    return length <= 4 * ulp(x);
}
bool madeProgress(const Run& run) {
    return std::abs(run.latest().y) < std::abs(run.latest(1).y);
}

bool isLostInRounding(const Task& task, double x) {
    const Interval value = task.residual.bounds(neighbourhood(x));
    return value.holds(0) && value.isBounded();
}

/// So far beyond every start that squaring would soon overflow.
bool hasEscaped(const Run& run) {
    const double size = std::abs(run.latest().x);
    return size > 1e150 &&
           size > 1e50 * std::max(std::abs(run.starts.front().x), std::abs(run.starts.back().x));
}

bool repeatsWith(const Run& run, int period) {
    double spread = 0;
    for (int back = 1; back < period; ++back)
        spread = std::max(spread, std::abs(run.latest().x - run.latest(back).x));
    for (int back = 0; back < period; ++back) {
        const double x = run.latest(back).x;
        if (std::abs(x - run.latest(back + period).x) > 1e-10 * spread + 4 * ulp(x))
            return false;
    }
    return spread > 1000 * ulp(run.latest().x);
}

} // namespace

int cyclePeriod(const Run& run) {
    const double x = run.latest().x;
    const double near = 1e-3 * std::abs(x - run.latest(1).x);
    for (int period = 2; period <= longestPeriod && 2 * period - 1 <= run.stepCount(); ++period)
        if (std::abs(x - run.latest(period).x) <= near && repeatsWith(run, period))
            return period;
    return 0;
}

std::optional<Stop> reasonToStop(const Run& run, const Task& task) {
    const Point now = run.latest();
    const Point before = run.latest(1);
    if (now.y == 0)
        return Stop::ExactZero;
    const bool progress = madeProgress(run);
    if (!progress && isLostInRounding(task, before.x))
        return Stop::Noise;
    if (!std::isfinite(now.y))
        return Stop::NotFinite;
    const double length =
        task.method->uncertainty != nullptr ? task.method->uncertainty(run) : std::abs(now.x - before.x);
    if (meetsTolerance(length, now.y, task.settings.tolerance))
        return Stop::Tolerance;
    if (isTinyStep(length, now.x))
        return Stop::TinyStep;
    if (hasEscaped(run))
        return Stop::Escaped;
    if (!progress && !task.method->needsBracket && cyclePeriod(run) > 0)
        return Stop::Cycle;
    return std::nullopt;
}

} // namespace rootlens
