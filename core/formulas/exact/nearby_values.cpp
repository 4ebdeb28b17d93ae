#include "core/formulas/exact/nearby_values.h"

#include "core/numerics/big_float.h"

#include <utility>

namespace rootlens {

/// The value of exp, or the values of sin and cos, at one argument.
struct CachedValues {
    Ball x;
    Ball first;
    Ball second;
    slong bits = 0;
};

struct NearbyValues {
    CachedValues sinCos;
    CachedValues exponential;
};

namespace {

constexpr slong worthwhileBits = 600;
constexpr slong spareBits = 128;

/// Updates the cached values to the argument x. `evaluate` computes the functions directly, and `add` applies
/// the addition formula.
template <typename Evaluate, typename Add>
void moveTo(CachedValues& known, arb_srcptr x, slong bits, const Evaluate& evaluate, const Add& add) {
    const bool isReusable = known.bits >= bits && known.bits < 2 * bits &&
                            mag_cmp_2exp_si(arb_radref(static_cast<arb_srcptr>(known.first)), -bits - 8) < 0;
    if (isReusable && arb_equal(known.x, x) != 0)
        return;
    CachedValues step;
    arb_sub(step.x, x, known.x, bits + spareBits);
    if (isReusable && arf_cmpabs_2exp_si(arb_midref(static_cast<arb_srcptr>(step.x)), -4) < 0) {
        evaluate(step, known.bits);
        add(known, step);
        arb_set(known.x, x);
    } else {
        known.bits = bits + spareBits;
        arb_set(known.x, x);
        evaluate(known, known.bits);
    }
}

NearbyValues& cacheOfScope() {
    std::shared_ptr<NearbyValues>& cache = PrecisionScope::current()->outermost().nearbyValues;
    if (!cache)
        cache = std::make_shared<NearbyValues>();
    return *cache;
}

const CachedValues& sinCosAt(arb_srcptr x, slong bits) {
    CachedValues& known = cacheOfScope().sinCos;
    moveTo(
        known, x, bits,
        [](CachedValues& at, slong precisionBits) { arb_sin_cos(at.first, at.second, at.x, precisionBits); },
        [](CachedValues& at, const CachedValues& step) {
            Ball sine;
            arb_mul(sine, at.first, step.second, at.bits);
            arb_addmul(sine, at.second, step.first, at.bits);
            arb_mul(at.second, at.second, step.second, at.bits);
            arb_submul(at.second, at.first, step.first, at.bits);
            at.first = std::move(sine);
        });
    return known;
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
    CachedValues& known = cacheOfScope().exponential;
    moveTo(
        known, x, bits, [](CachedValues& at, slong precisionBits) { arb_exp(at.first, at.x, precisionBits); },
        [](CachedValues& at, const CachedValues& step) { arb_mul(at.first, at.first, step.first, at.bits); });
    arb_set_round(out, known.first, bits);
}

void sineFromNearby(arb_ptr out, arb_srcptr x, slong bits) {
    isWorthwhile(x, bits) ? arb_set_round(out, sinCosAt(x, bits).first, bits) : arb_sin(out, x, bits);
}

void cosineFromNearby(arb_ptr out, arb_srcptr x, slong bits) {
    isWorthwhile(x, bits) ? arb_set_round(out, sinCosAt(x, bits).second, bits) : arb_cos(out, x, bits);
}

} // namespace rootlens
