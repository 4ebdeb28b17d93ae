#include "core/solving/problem/precise_run.h"

#include "core/formulas/exact/root_near.h"
#include "core/numerics/floats.h"
#include "core/solving/problem/form.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rootlens {
namespace {

/// Suspends the recording of operations, so that a step's working shows f(x) as one number.
class PausedRecording {
public:
    PausedRecording() : tape(std::exchange(PrecisionScope::current()->tape, nullptr)) {}
    PausedRecording(const PausedRecording&) = delete;
    PausedRecording& operator=(const PausedRecording&) = delete;
    ~PausedRecording() { PrecisionScope::current()->tape = tape; }

private:
    std::vector<Operation>* tape;
};

} // namespace

BigFloat withinRange(const BigFloat& value) {
    const auto nearest = static_cast<double>(value);
    return std::isinf(nearest) ? nearest : value;
}

std::optional<BigFloat> PreciseRun::errorAt(int k) const {
    if (!trueRoot)
        return std::nullopt;
    const BigFloat error = abs(at(k).x - *trueRoot);
    return error <= rootUncertainty ? BigFloat() : error;
}

int PreciseRun::correctDigitsAt(int k) const {
    const auto error = errorAt(k);
    if (!error || !isfinite(*error) || at(k).x == 0)
        return error == 0 ? precision.digits : 0;
    const double right =
        std::floor(at(k).x.logSize()) + 1 - std::ceil((2 * std::max(*error, rootUncertainty)).logSize());
    return static_cast<int>(std::clamp<double>(right, 0, precision.digits));
}

bool isBeyondDoubles(const Run& run, int k) {
    if (!run.precise || run.precise->precision.isShort() || k == 0)
        return false;
    const StepOf<BigFloat>& step = run.precise->step(k);
    const BigFloat& from = run.precise->at(k - 1).x;
    const double finest = std::max(from.logSize() - 6, -280.0);
    const auto isTooNear = [&](const PointOf<BigFloat>& point) {
        return (point.x != from && (point.x - from).logSize() < finest) ||
               (point.y != 0 && point.y.logSize() < -280);
    };
    return std::ranges::any_of(step.samples, isTooNear) || (step.estimate.x - from).logSize() < finest;
}

BigFloat PreciseCountingFunction::valueAt(std::size_t order, const BigFloat& x) {
    const bool isKept = PrecisionScope::current()->precision.isShort() && isfinite(x);
    if (const auto& known = (knownValues != nullptr ? *knownValues : computedValues).at(order);
        isKept && known.contains(x))
        return known.at(x);
    const PausedRecording quiet;
    std::optional<BigFloatEvaluator>& evaluator = evaluators.at(order);
    if (!evaluator)
        evaluator.emplace(order == 0 ? task.exact->given() : task.exact->residual(order));
    BigFloat value = withinRange((*evaluator)(x));
    if (isKept)
        computedValues.at(order).emplace(x, value);
    return value;
}

BigFloat PreciseCountingFunction::image(const BigFloat& x) {
    return valueAt(0, x);
}

BigFloat PreciseCountingFunction::uncounted(const BigFloat& x) {
    const PausedRecording quiet;
    return task.form().isIteration ? image(x) - x : image(x);
}

JetOf<BigFloat> PreciseCountingFunction::derivatives(const BigFloat& x, int order) {
    count += order;
    return {{}, valueAt(1, x), order == 2 ? valueAt(2, x) : BigFloat()};
}

std::optional<double> confirmedRootWithin(const ParsedProblem& task, Interval bounds) {
    constexpr int digitsOfADouble = 17;
    const double middle = std::midpoint(bounds.low, bounds.high);
    const auto root = rootNear(*exactFormulaOf(task), middle, bounds.width() + ulp(middle), digitsOfADouble);
    return root ? std::optional(static_cast<double>(midpoint(root->low, root->high))) : std::nullopt;
}

bool mayBeDefinedAt(const ParsedProblem& task, double x) {
    const Bounds value = boundsOver(exactFormulaOf(task)->residual(), x, x, 20);
    return !value.isEmpty && (value.flags.limit || !value.flags.any());
}

std::shared_ptr<const ExactFormula> exactFormulaOf(const ParsedProblem& task) {
    return task.exact ? task.exact
                      : std::make_shared<const ExactFormula>(task.formula, task.problem.parameters,
                                                             task.form().isIteration);
}

} // namespace rootlens
