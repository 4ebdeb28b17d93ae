#pragma once

#include "core/numerics/real.h"

#include <compare>

namespace rootlens::testing {

/// A long double that never turns into a double unasked, so a step that leaned on doubles would not compile.
struct Extended {
    long double value = 0;

    Extended() = default;
    Extended(long double given) : value(given) {}

    friend bool operator==(Extended a, Extended b) { return a.value == b.value; }
    friend std::partial_ordering operator<=>(Extended a, Extended b) { return a.value <=> b.value; }
    friend Extended operator-(Extended a) { return -a.value; }
    friend Extended operator+(Extended a, Extended b) { return a.value + b.value; }
    friend Extended operator-(Extended a, Extended b) { return a.value - b.value; }
    friend Extended operator*(Extended a, Extended b) { return a.value * b.value; }
    friend Extended operator/(Extended a, Extended b) { return a.value / b.value; }

    friend Extended abs(Extended a) { return std::abs(a.value); }
    friend Extended sqrt(Extended a) { return std::sqrt(a.value); }
    friend Extended expm1(Extended a) { return std::expm1(a.value); }
    friend Extended log1p(Extended a) { return std::log1p(a.value); }
    friend Extended floor(Extended a) { return std::floor(a.value); }
    friend Extended pow(Extended a, Extended b) { return std::pow(a.value, b.value); }
    friend Extended sinh(Extended a) { return std::sinh(a.value); }
    friend Extended asinh(Extended a) { return std::asinh(a.value); }
    friend Extended copysign(Extended a, Extended b) { return std::copysign(a.value, b.value); }
    friend Extended midpoint(Extended a, Extended b) { return std::midpoint(a.value, b.value); }
    friend bool isfinite(Extended a) { return std::isfinite(a.value); }
    friend bool isnan(Extended a) { return std::isnan(a.value); }
    friend Extended ldexp(Extended a, int shift) { return std::ldexp(a.value, shift); }
    friend Extended ulp(Extended a) {
        return std::nextafter(std::abs(a.value), HUGE_VALL) - std::abs(a.value);
    }
    friend bool oppositeSigns(Extended a, Extended b) { return (a < 0 && b > 0) || (a > 0 && b < 0); }
    friend int normalisingShift(Extended a) { return std::isnormal(a.value) ? -std::ilogb(a.value) : 0; }
};

} // namespace rootlens::testing

template <>
struct rootlens::generic::Arithmetic<rootlens::testing::Extended> {
    static constexpr bool canOverflow = true;
    static int ulpsOfNoise() { return 4; }
    static testing::Extended roundedOnce(const auto& work) { return work(); }
    static testing::Extended nearMax() { return 1e4000L; }
    static testing::Extended sqrtOfNearMax() { return 1e2000L; }
    static testing::Extended shortestSquaredStep() { return 1e-5L; }
};
