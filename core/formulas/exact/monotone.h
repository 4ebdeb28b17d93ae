#pragma once

#include "core/formulas/exact/enclosure.h"

namespace rootlens {

using BallFunction = void (*)(arb_ptr, arb_srcptr, slong);

/// A monotone function, which can be bounded by its values at the endpoints of an interval.
struct Monotone {
    BallFunction at;
    Interval domain{-HUGE_VAL, HUGE_VAL};
    /// The function's limits at the left and right ends of its domain. They may be rounded slightly outward.
    double first = -HUGE_VAL;
    double last = HUGE_VAL;
    bool hasEnds = false; ///< The domain includes its endpoints.

    /// Bounds the function over u from its values at the two endpoints.
    Enclosure operator()(const Enclosure& u) const;
};

/// Bounds a function with one call to Arb, which gives no bound unless it is analytic on the whole ball.
Enclosure overBall(BallFunction function, const Enclosure& u);

Enclosure enclosedPi(long bits);

} // namespace rootlens
