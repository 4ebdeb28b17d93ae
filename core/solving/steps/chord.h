#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/method.h"

namespace rootlens::generic {

/// The zero of the chord, computed as an offset from `from` for accuracy. The two values of f must differ.
template <typename Real>
Real chordZero(const PointOf<Real>& from, const PointOf<Real>& to) {
    if constexpr (!Arithmetic<Real>::canOverflow) // Use the textbook order of operations.
        return from.x - from.y * (from.x - to.x) / (from.y - to.y);
    return from.x - (from.x - to.x) * (from.y / 2 / (from.y / 2 - to.y / 2));
}

template <typename Real>
Real chordSlope(const PointOf<Real>& a, const PointOf<Real>& b) {
    return (b.y - a.y) / (b.x - a.x);
}

} // namespace rootlens::generic
