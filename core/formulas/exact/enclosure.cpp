#include "core/formulas/exact/enclosure.h"

#include <algorithm>

namespace rootlens {
namespace {

/// A result whose bounds are yet to be set, with the higher precision and the combined flags of two operands.
Enclosure blankFrom(const Enclosure& a, const Enclosure& b) {
    return {{}, {}, std::max(a.bits, b.bits), a.flags | b.flags, a.isEmpty || b.isEmpty};
}

/// Multiplies two endpoints. An infinite endpoint stands for large finite values, so 0 times it is 0.
void multiplyEnds(Float& out, const Float& a, const Float& b, long bits, arf_rnd_t direction) {
    if (arf_is_zero(a) != 0 || arf_is_zero(b) != 0)
        arf_zero(out);
    else
        arf_mul_rnd_any(out, a, b, bits, direction);
}

/// Divides two endpoints. The divisor must be non-negative.
void divideEnds(Float& out, const Float& a, const Float& b, long bits, arf_rnd_t direction) {
    if (arf_is_zero(a) != 0 || arf_is_inf(b) != 0)
        arf_zero(out);
    else if (arf_is_zero(b) == 0 && arf_is_inf(a) == 0)
        arf_div(out, a, b, bits, direction);
    else
        arf_sgn(a) > 0 ? arf_pos_inf(out) : arf_neg_inf(out);
}

/// Replaces a NaN bound, which Arb gives for ∞ − ∞, by an infinite one.
Enclosure withoutNaN(Enclosure sum) {
    if (arf_is_nan(sum.low) != 0)
        arf_neg_inf(sum.low);
    if (arf_is_nan(sum.high) != 0)
        arf_pos_inf(sum.high);
    return sum;
}

} // namespace

Enclosure Enclosure::between(double from, double to, long bits) {
    Enclosure result{{}, {}, bits};
    arf_set_d(result.low, from);
    arf_set_d(result.high, to);
    return result;
}

Enclosure Enclosure::of(const Ball& ball, long bits) {
    if (arb_is_finite(ball) == 0) // Arb could not show that the function is defined there.
        return anything(bits).flagged({.pole = true});
    Enclosure result{{}, {}, bits};
    arb_get_lbound_arf(result.low, ball, bits);
    arb_get_ubound_arf(result.high, ball, bits);
    return result;
}

Ball Enclosure::ball() const {
    Ball result;
    if (isPoint())
        arb_set_arf(result, low);
    else if (isBounded())
        arb_set_interval_arf(result, low, high, bits + 8);
    else
        arb_zero_pm_inf(result);
    return result;
}

Interval Enclosure::inDoubles() const {
    return {arf_get_d(low, ARF_RND_FLOOR), arf_get_d(high, ARF_RND_CEIL)};
}

std::optional<long> Enclosure::whole() const {
    return isPoint() && arf_is_int(low) != 0 && arf_cmpabs_2exp_si(low, 30) < 0
               ? std::optional(static_cast<long>(arf_get_si(low, ARF_RND_NEAR)))
               : std::nullopt;
}

bool Enclosure::holdsAWholeNumber() const {
    Float above;
    arf_ceil(above, low);
    return !isEmpty && arf_cmp(above, high) <= 0;
}

Enclosure Enclosure::flagged(ContinuityFlags more) && {
    flags = flags | more;
    return std::move(*this);
}

Enclosure operator-(const Enclosure& a) {
    Enclosure result = blankFrom(a, a);
    arf_neg(result.low, a.high);
    arf_neg(result.high, a.low);
    return result;
}

Enclosure operator+(const Enclosure& a, const Enclosure& b) {
    Enclosure result = blankFrom(a, b);
    arf_add(result.low, a.low, b.low, result.bits, ARF_RND_FLOOR);
    arf_add(result.high, a.high, b.high, result.bits, ARF_RND_CEIL);
    return withoutNaN(std::move(result));
}

Enclosure operator-(const Enclosure& a, const Enclosure& b) {
    Enclosure result = blankFrom(a, b);
    arf_sub(result.low, a.low, b.high, result.bits, ARF_RND_FLOOR);
    arf_sub(result.high, a.high, b.low, result.bits, ARF_RND_CEIL);
    return withoutNaN(std::move(result));
}

Enclosure operator*(const Enclosure& a, const Enclosure& b) {
    const auto straddles = [](const Enclosure& x) { return arf_sgn(x.low) < 0 && arf_sgn(x.high) > 0; };
    if (straddles(a) && !straddles(b))
        return b * a;
    Enclosure result = blankFrom(a, b);
    if (straddles(a)) {
        Float other;
        multiplyEnds(result.low, a.low, b.high, result.bits, ARF_RND_FLOOR);
        multiplyEnds(other, a.high, b.low, result.bits, ARF_RND_FLOOR);
        arf_min(result.low, result.low, other);
        multiplyEnds(result.high, a.low, b.low, result.bits, ARF_RND_CEIL);
        multiplyEnds(other, a.high, b.high, result.bits, ARF_RND_CEIL);
        arf_max(result.high, result.high, other);
        return result;
    }
    const bool isPositive = arf_sgn(a.low) >= 0;
    const Float& forLow = isPositive ? b.low : b.high;
    const Float& forHigh = isPositive ? b.high : b.low;
    multiplyEnds(result.low, arf_sgn(forLow) >= 0 ? a.low : a.high, forLow, result.bits, ARF_RND_FLOOR);
    multiplyEnds(result.high, arf_sgn(forHigh) >= 0 ? a.high : a.low, forHigh, result.bits, ARF_RND_CEIL);
    return result;
}

Enclosure operator/(const Enclosure& a, const Enclosure& b) {
    if (a.isEmpty || b.isEmpty || b.isZero())
        return Enclosure::nowhere();
    if (arf_sgn(b.low) < 0 && arf_sgn(b.high) <= 0)
        return -a / -b;
    Enclosure result = blankFrom(a, b).flagged({.pole = b.sign() == 0});
    if (arf_sgn(b.low) < 0) {
        if (!a.isZero()) {
            arf_neg_inf(result.low);
            arf_pos_inf(result.high);
        }
        return result;
    }
    divideEnds(result.low, a.low, arf_sgn(a.low) >= 0 ? b.high : b.low, result.bits, ARF_RND_FLOOR);
    divideEnds(result.high, a.high, arf_sgn(a.high) >= 0 ? b.low : b.high, result.bits, ARF_RND_CEIL);
    return result;
}

Enclosure either(const Enclosure& a, const Enclosure& b) {
    if (a.isEmpty || b.isEmpty)
        return Enclosure(a.isEmpty ? b : a).flagged({.edge = true});
    Enclosure result = blankFrom(a, b);
    arf_min(result.low, a.low, b.low);
    arf_max(result.high, a.high, b.high);
    return result;
}

Enclosure sizeOf(const Enclosure& a) {
    if (a.isEmpty || arf_sgn(a.low) >= 0)
        return a;
    if (arf_sgn(a.high) <= 0)
        return -a;
    Enclosure result = either(a, -a);
    arf_zero(result.low);
    return result;
}

Enclosure wholePower(const Enclosure& a, long exponent) {
    if (a.isEmpty || exponent == 1)
        return a;
    if (exponent <= 0) {
        Enclosure one = Enclosure::of(1, a.bits).flagged(a.flags);
        return exponent == 0 ? one : one / wholePower(a, -exponent);
    }
    if (exponent % 2 == 0) {
        const Enclosure half = wholePower(sizeOf(a), exponent / 2);
        return half * half;
    }
    if (arf_sgn(a.low) >= 0 || arf_sgn(a.high) <= 0)
        return a * wholePower(a, exponent - 1);
    // An odd power is increasing, so each bound comes from its own side of 0.
    Enclosure left = a;
    Enclosure right = a;
    arf_zero(left.high);
    arf_zero(right.low);
    return either(wholePower(left, exponent), wholePower(right, exponent));
}

} // namespace rootlens
