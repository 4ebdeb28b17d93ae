#include "core/formulas/exact/monotone.h"

#include "core/numerics/cancellation.h"

#include <cmath>

namespace rootlens {

Enclosure overBall(BallFunction function, const Enclosure& u) {
    if (u.isEmpty)
        return u;
    throwIfCancelled();
    Ball value;
    function(value, u.ball(), u.bits);
    return Enclosure::of(value, u.bits).flagged(u.flags);
}

Enclosure enclosedPi(long bits) {
    Ball pi;
    arb_const_pi(pi, bits);
    return Enclosure::of(pi, bits);
}

Enclosure Monotone::operator()(const Enclosure& u) const {
    const int strict = hasEnds ? 0 : 1;
    if (u.isEmpty || (std::isfinite(domain.low) && arf_cmp_d(u.high, domain.low) < strict) ||
        (std::isfinite(domain.high) && arf_cmp_d(u.low, domain.high) > -strict))
        return Enclosure::nowhere();
    const auto atEnd = [&](const Float& end, double edge, double limit, int side) {
        const int beyond = side * arf_cmp_d(end, edge);
        Enclosure point{end, end, u.bits};
        if (beyond > 0)
            point = Enclosure::of(edge, u.bits);
        const ContinuityFlags outside{.edge = std::isfinite(edge) && beyond >= 1 - strict};
        if (beyond >= 0 && !(hasEnds && std::isfinite(edge)))
            return Enclosure::of(limit, u.bits).flagged(outside);
        Enclosure value = overBall(at, point);
        // The point is too large for Arb, or too near an end of the domain that is not exactly a double.
        return value.isBounded() ? std::move(value).flagged(outside)
                                 : Enclosure::between(std::min(first, last), std::max(first, last), u.bits)
                                       .flagged({.edge = std::isfinite(domain.low)});
    };
    Enclosure result = atEnd(u.low, domain.low, first, -1);
    if (!u.isPoint())
        result = either(result, atEnd(u.high, domain.high, last, 1));
    const Enclosure range = Enclosure::between(std::min(first, last), std::max(first, last), u.bits);
    arf_max(result.low, result.low, range.low);
    arf_min(result.high, result.high, range.high);
    return std::move(result).flagged(u.flags);
}

} // namespace rootlens
