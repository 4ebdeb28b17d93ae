#pragma once

#include "core/numerics/floats.h"

#include <algorithm>
#include <cmath>
#include <numeric>

// The steps and the loop are written once, over a Real. A Real is made from a double or an int, has + − × ÷
// and ==, and brings its own versions of the functions named below, and of ulp and normalisingShift. Only a
// step that keeps a bracket needs < and oppositeSigns.
namespace rootlens::generic {

using std::abs, std::asinh, std::copysign, std::expm1, std::floor, std::isfinite, std::isnan, std::ldexp,
    std::log1p, std::midpoint, std::pow, std::sinh, std::sqrt;

/// The type of a size or a distance. It is Real itself, unless Real is complex.
template <typename Real>
using SizeOf = decltype(abs(std::declval<const Real&>()));

/// The thresholds that an arithmetic sets. Another arithmetic specialises this.
template <typename Real>
struct Arithmetic;

template <>
struct Arithmetic<double> {
    /// If so, a difference of large numbers is formed from their halves, which in binary are exact.
    static constexpr bool canOverflow = true;
    /// Nearly the largest number.
    static constexpr double nearMax() { return 1e308; }
    /// Squaring a number beyond this would soon overflow.
    static constexpr double sqrtOfNearMax() { return 1e150; }
    /// The square of a shorter step would sink δ into rounding noise, and N would turn random.
    static constexpr double shortestSquaredStep() { return 1e-4; }
    /// A step of no more units in the last place is only rounding.
    static constexpr int ulpsOfNoise() { return 4; }
    /// For a search that counts as one function, which no hand would work sum by sum.
    template <typename Work>
    static double roundedOnce(const Work& work) {
        return work();
    }
};

/// The scale against which distances near x are measured: its size, or 1 near zero.
template <typename Real>
SizeOf<Real> scaleAt(const Real& x) {
    return std::max<SizeOf<Real>>(1, abs(x));
}

/// The middle of two numbers, and half their difference, with no overflow on the way.
template <typename Real>
Real middleOf(const Real& a, const Real& b) {
    return Arithmetic<Real>::canOverflow ? a / 2 + b / 2 : midpoint(a, b);
}

template <typename Real>
Real halfOfDifference(const Real& a, const Real& b) {
    return Arithmetic<Real>::canOverflow ? a / 2 - b / 2 : (a - b) / 2;
}

} // namespace rootlens::generic
