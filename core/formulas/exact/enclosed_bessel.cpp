#include "core/formulas/exact/enclosed_special.h"
#include "core/numerics/cancellation.h"

#include <algorithm>

namespace rootlens {
namespace {

using special::Bessel;

/// The functions in doubles go up to order 1,000, and the second derivative needs two orders more.
constexpr double maxBesselOrder = 1002;

/// Whether Arb can evaluate a Bessel function quickly. The power series takes seconds when the argument and
/// the precision are both large. Once the argument exceeds the number of bits, Arb uses the fast asymptotic
/// series.
bool isAffordable(const Enclosure& u) {
    const double size = sizeOf(u).inDoubles().high;
    return u.bits <= 8000 ||
           (u.bits <= maxSpecialBits && (size <= 2000 || size > static_cast<double>(u.bits)));
}

/// For I and K the series is chosen here, because Arb's own choice may be to integrate numerically, for many
/// seconds.
void arbBessel(Bessel kind, acb_ptr out, acb_srcptr nu, acb_srcptr z, long bits) {
    const bool isAsymptotic = arf_cmpabs_ui(arb_midref(acb_realref(z)), static_cast<ulong>(bits / 2)) > 0;
    constexpr int unscaled = 0;
    switch (kind) {
    case Bessel::J: return acb_hypgeom_bessel_j(out, nu, z, bits);
    case Bessel::Y: return acb_hypgeom_bessel_y(out, nu, z, bits);
    case Bessel::I:
        return (isAsymptotic ? acb_hypgeom_bessel_i_asymp : acb_hypgeom_bessel_i_0f1)(out, nu, z, unscaled,
                                                                                      bits);
    case Bessel::K:
        return (isAsymptotic ? acb_hypgeom_bessel_k_asymp : acb_hypgeom_bessel_k_0f1)(out, nu, z, unscaled,
                                                                                      bits);
    }
}

Enclosure besselAt(Bessel kind, const Enclosure& order, const Enclosure& u) {
    const auto withExtraBits = [&](long extra) {
        throwIfCancelled();
        ComplexBall nu;
        ComplexBall z;
        ComplexBall value;
        acb_set_arb(nu, order.ball());
        acb_set_arb(z, u.ball());
        arbBessel(kind, value, nu, z, u.bits + extra);
        Ball real;
        acb_get_real(real, value);
        return real;
    };
    const long usual = std::min(u.bits + 32, 2000L);
    Ball value = withExtraBits(usual);
    // The power series loses up to three bits to cancellation for each unit of the argument.
    const auto cancelled = static_cast<long>(std::min(3 * sizeOf(u).inDoubles().high, 6000.0)) + 64;
    if (cancelled > usual && arb_rel_accuracy_bits(value) < u.bits / 2)
        value = withExtraBits(cancelled);
    return Enclosure::of(value, u.bits);
}

/// Bounds a Bessel function y for a positive argument. Arb's own radius grows like e^x, so y is bounded from
/// y and y′ at the left endpoint instead. With k = 1 + (1 + |ν|)/x and v = |y| + |y′|/k, Bessel's equation
/// gives |y″| ≤ k²v and v′ ≤ 2kv, and Grönwall's inequality then bounds v.
Enclosure besselFromLeftEnd(Bessel kind, const Enclosure& order, const Enclosure& u) {
    const Enclosure one = Enclosure::of(1, u.bits);
    const Enclosure start = u.lowerEnd();
    const Enclosure y = besselAt(kind, order, start);
    const Enclosure next = besselAt(kind, order + one, start);
    const Enclosure slope = order / start * y + (kind == Bessel::I ? next : -next); // DLMF 10.6.2 and 10.29.2
    const Enclosure run = u - start;
    const Enclosure reach = run * (one + (one + sizeOf(order)) / start);
    const Enclosure change = slope * run;
    const Enclosure remainder =
        (sizeOf(y) * reach + sizeOf(change)) * reach * enclosedExp(reach + reach) / (one + one);
    return y + change + either(remainder, -remainder);
}

/// Whether the function is monotone between 0 and the upper end of u (DLMF 10.21.3 and 10.37).
bool isMonotoneFromZero(Bessel kind, const Enclosure& order, const Enclosure& u) {
    constexpr double belowFirstZeroOfY = 0.89;
    if (kind == Bessel::K)
        return true;
    if (arf_sgn(order.low) < 0)
        return false;
    if (kind == Bessel::I || arf_cmp(u.high, order.low) <= 0)
        return true;
    return kind == Bessel::Y && arf_cmp_d(u.high, belowFirstZeroOfY) <= 0;
}

/// The limit as the argument falls to 0, where the function is monotone.
Enclosure limitAtZero(Bessel kind, const Enclosure& order) {
    if (kind == Bessel::Y || kind == Bessel::K)
        return Enclosure::of(kind == Bessel::K ? HUGE_VAL : -HUGE_VAL, order.bits).flagged({.edge = true});
    return Enclosure::between(0, order.sign() > 0 ? 0 : 1, order.bits).flagged({.jump = order.sign() == 0});
}

/// Bounds J or I of integer order, which is defined for every argument.
Enclosure entireBessel(Bessel kind, const Enclosure& order, const Enclosure& u) {
    if (u.sign() < 0) {
        const Enclosure mirrored = enclosedBessel(kind, order, -u);
        return order.whole().value_or(0) % 2 == 0 ? mirrored : -mirrored;
    }
    if (arf_cmp_d(sizeOf(u).high, 4) < 0)
        return besselAt(kind, order, u);
    return kind == Bessel::J ? Enclosure::between(-1, 1, u.bits) : Enclosure::anything(u.bits);
}

Enclosure besselWithinLimits(Bessel kind, const Enclosure& order, const Enclosure& u) {
    const bool isFirstKind = kind == Bessel::J || kind == Bessel::I;
    if (order.whole() && isFirstKind && (u.sign() <= 0 || !u.isBounded()))
        return entireBessel(kind, order, u);
    // For a negative argument, only J and I of integer order are defined.
    if (isFirstKind && arf_sgn(u.low) < 0 && order.holdsAWholeNumber())
        return Enclosure::anything(u.bits).flagged({.edge = true});
    if (u.sign() < 0 || (arf_sgn(u.high) <= 0 && !isFirstKind))
        return Enclosure::nowhere();
    if (u.isPoint() && u.sign() > 0)
        return besselAt(kind, order, u);
    if (u.isBounded() && isMonotoneFromZero(kind, order, u)) {
        const auto at = [&](const Enclosure& x) {
            return x.sign() > 0 ? besselAt(kind, order, x) : limitAtZero(kind, order);
        };
        return either(at(u.lowerEnd()), at(u.upperEnd())).flagged({.edge = arf_sgn(u.low) < 0});
    }
    if (u.sign() > 0 && u.isBounded())
        return besselFromLeftEnd(kind, order, u);
    return Enclosure::anything(u.bits).flagged({.edge = true});
}

} // namespace

Enclosure enclosedBessel(Bessel kind, const Enclosure& order, const Enclosure& u) {
    if (u.isEmpty || order.isEmpty)
        return Enclosure::nowhere();
    if (arf_cmp_d(sizeOf(order).high, maxBesselOrder) > 0 || !isAffordable(u))
        return Enclosure::undecided(u.bits);
    if (const long n = order.whole().value_or(0); n < 0) { // DLMF 10.4.1 and 10.27.1
        const Enclosure mirrored = enclosedBessel(kind, -order, u);
        return n % 2 != 0 && (kind == Bessel::J || kind == Bessel::Y) ? -mirrored : mirrored;
    }
    return besselWithinLimits(kind, order, u).flagged(u.flags | order.flags);
}

} // namespace rootlens
