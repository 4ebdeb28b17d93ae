#include "core/solving/problem/to_double.h"

#include <limits>

namespace rootlens {

double ToDouble::of(const BigFloat& value) {
    const auto nearest = static_cast<double>(value);
    if (nearest != 0 || value == 0)
        return nearest;
    return (value < 0 ? -1 : 1) * std::numeric_limits<double>::denorm_min();
}

Point ToDouble::of(const PointOf<BigFloat>& point) {
    return {static_cast<double>(point.x), of(point.y)};
}

Samples ToDouble::of(const SamplesOf<BigFloat>& samples) {
    Samples converted;
    for (const PointOf<BigFloat>& sample : samples)
        converted.add(of(sample));
    return converted;
}

Run toDouble(const RunOf<BigFloat>& run, const Method& method) {
    Run converted{ToDouble::of(run.starts), {}, run.evaluations, run.stop, run.period, run.breakdown};
    converted.steps.reserve(run.steps.size());
    for (const StepOf<BigFloat>& step : run.steps)
        converted.steps.push_back(
            {ToDouble::of(step.estimate), ToDouble::of(step.samples),
             method.recordInDoubles != nullptr ? method.recordInDoubles(step.detail) : step.detail,
             step.evaluations});
    return converted;
}

} // namespace rootlens
