#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

namespace rootlens {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

/// The position of x in the ordered sequence of all doubles. Adjacent doubles differ by one.
inline std::int64_t ordinal(double x) {
    const auto size = std::bit_cast<std::int64_t>(std::abs(x));
    return x < 0 ? -size : size;
}

inline double fromOrdinal(std::int64_t place) {
    const auto size = std::bit_cast<double>(place < 0 ? -place : place);
    return place < 0 ? -size : size;
}

inline double nextAbove(double x) {
    return x < infinity ? fromOrdinal(ordinal(x) + 1) : x;
}
inline double nextBelow(double x) {
    return -nextAbove(-x);
}

/// The gap from |x| to the next double: one unit in the last place.
inline double ulp(double x) {
    return nextAbove(std::abs(x)) - std::abs(x);
}

/// Compares signs without a product, which could underflow.
inline bool oppositeSigns(double a, double b) {
    return (a < 0 && b > 0) || (a > 0 && b < 0);
}

/// The exponent k for which `size` × 2^k is near 1, or 0 if `size` is zero or not finite. Scaling by a power
/// of two is exact.
inline int normalisingShift(double size) {
    return size != 0 && std::isfinite(size) ? -std::ilogb(size) : 0;
}

} // namespace rootlens
