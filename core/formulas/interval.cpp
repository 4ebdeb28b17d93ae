#include "core/formulas/interval.h"

#include "core/numerics/floats.h"

#include <algorithm>

namespace rootlens {
namespace {

constexpr Interval wholeLine{-infinity, infinity};
constexpr Interval noValue{notANumber, notANumber};

/// Bounds on an exact result: the rounded result, widened only toward the side given by the remainder's sign.
Interval withRemainder(double result, double remainder) {
    return {remainder >= 0 ? result : nextBelow(result), remainder <= 0 ? result : nextAbove(result)};
}

Interval exactSum(double a, double b) {
    const double sum = a + b;
    const double part = sum - a; // Knuth's two-sum.
    return withRemainder(sum, (a - (sum - part)) + (b - part));
}

/// Below this size the remainder of a product or quotient may itself underflow.
bool hasExactRemainder(double x) {
    return std::abs(x) > 1e-290 && std::isfinite(x);
}

Interval exactProduct(double a, double b) {
    if (a == 0 || b == 0)
        return {};
    const double product = a * b;
    return hasExactRemainder(product) ? withRemainder(product, std::fma(a, b, -product))
                                      : neighbourhood(product);
}

Interval exactQuotient(double a, double b) {
    if (a == 0)
        return {};
    const double quotient = a / b;
    if (std::isnan(quotient))
        return wholeLine;
    if (!hasExactRemainder(quotient) || !hasExactRemainder(a))
        return neighbourhood(quotient);
    return withRemainder(quotient, std::fma(-quotient, b, a) * std::copysign(1.0, b));
}

/// The smallest interval that contains both. fmin and fmax ignore NaN, so an undefined interval is left out.
Interval hull(Interval a, Interval b) {
    return {std::fmin(a.low, b.low), std::fmax(a.high, b.high)};
}

Interval overCorners(Interval a, Interval b, Interval (*operation)(double, double)) {
    if (!a.isDefined() || !b.isDefined())
        return noValue;
    return hull(hull(operation(a.low, b.low), operation(a.low, b.high)),
                hull(operation(a.high, b.low), operation(a.high, b.high)));
}

/// An interval's endpoints, and the points in it where a function may turn, have a pole or leave its domain.
class CriticalPoints {
public:
    explicit CriticalPoints(Interval range) : points{range.low} {
        for (const double special : {-1.0, 0.0, 1.0})
            if (range.low < special && special < range.high)
                points[count++] = special;
        // A negative base needs an integer exponent, and a rounded exponent may stand for an integer.
        if (const double whole = std::ceil(range.low);
            std::abs(whole) > 1 && range.low < whole && whole < range.high)
            points[count++] = whole;
        if (range.high > range.low)
            points[count++] = range.high;
    }
    [[nodiscard]] const double* begin() const { return points.data(); }
    [[nodiscard]] const double* end() const { return points.data() + count; }

private:
    std::array<double, 6> points;
    std::size_t count = 1;
};

Interval valueWithError(const Function& function, const std::array<double, 3>& arguments) {
    const double value = function(arguments);
    const double argument = arguments[function.hasOrder ? 1 : 0];
    const bool exactZero = value == 0 && (argument == 0 || std::abs(argument) == 1);
    if (function.ulps == 0 || exactZero)
        return {value, value};
    if (!std::isfinite(value))
        return neighbourhood(value);
    // For arguments below its order, a Bessel function is small without being near a zero.
    const bool nearOrigin = function.hasOrder && std::abs(argument) < std::max(0.4, std::abs(arguments[0]));
    const double error = function.ulps * ulp(value) + (nearOrigin ? 0 : function.absoluteError);
    return {value - error, value + error};
}

} // namespace

Interval neighbourhood(double x) {
    return {nextBelow(x), nextAbove(x)};
}

Interval operator-(Interval a) {
    return {-a.high, -a.low};
}

Interval operator+(Interval a, Interval b) {
    if (!a.isDefined() || !b.isDefined())
        return noValue;
    const Interval sum{exactSum(a.low, b.low).low, exactSum(a.high, b.high).high};
    return sum.isDefined() ? sum : wholeLine;
}

Interval operator-(Interval a, Interval b) {
    return a + -b;
}
Interval operator*(Interval a, Interval b) {
    return overCorners(a, b, exactProduct);
}

Interval operator/(Interval a, Interval b) {
    return b.holds(0) && a.isDefined() ? wholeLine : overCorners(a, b, exactQuotient);
}

Interval enclose(const Function& function, const std::array<Interval, 3>& arguments) {
    Interval result = noValue;
    for (const double a : CriticalPoints(arguments[0]))
        for (const double b : CriticalPoints(arguments[1]))
            for (const double c : CriticalPoints(arguments[2]))
                result = hull(result, valueWithError(function, {a, b, c}));
    const auto& [first, second, third] = arguments;
    const bool bothExact = first.low == first.high && second.low == second.high;
    if (function.profile == Profile::Equality && !bothExact && first.low <= second.high &&
        second.low <= first.high)
        return {0, 1};
    if (function.profile == Profile::Sawtooth && !bothExact)
        if (const Interval periods = first / second;
            periods.isDefined() && std::floor(periods.low) != std::floor(periods.high))
            return hull(result, hull(second, {}));
    const double width = arguments[0].width();
    if (function.profile == Profile::Wave && width != 0 && arguments[0].isDefined()) {
        // The most by which sin or cos can exceed its values at the endpoints.
        const double overshoot = width * width / 8;
        return {std::fmax(result.low - overshoot, -1), std::fmin(result.high + overshoot, 1)};
    }
    const bool crossesPole = width > 0.7 || (result.low < -1 && result.high > 1);
    return function.profile == Profile::Poles && crossesPole ? wholeLine : result;
}

} // namespace rootlens
