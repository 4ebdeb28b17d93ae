#include "core/analysis/landscape.h"

#include "core/formulas/exact/no_root.h"
#include "core/numerics/floats.h"
#include "core/solving/problem/precise_run.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <utility>

namespace rootlens {
namespace {

double scaleAt(double x) {
    return std::max(1.0, std::abs(x));
}

} // namespace

bool Landscape::hasNoRealRoot() const {
    // A sign change is found far faster than a proof, and nearly always means that there is a root.
    double first = 0;
    for (int i = -40; i <= 40; ++i) {
        const double y = valueAt(std::sinh(i * 0.23));
        if (oppositeSigns(y, first))
            return false;
        first = first == 0 && !std::isnan(y) ? y : first;
    }
    return provesNoRealRoot(*exactFormulaOf(task));
}

bool Landscape::isOnTail(double x, int direction) const {
    const double start = valueAt(x);
    if (start == 0 || !std::isfinite(start))
        return false;
    // The samples below spread out from x, so from far away they could step over all that f does near the
    // origin.
    for (int i = -100; i <= 100; ++i)
        if (const double place = std::sinh(0.05 * i);
            direction * (place - x) > 0 &&
            (oppositeSigns(valueAt(place), start) || std::abs(valueAt(place)) > std::abs(start)))
            return false;
    double last = start;
    double distance = 1e-3 * scaleAt(x);
    for (int i = 0; distance < 1e150; ++i) {
        const double place = x + direction * distance;
        const double y = valueAt(place);
        const Interval noise = y == 0 || std::abs(y) > std::abs(last) || oppositeSigns(y, start)
                                   ? task.residual.bounds({place, place})
                                   : Interval{y, y};
        // Once f is lost in rounding or underflow, only its exact value tells a tail from a root or a
        // plateau.
        if (noise.holds(0) || std::isnan(y)) {
            const auto tree = exactFormulaOf(task);
            const auto keepsSign = [&](double at) {
                return boundsOver(tree->residual(), at, at, 400).sign() == (start > 0 ? 1 : -1);
            };
            return std::abs(last) < 1e-6 * std::abs(start) && keepsSign(place) &&
                   keepsSign(x + 2 * direction * distance) &&
                   std::abs(exactValueAt(x + 2 * direction * distance).value_or(start)) <
                       1e-6 * std::abs(last) + 1e-15 * std::abs(start);
        }
        if (oppositeSigns(y, start) || std::abs(y) > std::abs(last))
            return false;
        last = y;
        distance *= i < 200 ? 1.08 : 8;
    }
    return std::abs(last) < 1e-30 * std::abs(start);
}

std::optional<Point> Landscape::turningPointNear(double x, double reach) const {
    const Jet start = task.residual.jet(x);
    if (start.value == 0 || !std::isfinite(start.value) || !std::isfinite(reach))
        return std::nullopt;
    const double sign = start.value > 0 ? 1 : -1;
    const auto height = [&](double at) { return sign * valueAt(at); };
    // Walk downhill in strides that double, until the height rises again.
    double stride = std::copysign(1e-6 * std::min(reach, scaleAt(x)), -sign * start.first);
    double behind = x - stride;
    double here = x;
    for (; height(here + stride) < height(here); stride *= 1.5) {
        behind = std::exchange(here, here + stride);
        if (std::abs(here - x) > 2 * reach || !(height(here) > 0))
            return std::nullopt;
    }
    double low = std::min(behind, here + stride);
    double high = std::max(behind, here + stride);
    const double rim = std::min(height(low), height(high));
    for (int i = 0; i < 100; ++i) {
        const double third = (high - low) / 3;
        if (height(low + third) < height(high - third))
            high -= third;
        else
            low += third;
    }
    // A touching root is a minimum too, and a plateau has no single one.
    const double width = 1e-4 * scaleAt(low);
    const Interval values = task.residual.bounds({low - 1e-3 * width, low + 1e-3 * width});
    const auto risesBy = [&](double distance, double least) {
        return std::min(height(low - distance), height(low + distance)) > height(low) + least;
    };
    // Where f is constant, rounding error alone makes dips.
    const double noise = 4 * task.residual.bounds({low, low}).width();
    const bool rises =
        risesBy(width, 0) && (risesBy(width, noise) || risesBy(100 * width, noise)) && rim >= height(low);
    if (!rises || !(height(low) > 0) || !values.isBounded() || values.holds(0) ||
        values.width() > 0.01 * height(low) || std::abs(low - x) > reach)
        return std::nullopt;
    const double place = simplestBetween(low - 1e-3 * width, low + 1e-3 * width);
    // If the minimum is at a small jump, the rounded place may lie on the higher side.
    return height(place) < height(low + width) && height(place) < height(low - width)
               ? Point{place, valueAt(place)}
               : Point{low, valueAt(low)};
}

Landscape::Tangent Landscape::tangentAt(double x) const {
    const double y = valueAt(x);
    const auto quotient = [&](double step) {
        return (valueAt(x + step * scaleAt(x)) - y) / (step * scaleAt(x));
    };
    const auto isVerticalOn = [&](int side) {
        const double coarse = std::abs(quotient(side * 1e-4));
        const double fine = std::abs(quotient(side * 1e-8));
        const double finest = std::abs(quotient(side * 1e-12));
        // At a jump the quotient would grow as fast as the step shrinks.
        return fine > 2 * coarse && finest > 2 * fine && finest < 5e3 * fine &&
               finest * 1e-12 * scaleAt(x) > 100 * ulp(y);
    };
    if (isVerticalOn(1) || isVerticalOn(-1))
        return Tangent::Vertical;
    const double turn = quotient(1e-5) - quotient(-1e-5);
    if (const double finer = quotient(1e-7) - quotient(-1e-7);
        std::abs(turn) > 1e-4 * std::abs(y) / scaleAt(x) && std::abs(finer - turn) < 0.1 * std::abs(turn))
        return Tangent::Corner;
    const double slope = task.residual.jet(x).first;
    return std::abs(slope) * scaleAt(x) <= 1e-9 * std::abs(y) &&
                   std::abs(quotient(1e-7)) * scaleAt(x) < 1e-3 * std::abs(y)
               ? Tangent::Horizontal
               : Tangent::Sloping;
}

bool Landscape::isFlatInflection(double x) const {
    const auto slopeAt = [&](double shift) { return task.residual.jet(x + shift * scaleAt(x)).first; };
    return slopeAt(-0.01) * slopeAt(0.01) > 0 &&
           100 * std::abs(slopeAt(0)) < std::min(std::abs(slopeAt(-0.01)), std::abs(slopeAt(0.01)));
}

std::optional<double> Landscape::limitAtHole(double x) const {
    const auto beside = [&](double shift) {
        return exactValueAt(x + shift * scaleAt(x)).value_or(notANumber);
    };
    const double size = std::max(std::abs(beside(-1e-2)), std::abs(beside(1e-2)));
    const double limit = beside(1e-12);
    const auto agrees = [&](double shift) { return std::abs(beside(shift) - limit) < 1e-5 * size; };
    if (std::isfinite(valueAt(x)) || !agrees(-1e-12) || !agrees(1e-9) || !agrees(-1e-9))
        return std::nullopt;
    return std::abs(limit) < 1e-8 * size ? 0 : limit;
}

std::pair<double, double> Landscape::limitsAtSignChange(double x, double reach) const {
    // Other poles may be very close, so f is read as near to this place as its known position allows.
    double gap = 1e-4 * reach;
    while (gap < 1e3 * reach && !oppositeSigns(valueAt(x - gap / 2), valueAt(x + gap / 2)))
        gap *= 4;
    const auto limitOn = [&](int side) {
        const double value = valueAt(x + side * gap);
        const double further = valueAt(x + 100 * side * gap);
        return std::abs(value) > 1.1 * std::abs(further) ? value * infinity : value;
    };
    return {limitOn(-1), limitOn(1)};
}

bool Landscape::isUndefinedAt(double x) const {
    if (mayBeDefinedAt(task, x))
        return false;
    // Bounds that are finite come from an argument that rounding may have pushed just outside a domain.
    const Bounds value = boundsOver(exactFormulaOf(task)->residual(), x, x, 60);
    return value.isEmpty || !(std::abs(static_cast<double>(value.high - value.low)) < 1e-9);
}

bool Landscape::isComputedWellAt(double x) const {
    const double exact = exactValueAt(x).value_or(notANumber);
    return std::abs(valueAt(x) - exact) < 1e-6 * std::abs(exact);
}

std::optional<double> Landscape::exactValueAt(double x) const {
    const Bounds value = boundsOver(exactFormulaOf(task)->residual(), x, x, 60);
    const auto low = static_cast<double>(value.low);
    const auto high = static_cast<double>(value.high);
    return !value.isEmpty && !value.flags.any() && (low == high || high - low < 1e-9 * std::abs(low))
               ? std::optional(low)
               : std::nullopt;
}

} // namespace rootlens
