#include "core/compat/convergence.h"

#include "core/numerics/floats.h"
#include "core/solving/problem/true_root.h"

#include <cmath>

namespace rootlens {

std::optional<double> measurableErrorAt(const Run& run, int k) {
    const auto error = errorAt(run, k);
    return error && std::isfinite(*error) && *error > 2 * trueRootUncertainty(run) ? error : std::nullopt;
}

std::optional<double> relativeChangeAt(const Trace& trace, int k) {
    const double change = stepLengthAt(trace, k).value_or(notANumber) / std::abs(trace.at(k).x);
    return std::isfinite(change) ? std::optional(change) : std::nullopt;
}

} // namespace rootlens
