#pragma once

#include "core/formulas/exact/enclosure.h"
#include "core/numerics/special/boost_functions.h"

namespace rootlens {

// The functions whose bounds over a wide interval need more than a call to Arb.

/// A call into Arb cannot be interrupted. With more bits than this, a special function could take over half a
/// second, so its bounds are left undecided. The limit is enough for the highest precision that RootLens
/// offers.
inline constexpr long maxSpecialBits = 36'000;

Enclosure enclosedPower(const Enclosure& base, const Enclosure& exponent);
/// Bounds on base^(p/q), where an odd root of a negative number is real.
Enclosure enclosedRationalPower(const Enclosure& base, const Enclosure& p, const Enclosure& q);
Enclosure enclosedLogGamma(const Enclosure& u);
Enclosure enclosedGamma(const Enclosure& u);
/// Bounds on n!/(n − r)!, divided by r! if `unordered`.
Enclosure enclosedArrangements(const Enclosure& n, const Enclosure& r, bool unordered);
Enclosure enclosedPolygamma(const Enclosure& order, const Enclosure& u);
Enclosure enclosedBessel(special::Bessel kind, const Enclosure& order, const Enclosure& u);
Enclosure enclosedExp(const Enclosure& u);
Enclosure enclosedLn(const Enclosure& u);

} // namespace rootlens
