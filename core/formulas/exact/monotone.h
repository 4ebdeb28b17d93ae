#pragma once

#include "core/formulas/exact/enclosure.h"

namespace rootlens {

using BallFunction = void (*)(arb_ptr, arb_srcptr, slong);

/// A function that only rises, or only falls.
struct Monotone {
    BallFunction at;
    Interval domain{-HUGE_VAL, HUGE_VAL};
    /// What it tends to at the left end of its domain and at the right; or a little beyond.
    double first = -HUGE_VAL;
    double last = HUGE_VAL;
    bool hasEnds = false; ///< The ends of its domain belong to it.

    /// From its values at the two ends.
    Enclosure operator()(const Enclosure& u) const;
};

/// Straight from Arb, which gives up if the function is not analytic over the whole ball.
Enclosure overBall(BallFunction function, const Enclosure& u);

Enclosure enclosedPi(long bits);

} // namespace rootlens
