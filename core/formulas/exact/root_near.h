#pragma once

#include "core/formulas/exact/exact_formula.h"

namespace rootlens {

/// Bounds on one root of the formula as typed. They are far narrower than the distance from the estimate.
struct LocatedRoot {
    BigFloat low;
    BigFloat high;
    bool touches = false;    ///< f does not change sign there.
    bool isEstimate = false; ///< The estimate, as it is printed, is proved to be the root itself.
};

/// A root within `reach` of the estimate x, which has so many digits. A change of sign across which f is
/// continuous is proof. Where f only touches zero, the evidence is that it cannot be told from zero in many
/// more digits.
std::optional<LocatedRoot> rootNear(const ExactFormula& f, const BigFloat& x, const BigFloat& reach,
                                    int digits);

/// Whether f may have a pole or a jump within `reach` of x.
bool mayBreakNear(const ExactFormula& f, const BigFloat& x, const BigFloat& reach, int digits);

} // namespace rootlens
