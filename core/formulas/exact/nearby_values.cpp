#include "core/formulas/exact/nearby_values.h"

#include "core/numerics/big_float.h"

#include <utility>

namespace rootlens {

/// The value of exp, or the values of sin and cos, at one argument.
struct CachedValues {
    Ball x;
    Ball value; ///< exp x, or sin x.
    Ball cosine;
    slong bits = 0;
};

/// The values at the latest argument, and those of the step that led to it.
struct CachedPath {
    CachedValues known;
    CachedValues step;
};

struct NearbyValues {
    CachedPath sinCos;
    CachedPath exponential;
};

namespace {

constexpr slong worthwhileBits = 600;
constexpr slong spareBits = 64;

struct Exponential {
    static void evaluate(CachedValues& at, slong bits) { arb_exp(at.value, at.x, bits); }
    static void add(CachedValues& at, const CachedValues& step) {
        arb_mul(at.value, at.value, step.value, at.bits);
    }
    static void negate(CachedValues& at, slong bits) { arb_inv(at.value, at.value, bits); }
};

struct SineAndCosine {
    static void evaluate(CachedValues& at, slong bits) { arb_sin_cos(at.value, at.cosine, at.x, bits); }
    static void add(CachedValues& at, const CachedValues& step) {
        Ball sine;
        arb_mul(sine, at.value, step.cosine, at.bits);
        arb_addmul(sine, at.cosine, step.value, at.bits);
        arb_mul(at.cosine, at.cosine, step.cosine, at.bits);
        arb_submul(at.cosine, at.value, step.value, at.bits);
        at.value = std::move(sine);
    }
    static void negate(CachedValues& at, slong /*bits*/) { arb_neg(at.value, at.value); }
};

/// The three-point method asks for the values at c, c − δ and c + δ in turn. If x is the third of these, this
/// reaches it by taking the second's step backward twice, which needs no new series.
template <typename Functions>
void crossOver(CachedPath& path, arb_srcptr x) {
    auto& [known, step] = path;
    Ball opposite;
    Ball gap;
    arb_mul_2exp_si(opposite, step.x, 1);
    arb_sub(opposite, known.x, opposite, known.bits + spareBits);
    arb_sub(gap, x, opposite, known.bits);
    // The gap must be no more than rounding error. For a very short step, the series is quick anyway.
    if (step.bits != known.bits || arb_is_exact(opposite) == 0 ||
        arf_cmpabs_2exp_si(arb_midref(static_cast<arb_srcptr>(gap)), -known.bits / 2) > 0 ||
        arf_cmpabs_2exp_si(arb_midref(static_cast<arb_srcptr>(step.x)), -known.bits / 8) < 0)
        return;
    Functions::negate(step, known.bits);
    Functions::add(known, step);
    Functions::add(known, step);
    known.x = std::move(opposite);
    step.bits = 0;
}

/// Updates the cached values to the argument x, by the addition formula if x is near.
template <typename Functions>
const CachedValues& moveTo(CachedPath& path, arb_srcptr x, slong bits) {
    auto& [known, step] = path;
    const bool isReusable = known.bits >= bits && known.bits < 2 * bits &&
                            mag_cmp_2exp_si(arb_radref(static_cast<arb_srcptr>(known.value)), -bits - 8) < 0;
    if (isReusable && arb_equal(known.x, x) == 0)
        crossOver<Functions>(path, x);
    if (isReusable && arb_equal(known.x, x) != 0)
        return known;
    arb_sub(step.x, x, known.x, bits + spareBits);
    arb_set(known.x, x);
    if (isReusable && arf_cmpabs_2exp_si(arb_midref(static_cast<arb_srcptr>(step.x)), -3) < 0) {
        step.bits = known.bits;
        Functions::evaluate(step, known.bits);
        Functions::add(known, step);
    } else {
        step.bits = 0;
        known.bits = bits + spareBits;
        Functions::evaluate(known, known.bits);
    }
    return known;
}

NearbyValues& cacheOfScope() {
    std::shared_ptr<NearbyValues>& cache = PrecisionScope::current()->outermost().nearbyValues;
    if (!cache)
        cache = std::make_shared<NearbyValues>();
    return *cache;
}

const CachedValues& sinCosAt(arb_srcptr x, slong bits) {
    return moveTo<SineAndCosine>(cacheOfScope().sinCos, x, bits);
}

bool isWorthwhile(arb_srcptr x, slong bits) {
    // Near 0 a value is small, and the addition formula would lose it to cancellation.
    return bits >= worthwhileBits && PrecisionScope::current() != nullptr && arb_is_exact(x) != 0 &&
           arf_cmpabs_2exp_si(arb_midref(x), 5) < 0 && arf_cmpabs_2exp_si(arb_midref(x), -8) > 0;
}

} // namespace

void expFromNearby(arb_ptr out, arb_srcptr x, slong bits) {
    if (!isWorthwhile(x, bits))
        return arb_exp(out, x, bits);
    arb_set_round(out, moveTo<Exponential>(cacheOfScope().exponential, x, bits).value, bits);
}

void sineFromNearby(arb_ptr out, arb_srcptr x, slong bits) {
    isWorthwhile(x, bits) ? arb_set_round(out, sinCosAt(x, bits).value, bits) : arb_sin(out, x, bits);
}

void cosineFromNearby(arb_ptr out, arb_srcptr x, slong bits) {
    isWorthwhile(x, bits) ? arb_set_round(out, sinCosAt(x, bits).cosine, bits) : arb_cos(out, x, bits);
}

} // namespace rootlens
