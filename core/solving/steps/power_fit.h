#pragma once

#include "core/solving/problem/method.h"
#include "core/solving/steps/three_point_record.h"

#include <cmath>

// The parts of a three-point step in doubles, and the curve that it fits. The step is in steps/three_point.h.
namespace rootlens {

/// The power N estimated from the samples (Eq. 21).
double estimatedPower(const Stencil& stencil);
/// The zero b of the fitted curve, by the paper's formula (Eq. 12).
double fittedZero(const Stencil& stencil, double power);
/// The residuals of a fitted curve at the three samples.
struct Misfit {
    std::array<double, 3> residuals;
    double squares; ///< The sum of squared residuals S (Eq. 1).

    /// √S, which stays in range where S does not.
    [[nodiscard]] double size() const { return std::hypot(residuals[0], residuals[1], residuals[2]); }
};

/// The residuals of a fit, with `a` from Eq. 2 and the better of the odd and even forms.
Misfit misfitOf(const PowerFit& fit);
/// The fit with its samples and N unchanged, and b from Eq. 12.
PowerFit byFormula(PowerFit fit);
/// The fit with its samples and N unchanged, and the b that minimises S.
PowerFit exactly(PowerFit fit);
/// Whether Eq. 12 fits far worse than the exact least-squares curve, and its b is far from the exact b.
bool formulaMisleads(const PowerFit& fit);

/// The curve a(x − b)^N, with `a` from Eq. 2.
class PowerCurve {
public:
    explicit PowerCurve(const PowerFit& fit);

    /// The height at b + offset.
    double operator()(double offset) const { return scale * shape(offset, odd); }
    [[nodiscard]] double coefficient() const;
    /// Whether the curve has the form sign(x − b)·|x − b|^N rather than |x − b|^N.
    [[nodiscard]] bool isOdd() const { return odd; }
    [[nodiscard]] bool isWholePower() const;
    [[nodiscard]] bool hasSide(int side) const {
        return isWholePower() || (side < 0 ? sampledLeft : sampledRight);
    }

private:
    double power;
    double unit = 1; ///< Offsets are divided by this, so that their powers cannot overflow.
    double scale = 0;
    bool odd = true;
    bool sampledLeft = false;
    bool sampledRight = false;

    [[nodiscard]] double shape(double offset, bool oddForm) const;
};

} // namespace rootlens
