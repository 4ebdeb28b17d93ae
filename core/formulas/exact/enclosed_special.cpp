#include "core/formulas/exact/enclosed_special.h"

#include "core/formulas/exact/monotone.h"
#include "core/formulas/exact/nearby_values.h"
#include "core/numerics/cancellation.h"

#include <numeric>

namespace rootlens {
namespace {

/// polygamma() in doubles goes up to order 100, and the second derivative needs two orders more.
constexpr long maxPolygammaOrder = 102;
constexpr long maxDigammaBits = 24'000;
/// From order 1 on, Arb sums a Hurwitz zeta function, which is slower than the other special functions. For a
/// negative argument it also adds one term for each integer between the argument and 0.
constexpr long maxZetaBits = 14'000;
constexpr double minZetaArgument = -1000;

/// The non-negative part of an enclosure.
Enclosure nonNegativePart(Enclosure u) {
    if (u.isEmpty || arf_sgn(u.high) < 0)
        return Enclosure::nowhere();
    if (arf_sgn(u.low) < 0)
        arf_zero(u.low);
    return u;
}

/// Bounds a power whose base is non-negative.
Enclosure positivePower(const Enclosure& base, const Enclosure& exponent) {
    if (base.isEmpty || (base.isZero() && exponent.sign() < 0))
        return Enclosure::nowhere();
    const ContinuityFlags flags =
        base.flags | exponent.flags | ContinuityFlags{.pole = base.sign() == 0 && exponent.sign() <= 0};
    if (base.isZero())
        return Enclosure::between(0, exponent.sign() > 0 ? 0 : 1, base.bits).flagged(flags);
    Enclosure result = enclosedExp(exponent * enclosedLn(base));
    result.flags = flags;
    return result;
}

/// Bounds a power whose base may be negative. It is then real only for some exponents, with either sign.
Enclosure powerOfBothSides(const Enclosure& base, const Enclosure& exponent, bool mayBeReal) {
    Enclosure right = positivePower(nonNegativePart(base), exponent);
    if (arf_sgn(base.low) >= 0)
        return right;
    const Enclosure left = mayBeReal ? positivePower(nonNegativePart(-base), exponent) : Enclosure::nowhere();
    return either(right, either(left, -left)).flagged({.edge = true});
}

Enclosure reciprocalGamma(const Enclosure& u) {
    return u.bits > maxSpecialBits ? Enclosure::undecided(u.bits) : overBall(arb_rgamma, u);
}

Enclosure polygammaOverBall(long order, const Enclosure& u) {
    throwIfCancelled();
    ComplexBall s;
    ComplexBall z;
    acb_set_si(s, order);
    acb_set_arb(z, u.ball());
    acb_polygamma(z, s, z, u.bits);
    Ball value;
    acb_get_real(value, z);
    return Enclosure::of(value, u.bits);
}

Enclosure polygammaOfOrder(long order, const Enclosure& u) {
    if (u.bits > (order == 0 ? maxDigammaBits : maxZetaBits))
        return Enclosure::undecided(u.bits);
    if (u.sign() > 0 && u.isBounded() && !u.isPoint()) // Polygamma is monotone for u > 0.
        return either(polygammaOverBall(order, u.lowerEnd()), polygammaOverBall(order, u.upperEnd()));
    if (!u.isBounded() || (u.sign() <= 0 && u.holdsAWholeNumber()))
        return Enclosure::anything(u.bits).flagged({.pole = true});
    if (order == 1 && u.sign() < 0) // The reflection formula, DLMF 5.15.6.
        return wholePower(enclosedPi(u.bits) / overBall(arb_sin_pi, u), 2) -
               polygammaOfOrder(1, Enclosure::of(1, u.bits) - u);
    if (order > 0 && arf_cmp_d(u.low, minZetaArgument) < 0)
        return Enclosure::undecided(u.bits);
    return polygammaOverBall(order, u);
}

/// Whether u is exactly 0 or a negative whole number, where the gamma function has a pole.
bool isPoleOfGamma(const Enclosure& u) {
    return u.isPoint() && u.isBounded() && u.sign() <= 0 && u.holdsAWholeNumber();
}

} // namespace

Enclosure enclosedExp(const Enclosure& u) {
    return Monotone{.at = expFromNearby, .first = 0}(u);
}

Enclosure enclosedLn(const Enclosure& u) {
    return Monotone{arb_log, {0, HUGE_VAL}}(u);
}

Enclosure enclosedPower(const Enclosure& base, const Enclosure& exponent) {
    if (base.isEmpty || exponent.isEmpty)
        return Enclosure::nowhere();
    if (const auto whole = exponent.whole())
        return wholePower(base, *whole).flagged(exponent.flags);
    return powerOfBothSides(base, exponent, exponent.holdsAWholeNumber());
}

Enclosure enclosedRationalPower(const Enclosure& base, const Enclosure& p, const Enclosure& q) {
    const Enclosure exponent = p / q;
    if (base.isEmpty || exponent.isEmpty)
        return Enclosure::nowhere();
    const auto top = p.whole();
    const auto bottom = q.whole();
    if (exponent.whole() || !top || !bottom)
        return exponent.whole() ? enclosedPower(base, exponent)
                                : powerOfBothSides(base, exponent,
                                                   exponent.holdsAWholeNumber() ||
                                                       (p.holdsAWholeNumber() && q.holdsAWholeNumber()));
    const long common = std::gcd(*top, *bottom);
    if (*bottom / common % 2 == 0)
        return powerOfBothSides(base, exponent, false);
    if (*top / common % 2 == 0)
        return positivePower(sizeOf(base), exponent);
    if (base.sign() != 0)
        return base.sign() > 0 ? positivePower(base, exponent) : -positivePower(-base, exponent);
    return either(positivePower(nonNegativePart(base), exponent),
                  -positivePower(nonNegativePart(-base), exponent));
}

Enclosure enclosedGamma(const Enclosure& u) {
    if (u.isEmpty || isPoleOfGamma(u))
        return Enclosure::nowhere();
    if (arf_cmp_d(u.low, 1.47) > 0 && u.bits <= maxSpecialBits) // Γ increases from its minimum at 1.4616.
        return Monotone{arb_gamma, {1.47, HUGE_VAL}, 0.88}(u);
    return Enclosure::of(1, u.bits) / reciprocalGamma(u);
}

Enclosure enclosedLogGamma(const Enclosure& u) {
    if (!u.isEmpty && arf_cmp_d(u.low, 1.47) > 0 && u.bits <= maxSpecialBits)
        return Monotone{arb_lgamma, {1.47, HUGE_VAL}, -0.13}(u);
    return enclosedLn(sizeOf(enclosedGamma(u)));
}

Enclosure enclosedArrangements(const Enclosure& n, const Enclosure& r, bool unordered) {
    const Enclosure one = Enclosure::of(1, n.bits);
    if (n.isEmpty || r.isEmpty)
        return Enclosure::nowhere();
    Enclosure ordered = Enclosure(one).flagged(n.flags | r.flags);
    if (const long count = r.whole().value_or(-1); count >= 0 && count <= 170) {
        for (long i = 0; i < count; ++i)
            ordered = ordered * (n - Enclosure::of(static_cast<double>(i), n.bits));
    } else if (arf_sgn(n.low) < 0 && n.holdsAWholeNumber() && r.holdsAWholeNumber()) {
        // Where n is a negative integer, the result is defined only for integer r.
        return Enclosure::anything(n.bits).flagged(n.flags | r.flags |
                                                   ContinuityFlags{.pole = true, .edge = true});
    } else {
        ordered = enclosedGamma(n + one) * reciprocalGamma(n - r + one);
    }
    if (!unordered)
        return ordered;
    return arf_sgn(r.low) >= 0 ? ordered / enclosedGamma(r + one) : ordered * reciprocalGamma(r + one);
}

Enclosure enclosedPolygamma(const Enclosure& order, const Enclosure& u) {
    if (u.isEmpty || !order.holdsAWholeNumber() || order.sign() < 0 || isPoleOfGamma(u))
        return Enclosure::nowhere();
    if (arf_cmp_si(order.high, maxPolygammaOrder) > 0)
        return Enclosure::undecided(u.bits);
    const auto n = order.whole();
    return (n ? polygammaOfOrder(*n, u) : Enclosure::anything(u.bits).flagged({.edge = true}))
        .flagged(u.flags | order.flags);
}

} // namespace rootlens
