#pragma once

#include "core/formulas/evaluator.h"
#include "core/solving/problem/parsed_problem.h"

namespace rootlens {

/// A method's only way to f, so that every evaluation it needs is counted.
class CountingFunction {
public:
    explicit CountingFunction(const ParsedProblem& task);

    double operator()(double x) {
        ++count;
        return uncounted(x);
    }
    /// f′, and f″ if `order` is 2, at a point whose value the method already has. Like operator(), it is of
    /// g(x) − x for an iteration.
    Jet derivatives(double x, int order) {
        count += order;
        return expression.jet(x);
    }
    /// f″ alone, which counts once.
    double secondDerivative(double x) { return derivatives(x, 1).second; }

    /// g(x) at a point where g(x) − x has been counted already.
    [[nodiscard]] double image(double x) const { return formula(x); }
    /// For judging and drawing.
    [[nodiscard]] double uncounted(double x) const { return iterates ? formula(x) - x : formula(x); }

    /// The formula of a method that the user wrote; only such a method may ask.
    [[nodiscard]] const Iteration& iteration() const { return *written; }

    [[nodiscard]] int evaluations() const { return count; }
    void resetCount() { count = 0; }

private:
    const CompiledExpression& expression;
    Evaluator formula;
    bool iterates;
    const Iteration* written;
    int count = 0;
};

class BigFloat;
class PreciseCountingFunction;

/// Names the counting function of each arithmetic.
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
