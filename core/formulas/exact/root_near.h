#pragma once

#include "core/formulas/exact/exact_formula.h"

namespace rootlens {

/// Bounds on one root of the formula as typed. They are far narrower than the distance from the estimate.
struct LocatedRoot {
    BigFloat low;
    BigFloat high;
    bool touches = false;    ///< f touches zero without changing sign.
    bool isEstimate = false; ///< The estimate, as it is printed, is proved to be the root itself.
};

/// A root within `reach` of the estimate x, which has `digits` digits. A change of sign across which f is
/// continuous proves the root. Where f only touches zero, the evidence is weaker: f cannot be distinguished
/// from zero in much higher precision.
std::optional<LocatedRoot> rootNear(const ExactFormula& f, const BigFloat& x, const BigFloat& reach,
                                    int digits);

/// Whether f may have a pole or a jump within `reach` of x.
bool mayBreakNear(const ExactFormula& f, const BigFloat& x, const BigFloat& reach, int digits);

} // namespace rootlens
