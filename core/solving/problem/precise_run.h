#pragma once

#include "core/formulas/exact/exact_formula.h"
#include "core/formulas/jet.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// The values of f and of its first two derivatives, by order, at the points where a run asked for them.
using KnownValues = std::array<std::map<BigFloat, BigFloat>, 3>;

/// A run in k digits or in many.
struct PreciseRun : RunOf<BigFloat> {
    Precision precision;
    BigFloat tolerance{};
    std::optional<BigFloat> trueRoot{}; ///< The root that the run reached or was converging to.
    BigFloat rootUncertainty{};
    BigFloat accuracy{}; ///< With a root: a bound on the error of the estimate, as it is printed.
    int finalStep = 0;   ///< Whose estimate the verdict is about.
    bool wouldSucceedInDoubles = false;
    bool isLimitedByRounding = false; ///< With a root: this arithmetic allows no better estimate.
    KnownValues values{}; ///< Kept in few digits, so that a step can be shown without evaluating f again.

    /// The error of step k's estimate. It is 0 where the estimate cannot be told from the root.
    [[nodiscard]] std::optional<BigFloat> errorAt(int k) const;
    /// A bound on that error, which allows for the root's own uncertainty.
    [[nodiscard]] BigFloat errorBoundAt(int k) const { return errorAt(k).value_or(0) + 2 * rootUncertainty; }
    /// How many of the leading digits of step k's estimate are right, to half a unit of the last.
    [[nodiscard]] int correctDigitsAt(int k) const;
    /// With every digit.
    [[nodiscard]] std::string textOf(const BigFloat& value) const { return value.text(precision.digits); }
};

/// Whether step k is too fine for doubles to draw.
bool isBeyondDoubles(const Run& run, int k);

/// As CountingFunction, in the arithmetic that was in force when it was made.
class PreciseCountingFunction {
public:
    /// `known` holds values that need not be worked again, and must outlive the probe.
    explicit PreciseCountingFunction(const ParsedProblem& probed, const KnownValues* known = nullptr)
        : task(probed), earlier(known) {}

    BigFloat operator()(const BigFloat& x) {
        ++count;
        return uncounted(x);
    }
    JetOf<BigFloat> derivatives(const BigFloat& x, int order);
    BigFloat secondDerivative(const BigFloat& x) {
        --count;
        return derivatives(x, 2).second;
    }
    BigFloat image(const BigFloat& x);
    BigFloat uncounted(const BigFloat& x);
    [[nodiscard]] const Iteration& iteration() const { return *task.iteration; }
    [[nodiscard]] int evaluations() const { return count; }
    void resetCount() { count = 0; }
    /// In few digits, every value that has been worked.
    [[nodiscard]] const KnownValues& values() const { return worked; }

private:
    const ParsedProblem& task;
    const KnownValues* earlier;
    KnownValues worked;
    std::array<std::optional<BigFloatEvaluator>, 3> evaluators; ///< By order. Each is made when first wanted.
    int count = 0;

    BigFloat valueAt(std::size_t order, const BigFloat& x);
};

/// Runs are drawn in doubles, so a number too large for a double overflows in every arithmetic.
BigFloat withinRange(const BigFloat& value);

/// The root of the formula as typed that lies within bounds from a run in doubles, if there is one.
std::optional<double> confirmedRootWithin(const ParsedProblem& task, Interval bounds);

/// Whether the formula may be defined at x, although the run's arithmetic gave it no value there.
bool mayBeDefinedAt(const ParsedProblem& task, double x);

/// The task's formula as typed, whatever its arithmetic.
std::shared_ptr<const ExactFormula> exactFormulaOf(const ParsedProblem& task);

} // namespace rootlens
