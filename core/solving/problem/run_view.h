#pragma once

#include "core/solving/problem/method.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/problem/run_value.h"

namespace rootlens {

/// The interface through which tables, words and figures read a run, whatever its arithmetic. Steps are
/// numbered as in Run::at(). The run must outlive the view.
class RunView {
public:
    explicit RunView(const Run& viewed) : run(viewed), precise(viewed.precise.get()) {}

    /// The chosen precision, or nothing for a run in doubles.
    [[nodiscard]] std::optional<Precision> precision() const;
    /// Whether the run has so few digits that someone might work it by hand.
    [[nodiscard]] bool isInFewDigits() const { return precise != nullptr && precise->precision.isShort(); }

    /// Calls a generic function with the run's own RunOf<Real>, with its arithmetic in force.
    template <typename Function>
    [[nodiscard]] auto visit(const Function& function) const {
        return run.complex ? function(*run.complex) : visitReal(function);
    }
    /// Like visit(), for a function that needs real numbers.
    template <typename Function>
    [[nodiscard]] auto visitReal(const Function& function) const {
        if (precise == nullptr)
            return function(run);
        const PrecisionScope scope(precise->precision);
        return function(static_cast<const RunOf<BigFloat>&>(*precise));
    }

    /// The estimate after step k.
    [[nodiscard]] RunValue x(int k) const;
    /// The value of f at x(k), which is g(x) − x for a fixed-point problem.
    [[nodiscard]] RunValue y(int k) const;
    /// x(k) − x(k − 1), without the rounding of the run's arithmetic.
    [[nodiscard]] RunValue step(int k) const { return x(k) - x(k - 1); }
    /// The left or the right end of the bracket that step k began with.
    [[nodiscard]] PointOf<RunValue> bracketEnd(int k, bool isLeft) const;
    /// The value of a method's column. Empty if it exists only in doubles and the step is too small for them.
    [[nodiscard]] std::optional<RunValue> column(const Column& column, int k) const;

    /// The tolerance of a run with these settings, which may be below the range of doubles.
    [[nodiscard]] RunValue tolerance(const Settings& settings) const;
    /// The estimate that the verdict is about.
    [[nodiscard]] RunValue finalEstimate() const;
    /// For a run that found a root, a bound on the error of finalEstimate().
    [[nodiscard]] RunValue accuracy() const;
    /// The root that the run reached or was converging to.
    [[nodiscard]] std::optional<RunValue> root() const;
    /// How far root() may be from the true root.
    [[nodiscard]] RunValue rootUncertainty() const;
    [[nodiscard]] std::optional<RunValue> error(int k) const;
    /// The error of step k, unless it is too small to distinguish from the uncertainty of the root.
    [[nodiscard]] std::optional<RunValue> measurableError(int k) const;
    /// The error of step k, unless it is so small that rounding, rather than the method, determines it.
    [[nodiscard]] std::optional<RunValue> errorOfMethod(int k) const;
    /// log₁₀ of the error at and below which errorOfMethod() gives nothing.
    [[nodiscard]] double logErrorFloor() const;
    /// The error of step k divided by |root|, unless the root may be 0.
    [[nodiscard]] std::optional<RunValue> relativeError(int k) const;
    /// How many significant digits of the estimate are right.
    [[nodiscard]] std::optional<int> correctDigits(int k) const;

private:
    const Run& run;
    const PreciseRun* precise;
};

} // namespace rootlens
