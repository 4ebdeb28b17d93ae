#include "core/solving/explanations/plane_shapes.h"

#include "core/numerics/contours.h"

#include <numbers>

namespace rootlens {
namespace {

/// The level curves cross the line from the model's zero to the current estimate at these shares of its
/// length.
constexpr std::array levelShares{1.0, 0.7, 0.44, 0.2};

Complex onUnitCircle(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

Polyline levelCurve(double share, const std::string& label) {
    return {{}, Role::Model, share == 1 ? LineStyle::Solid : LineStyle::Thin, share == 1 ? label : ""};
}

/// Moves the points of a contour onto the true level curve, and adds more where the curve bends between them.
class ContourSmoother {
public:
    ContourSmoother(std::function<double(Complex place)> excessAt, double lastColumn)
        : excess(std::move(excessAt)), width(lastColumn) {}

    Contour operator()(const Contour& rough) const {
        Contour smooth{onCurve(rough.front())};
        for (std::size_t i = 1; i < rough.size(); ++i)
            extend(smooth, onCurve(rough[i]), 0);
        return smooth;
    }

private:
    std::function<double(Complex place)> excess; ///< The height above the level, at a place in the grid.
    double width;

    /// Makes a step of Newton's method down the gradient. Near a saddle the step is too long to trust.
    [[nodiscard]] Complex onCurve(Complex place) const {
        const double h = place.re < width / 2 ? 1e-4 : -1e-4;
        const double here = excess(place);
        const Complex gradient((excess(place + h) - here) / h, (excess(place + Complex(0, h)) - here) / h);
        const Complex moved = place - here * gradient / gradient.norm();
        return abs(moved - place) < 0.5 ? Complex(std::clamp(moved.re, 0.0, width), moved.im) : place;
    }

    void extend(Contour& curve, Complex to, int depth) const {
        const Complex chord = (curve.back() + to) / 2;
        if (const Complex middle = depth < 3 ? onCurve(chord) : chord; abs(middle - chord) > 0.012) {
            extend(curve, middle, depth + 1);
            return extend(curve, to, depth + 1);
        }
        curve.push_back(to);
    }
};

} // namespace

std::vector<Shape> arrowBetween(Complex from, Complex to, Role role, std::string label) {
    const Complex tip = from + 0.62 * (to - from);
    const auto barb = [&](double side) { return pointOf(tip + (to - from) * Complex(-0.07, 0.035 * side)); };
    return {Polyline{{pointOf(from), pointOf(to)}, role, LineStyle::Solid, std::move(label)},
            Polyline{{barb(1), pointOf(tip), barb(-1)}, role}};
}

std::vector<Shape> levelCurvesAround(Complex zero, Complex from,
                                     const std::function<double(Complex t)>& logSize,
                                     const std::string& label) {
    // On a grid in polar coordinates, circles and spirals are straight lines, and a branch cut is at the
    // edge.
    constexpr std::size_t rays = 73;
    constexpr std::size_t rings = 31;
    const auto offsetAt = [](Complex place) {
        return 0.05 * std::exp(std::log(200.0) * place.im / (rings - 1)) *
               onUnitCircle((2 * place.re / (rays - 1) - 1) * (std::numbers::pi - 1e-9));
    };
    std::array<Complex, rays> directions;
    std::array<double, rings> radii{};
    for (std::size_t ray = 0; ray < rays; ++ray)
        directions[ray] = offsetAt(static_cast<double>(ray)) / 0.05;
    for (std::size_t ring = 0; ring < rings; ++ring)
        radii[ring] = abs(offsetAt({0, static_cast<double>(ring)}));
    const HeightGrid grid = HeightGrid::of(rays, rings, [&](std::size_t ray, std::size_t ring) {
        return logSize(radii[ring] * directions[ray]);
    });
    std::vector<Shape> curves;
    for (const double share : levelShares) {
        const ContourSmoother smoothed(
            [&, level = logSize(share)](Complex place) { return logSize(offsetAt(place)) - level; },
            rays - 1);
        for (const Contour& contour :
             isfinite(zero - from) ? contoursOf(grid, logSize(share)) : std::vector<Contour>()) {
            Polyline curve = levelCurve(share, label);
            for (const Complex place : smoothed(contour))
                curve.points.push_back(pointOf(zero + offsetAt(place) * (from - zero)));
            curves.emplace_back(std::move(curve));
        }
    }
    return curves;
}

std::vector<Shape> circlesAround(Complex zero, Complex from, const std::string& label) {
    constexpr int segments = 72;
    std::vector<Shape> circles;
    for (const double share : levelShares) {
        Polyline circle = levelCurve(share, label);
        for (int i = 0; i <= segments && isfinite(zero - from); ++i)
            circle.points.push_back(
                pointOf(zero + share * onUnitCircle(2 * std::numbers::pi * i / segments) * (from - zero)));
        if (!circle.points.empty())
            circles.emplace_back(std::move(circle));
    }
    return circles;
}

} // namespace rootlens
