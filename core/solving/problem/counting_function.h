#pragma once

#include "core/formulas/evaluator.h"
#include "core/solving/problem/parsed_problem.h"

namespace rootlens {

/// The wrapper through which a method evaluates f, so that every evaluation is counted.
class CountingFunction {
public:
    explicit CountingFunction(const ParsedProblem& task);

    double operator()(double x) {
        ++count;
        return uncounted(x);
    }
    /// Evaluates f′, and f″ if `order` is 2, at a point where the method already has f. For a fixed-point
    /// problem these are the derivatives of g(x) − x.
    Jet derivatives(double x, int order) {
        count += order;
        return expression.jet(x);
    }
    /// Evaluates f″ alone, which counts as one evaluation.
    double secondDerivative(double x) { return derivatives(x, 1).second; }

    /// g(x) at a point where g(x) − x has been counted already.
    [[nodiscard]] double image(double x) const { return formula(x); }
    /// Evaluates the residual without counting the evaluation, for the verdict and for drawing.
    [[nodiscard]] double uncounted(double x) const { return isFixedPoint ? formula(x) - x : formula(x); }

    /// The formula of the custom method. Only the custom method may call this function.
    [[nodiscard]] const Iteration& iteration() const { return *customIteration; }

    [[nodiscard]] int evaluations() const { return count; }
    void resetCount() { count = 0; }

private:
    const CompiledExpression& expression;
    Evaluator formula;
    bool isFixedPoint;
    const Iteration* customIteration;
    int count = 0;
};

class BigFloat;
class PreciseCountingFunction;

/// Maps each number type to its counting function.
template <typename Real>
struct CountingFunctionFor;
template <>
struct CountingFunctionFor<double> {
    using Type = CountingFunction;
};
template <>
struct CountingFunctionFor<BigFloat> {
    using Type = PreciseCountingFunction;
};

/// What a step in any arithmetic calls to evaluate f.
template <typename Real>
using CountingFunctionOf = typename CountingFunctionFor<Real>::Type;

} // namespace rootlens
