#include "core/solving/steps/power_fit.h"

#include "core/solving/steps/three_point.h"

#include <algorithm>
#include <utility>

namespace rootlens {

double estimatedPower(const Stencil& stencil) {
    return generic::estimatedPower(stencil);
}

double fittedZero(const Stencil& stencil, double power) {
    return generic::fittedZero(stencil, power);
}

Misfit misfitOf(const PowerFit& fit) {
    const Samples& points = fit.stencil.points;
    const generic::SumOfSquares<double> sum(generic::scaledHeights(points), fit.power);
    Misfit misfit{sum.at((fit.zero - points[1].x) / fit.stencil.delta).residuals, 0};
    for (double& residual : misfit.residuals) {
        residual = std::ldexp(residual, -generic::heightShift(points));
        misfit.squares += residual * residual;
    }
    return misfit;
}

PowerFit byFormula(PowerFit fit) {
    fit.zero = generic::fittedZero(fit.stencil, fit.power);
    fit.exact = false;
    return fit;
}

PowerFit exactly(PowerFit fit) {
    if (!std::exchange(fit.exact, true))
        fit.zero = generic::exactZero(fit.stencil, fit.power, fit.zero);
    return fit;
}

bool formulaMisleads(const PowerFit& fit) {
    const generic::SumOfSquares<double> sum(generic::scaledHeights(fit.stencil.points), fit.power);
    const double x = fit.stencil.points[1].x;
    const double formula = byFormula(fit).zero - x;
    const double best = exactly(fit).zero - x;
    const double squares = sum.at(formula / fit.stencil.delta).squares;
    return std::abs(formula - best) > std::max(0.3 * std::abs(best), 16 * ulp(x)) && squares > 1e-6 &&
           squares > 4 * sum.at(best / fit.stencil.delta).squares;
}

PowerCurve::PowerCurve(const PowerFit& fit) : power(fit.power) {
    const Samples& points = fit.stencil.points;
    const auto distances = {std::abs(points[0].x - fit.zero), std::abs(points[1].x - fit.zero),
                            std::abs(points[2].x - fit.zero)};
    unit = power >= 0 ? std::max(distances) : std::min(distances);
    sampledLeft = points[0].x < fit.zero;
    sampledRight = points[2].x > fit.zero;

    // Eq. 2. The sum of squared residuals is Σy² − (Σyu)²/Σu², and Σu² is the same for both forms.
    const auto weightedSum = [&](bool oddForm) {
        double sum = 0;
        for (const Point point : points)
            sum += point.y / 4 * shape(point.x - fit.zero, oddForm);
        return sum;
    };
    odd = isWholePower() ? std::fmod(power, 2) != 0
                         : std::abs(weightedSum(true)) >= std::abs(weightedSum(false));
    double squares = 0;
    for (const Point point : points)
        squares += std::pow(shape(point.x - fit.zero, odd), 2);
    scale = weightedSum(odd) / squares * 4;
}

double PowerCurve::coefficient() const {
    return scale / std::pow(unit, power);
}
bool PowerCurve::isWholePower() const {
    return power == std::floor(power);
}

double PowerCurve::shape(double offset, bool oddForm) const {
    const double size = std::pow(std::abs(offset / unit), power);
    return oddForm && std::signbit(offset) ? -size : size;
}

} // namespace rootlens
