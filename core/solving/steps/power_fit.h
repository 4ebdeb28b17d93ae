#pragma once

#include "core/solving/problem/method.h"
#include "core/solving/steps/three_point_record.h"

#include <cmath>

// The parts of a three-point step in doubles, and the curve that it fits. The step is in steps/three_point.h.
namespace rootlens {

/// Eq. 21.
double estimatedPower(const Stencil& stencil);
/// Eq. 12.
double fittedZero(const Stencil& stencil, double power);
/// What a curve leaves over at the three samples.
struct Misfit {
    std::array<double, 3> residuals;
    double squares; ///< S, of Eq. 1.

    /// √S, which stays in range where S does not.
    [[nodiscard]] double size() const { return std::hypot(residuals[0], residuals[1], residuals[2]); }
};

/// With `a` from Eq. 2, and the better shape.
Misfit misfitOf(const PowerFit& fit);
/// The same samples and N, with Eq. 12's b.
PowerFit byFormula(PowerFit fit);
/// The same samples and N, with the b of least S.
PowerFit exactly(PowerFit fit);
/// Eq. 12's curve is far worse than the best one, and its b is far from the best b.
bool formulaMisleads(const PowerFit& fit);

/// The curve a(x − b)^N, with `a` from Eq. 2.
class PowerCurve {
public:
    explicit PowerCurve(const PowerFit& fit);

    /// The height at b + offset.
    double operator()(double offset) const { return scale * shape(offset, odd); }
    [[nodiscard]] double coefficient() const;
    /// Whether it is sign(x − b)·|x − b|^N rather than |x − b|^N.
    [[nodiscard]] bool isOdd() const { return odd; }
    [[nodiscard]] bool isWholePower() const;
    [[nodiscard]] bool hasSide(int side) const {
        return isWholePower() || (side < 0 ? sampledLeft : sampledRight);
    }

private:
    double power;
    double unit = 1; ///< Offsets are measured in this, so that their powers cannot overflow.
    double scale = 0;
    bool odd = true;
    bool sampledLeft = false;
    bool sampledRight = false;

    [[nodiscard]] double shape(double offset, bool oddForm) const;
};

} // namespace rootlens
