#pragma once

#include "core/solve/method.h"

// The arithmetic of the three-point method. Equation numbers are those of Tiruneh, Ndlela and Nkambule,
// "A three point formula for finding roots of equations by the method of least squares".
namespace rootlens {

/// f at x − δ, x and x + δ.
struct Stencil {
    Samples points;
    double delta = 0;
    int halved = 0;  ///< Times a sample was not finite.
    int widened = 0; ///< Times the outer samples were equal.

    [[nodiscard]] double slope() const { return (points[2].y / 2 - points[0].y / 2) / delta; }
    [[nodiscard]] double secondDifference() const { return points[0].y - 2 * points[1].y + points[2].y; }
    [[nodiscard]] double curvature() const { return secondDifference() / delta / delta; }
};

/// Eq. 60 with its floor, before the guards.
struct Spacing {
    double delta = 0;
    int reduced = 0;      ///< Times it was multiplied by 0.1 to get below 1.
    bool floored = false; ///< The last step was shorter than 1e-4.
};

struct PowerFit {
    Spacing spacing;
    Stencil stencil;
    double wantedPower = 1; ///< Eq. 21, or the fixed N.
    double power = 1;
    double zero = 0; ///< b.
};

Spacing spacingFor(const Run& run, const Settings& settings);
/// Samples around a point, changing δ until the samples can be used.
std::variant<Stencil, Breakdown> sampleAround(Point centre, double delta, Probe& f);
/// Eq. 21.
double estimatedPower(const Stencil& stencil);
/// Eq. 12.
double fittedZero(const Stencil& stencil, double power);
/// Chooses N as the settings say, and finds b.
PowerFit fitPower(const Spacing& spacing, const Stencil& stencil, const Settings& settings);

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
