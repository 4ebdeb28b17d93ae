#include "core/solving/problem/run_view.h"

#include "core/solving/problem/true_root.h"

namespace rootlens {

std::optional<Precision> RunView::precision() const {
    return precise != nullptr ? std::optional(precise->precision) : std::nullopt;
}

RunValue RunView::x(int k) const {
    return visit([k](const auto& numbers) { return RunValue(numbers.at(k).x); });
}

RunValue RunView::y(int k) const {
    return visit([k](const auto& numbers) { return RunValue(numbers.at(k).y); });
}

PointOf<RunValue> RunView::bracketEnd(int k, bool isLeft) const {
    return visitReal([&](const auto& numbers) {
        const auto& ends = numbers.step(k).samples;
        const auto& end = (ends[0].x < ends[1].x) == isLeft ? ends[0] : ends[1];
        return PointOf<RunValue>{end.x, end.y};
    });
}

std::optional<RunValue> RunView::column(const Column& column, int k) const {
    if (run.complex) {
        if (column.complexValue == nullptr)
            return std::nullopt;
        const Complex value = column.complexValue(run.complex->step(k));
        return column.isAlwaysReal ? RunValue(value.re) : value;
    }
    if (precise != nullptr && column.preciseValue != nullptr) {
        const PrecisionScope scope(precise->precision);
        return column.preciseValue(precise->step(k));
    }
    return isBeyondDoubles(run, k) ? std::nullopt : std::optional<RunValue>(column.value(run.step(k)));
}

RunValue RunView::tolerance(const Settings& settings) const {
    return precise != nullptr ? RunValue(precise->tolerance) : settings.tolerance;
}

RunValue RunView::finalEstimate() const {
    if (run.complex)
        return run.outcome.placeInPlane();
    return precise != nullptr ? x(precise->finalStep) : run.outcome.place;
}

RunValue RunView::accuracy() const {
    return precise != nullptr ? RunValue(precise->accuracy) : run.outcome.accuracy;
}

std::optional<RunValue> RunView::root() const {
    if (const auto disc = run.rootDisc())
        return disc->centre;
    return precise != nullptr ? std::optional<RunValue>(precise->trueRoot)
                              : std::optional<RunValue>(trueRoot(run));
}

RunValue RunView::rootUncertainty() const {
    if (const auto disc = run.rootDisc())
        return std::max(disc->radius, ulp(disc->centre));
    return precise != nullptr ? RunValue(precise->rootUncertainty) : trueRootUncertainty(run);
}

std::optional<RunValue> RunView::error(int k) const {
    if (precise != nullptr)
        return precise->errorAt(k);
    const auto known = root();
    return known ? std::optional(abs(x(k) - *known)) : std::nullopt;
}

std::optional<RunValue> RunView::measurableError(int k) const {
    const auto size = error(k);
    return size && size->isFinite() && *size > 2 * rootUncertainty() ? size : std::nullopt;
}

std::optional<RunValue> RunView::errorOfMethod(int k) const {
    const auto size = measurableError(k);
    return size && size->logSize() > logErrorFloor() ? size : std::nullopt;
}

double RunView::logErrorFloor() const {
    const double measurable = (2 * rootUncertainty()).logSize();
    // The disc about a complex root is far narrower than the zone in which rounding disturbs the method.
    if (const Outcome& end = (run.sequel ? *run.sequel : run).outcome; run.complex)
        return std::max(measurable, (4 * (end.blurred ? end.accuracy : rootUncertainty())).logSize());
    if (precise == nullptr) // In doubles, the uncertainty of the root already allows for rounding.
        return measurable;
    constexpr double digitsOfRounding = 1.5;
    const double floor = std::max(measurable, precise->trueRoot.value_or(0).logSize() + digitsOfRounding -
                                                  precise->precision.digits);
    return run.outcome.blurred ? std::max(floor, precise->accuracy.logSize() + 1) : floor;
}

std::optional<RunValue> RunView::relativeError(int k) const {
    const auto size = error(k);
    const RunValue scale = abs(root().value_or(0.0));
    return size && scale > rootUncertainty() ? std::optional(*size / scale) : std::nullopt;
}

std::optional<int> RunView::correctDigits(int k) const {
    if (precise != nullptr)
        return precise->trueRoot ? std::optional(precise->correctDigitsAt(k)) : std::nullopt;
    // By the textbook definition, x has t correct significant digits if its relative error is below 5 × 10⁻ᵗ.
    const auto relative = relativeError(k);
    if (!relative || !relative->isFinite())
        return std::nullopt;
    const double known = std::max(*relative, rootUncertainty() / abs(root().value_or(1.0))).toDouble();
    return std::max(0, static_cast<int>(std::ceil(-std::log10(known / 5))) - 1);
}

} // namespace rootlens
