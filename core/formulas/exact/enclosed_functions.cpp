#include "core/formulas/exact/enclosed_special.h"
#include "core/formulas/exact/monotone.h"
#include "core/formulas/exact/nearby_values.h"

#include <map>
#include <numbers>
#include <stdexcept>
#include <string>

namespace rootlens {
namespace {

using Arg = const Enclosure&;

Enclosure constant(double value, Arg like) {
    return Enclosure::of(value, like.bits);
}

Enclosure inverseOf(Arg u) {
    return constant(1, u) / u;
}

Enclosure sinusoidOf(BallFunction function, Arg u) {
    Enclosure range = Enclosure::between(-1, 1, u.bits).flagged(u.flags);
    if (u.isEmpty || !u.isBounded())
        return u.isEmpty ? u : range;
    Enclosure result = overBall(function, u);
    arf_max(result.low, result.low, range.low);
    arf_min(result.high, result.high, range.high);
    return result;
}

Enclosure sineOf(Arg u) {
    return sinusoidOf(sineFromNearby, u);
}

Enclosure cosineOf(Arg u) {
    return sinusoidOf(cosineFromNearby, u);
}

Enclosure squareRootOf(Arg u) {
    return Monotone{arb_sqrt, {0, HUGE_VAL}, 0, HUGE_VAL, true}(u);
}

Enclosure arcSineOf(Arg u) {
    return Monotone{arb_asin, {-1, 1}, -1.571, 1.571, true}(u);
}

Enclosure arcCosineOf(Arg u) {
    return Monotone{arb_acos, {-1, 1}, 3.142, 0, true}(u);
}

Enclosure arcTangentOf(Arg u) {
    return Monotone{.at = arb_atan, .first = -1.5707963267948968, .last = 1.5707963267948968}(u);
}

Enclosure sinhOf(Arg u) {
    return Monotone{arb_sinh}(u);
}

Enclosure coshOf(Arg u) {
    return Monotone{arb_cosh, {0, HUGE_VAL}, 1, HUGE_VAL, true}(sizeOf(u));
}

Enclosure tanhOf(Arg u) {
    return Monotone{.at = arb_tanh, .first = -1, .last = 1}(u);
}

Enclosure acoshOf(Arg u) {
    return Monotone{arb_acosh, {1, HUGE_VAL}, 0, HUGE_VAL, true}(u);
}

Enclosure atanhOf(Arg u) {
    return Monotone{arb_atanh, {-1, 1}}(u);
}

Enclosure erfcOf(Arg u) {
    return Monotone{.at = arb_hypgeom_erfc, .first = 2, .last = 0}(u);
}

/// 1/u, as the argument of a function whose domain is [−1, 1]. It is empty if |u| < 1 throughout.
Enclosure smallInverseOf(Arg u) {
    return !u.isEmpty && arf_cmp_d(sizeOf(u).high, 1) < 0 ? Enclosure::nowhere() : inverseOf(u);
}

/// Bounds a non-decreasing step function from its values at the endpoints.
Enclosure stepwise(void (*atEnd)(arf_ptr, arf_srcptr), Arg u) {
    Enclosure result = u;
    atEnd(result.low, u.low);
    atEnd(result.high, u.high);
    result.flags.jump = !result.isPoint();
    return result;
}

Enclosure floorOf(Arg u) {
    return stepwise(arf_floor, u);
}

Enclosure truncated(Arg u) {
    return stepwise([](arf_ptr out, arf_srcptr x) { arf_sgn(x) < 0 ? arf_ceil(out, x) : arf_floor(out, x); },
                    u);
}

/// Rounds to the nearest integer, with ties away from zero.
void roundToWhole(arf_ptr out, arf_srcptr x) {
    if (arf_is_int(x) != 0 || arf_is_inf(x) != 0)
        return arf_set(out, x);
    Float half;
    arf_set_d(half, 0.5 * arf_sgn(x));
    // This precision holds the integer part of the sum, which is all that is kept.
    arf_add(out, x, half, arf_bits(x) + 2, ARF_RND_DOWN);
    arf_sgn(x) < 0 ? arf_ceil(out, out) : arf_floor(out, out);
}

Enclosure signOf(Arg u) {
    return stepwise([](arf_ptr out, arf_srcptr x) { arf_set_si(out, arf_sgn(x)); }, u);
}

Enclosure truth(bool mayHold, bool mayFail, Arg a, Arg b) {
    if (a.isEmpty || b.isEmpty)
        return Enclosure::nowhere();
    return Enclosure::between(mayFail ? 0 : 1, mayHold ? 1 : 0, a.bits)
        .flagged(a.flags | b.flags | ContinuityFlags{.jump = mayHold && mayFail});
}

Enclosure isBelow(Arg a, Arg b) {
    return truth(arf_cmp(a.low, b.high) < 0, arf_cmp(a.high, b.low) >= 0, a, b);
}

Enclosure isEqual(Arg a, Arg b) {
    return truth((a - b).sign() == 0, !(a - b).isZero(), a, b);
}

Enclosure negation(Arg a) {
    return isEqual(a, constant(0, a));
}

Enclosure conditionalOf(Arg test, Arg yes, Arg no) {
    if (test.isEmpty)
        return test;
    if (test.sign() != 0)
        return Enclosure(yes).flagged(test.flags);
    if (test.isZero())
        return Enclosure(no).flagged(test.flags);
    return either(yes, no).flagged({.jump = true}).flagged(test.flags);
}

Enclosure minimumOf(Arg a, Arg b) {
    if (a.isEmpty || b.isEmpty)
        return Enclosure::nowhere();
    Enclosure result = either(a, b);
    arf_min(result.high, a.high, b.high);
    return result;
}

Enclosure angleOf(Arg y, Arg x) {
    if (x.isEmpty || y.isEmpty || x.sign() > 0)
        return arcTangentOf(y / x);
    const Enclosure pi = enclosedPi(y.bits);
    if (y.sign() != 0)
        return pi * constant(y.sign() / 2.0, y) - arcTangentOf(x / y);
    if (x.isZero() && y.isZero())
        return Enclosure(y).flagged(x.flags);
    return x.sign() < 0 && arf_sgn(y.low) >= 0
               ? pi + arcTangentOf(y / x)
               : either(-pi, pi).flagged(x.flags | y.flags | ContinuityFlags{.jump = true});
}

/// Bounds acot, which is π/2 at 0 and jumps there from −π/2.
Enclosure arcCotangentOf(Arg u) {
    if (u.isEmpty || u.sign() != 0)
        return arcTangentOf(inverseOf(u));
    const Enclosure quarterTurn = enclosedPi(u.bits) / constant(2, u);
    return arf_sgn(u.low) >= 0
               ? quarterTurn - arcTangentOf(u)
               : either(-quarterTurn, quarterTurn).flagged(u.flags | ContinuityFlags{.jump = true});
}

Enclosure moduloOf(Arg a, Arg b) {
    const Enclosure periods = floorOf(a / b);
    return periods.isPoint() || periods.isEmpty ? a - b * periods
                                                : either(b, constant(0, b)).flagged(periods.flags);
}

Enclosure logarithmOf(Arg u, Arg base) {
    return enclosedLn(u) / enclosedLn(base);
}

void scaledErfcAt(arb_ptr out, arb_srcptr x, slong bits) {
    Ball factor;
    arb_sqr(factor, x, 2 * bits);
    arb_exp(factor, factor, bits);
    arb_hypgeom_erfc(out, x, bits);
    arb_mul(out, out, factor, bits);
}

template <int Branch>
void lambertAt(arb_ptr out, arb_srcptr x, slong bits) {
    arb_lambertw(out, x, Branch, bits);
}

template <Enclosure (*Rule)(Arg)>
Enclosure asUnary(Arg u, Arg /*v*/, Arg /*w*/) {
    return Rule(u);
}

template <Enclosure (*Rule)(Arg, Arg)>
Enclosure asBinary(Arg u, Arg v, Arg /*w*/) {
    return Rule(u, v);
}

template <special::Bessel Kind>
Enclosure besselOf(Arg order, Arg u, Arg /*w*/) {
    return enclosedBessel(Kind, order, u);
}

const std::map<std::string_view, EnclosedFunction>& enclosedTable() {
    using enum special::Bessel;
    constexpr double branchPoint = -1 / std::numbers::e; // This double lies just outside the domain of W.
    // clang-format off
    static const std::map<std::string_view, EnclosedFunction> table{
        {"sin", asUnary<sineOf>},
        {"cos", asUnary<cosineOf>},
        {"tan", [](Arg u, Arg, Arg) { return sineOf(u) / cosineOf(u); }},
        {"cot", [](Arg u, Arg, Arg) { return cosineOf(u) / sineOf(u); }},
        {"sec", [](Arg u, Arg, Arg) { return inverseOf(cosineOf(u)); }},
        {"csc", [](Arg u, Arg, Arg) { return inverseOf(sineOf(u)); }},
        {"asin", asUnary<arcSineOf>},
        {"acos", asUnary<arcCosineOf>},
        {"atan", asUnary<arcTangentOf>},
        {"acot", asUnary<arcCotangentOf>},
        {"asec", [](Arg u, Arg, Arg) { return arcCosineOf(smallInverseOf(u)); }},
        {"acsc", [](Arg u, Arg, Arg) { return arcSineOf(smallInverseOf(u)); }},
        {"sinh", asUnary<sinhOf>},
        {"cosh", asUnary<coshOf>},
        {"tanh", asUnary<tanhOf>},
        {"coth", [](Arg u, Arg, Arg) { return inverseOf(tanhOf(u)); }},
        {"sech", [](Arg u, Arg, Arg) { return inverseOf(coshOf(u)); }},
        {"csch", [](Arg u, Arg, Arg) { return inverseOf(sinhOf(u)); }},
        {"asinh", [](Arg u, Arg, Arg) { return Monotone{arb_asinh}(u); }},
        {"acosh", asUnary<acoshOf>},
        {"atanh", asUnary<atanhOf>},
        {"acoth", [](Arg u, Arg, Arg) { return atanhOf(smallInverseOf(u)); }},
        {"asech", [](Arg u, Arg, Arg) { return acoshOf(inverseOf(u)); }},
        {"acsch", [](Arg u, Arg, Arg) { return Monotone{arb_asinh}(inverseOf(u)); }},
        {"exp", asUnary<enclosedExp>},
        {"expm1", [](Arg u, Arg, Arg) { return Monotone{.at = arb_expm1, .first = -1}(u); }},
        {"ln", asUnary<enclosedLn>},
        {"log10", [](Arg u, Arg, Arg) { return logarithmOf(u, constant(10, u)); }},
        {"log2", [](Arg u, Arg, Arg) { return logarithmOf(u, constant(2, u)); }},
        {"log1p", [](Arg u, Arg, Arg) { return Monotone{arb_log1p, {-1, HUGE_VAL}}(u); }},
        {"sqrt", asUnary<squareRootOf>},
        {"cbrt", [](Arg u, Arg, Arg) { return enclosedRationalPower(u, constant(1, u), constant(3, u)); }},
        {"abs", asUnary<sizeOf>},
        {"sign", asUnary<signOf>},
        {"floor", asUnary<floorOf>},
        {"ceil", [](Arg u, Arg, Arg) { return -floorOf(-u); }},
        {"round", [](Arg u, Arg, Arg) { return stepwise(roundToWhole, u); }},
        {"trunc", asUnary<truncated>},
        {"erf", [](Arg u, Arg, Arg) { return Monotone{.at = arb_hypgeom_erf, .first = -1, .last = 1}(u); }},
        {"erfc", asUnary<erfcOf>},
        {"gamma", asUnary<enclosedGamma>},
        {"factorial", [](Arg u, Arg, Arg) { return enclosedGamma(u + constant(1, u)); }},
        {"radians", [](Arg u, Arg, Arg) { return u * enclosedPi(u.bits) / constant(180, u); }},
        {"degrees", [](Arg u, Arg, Arg) { return u * constant(180, u) / enclosedPi(u.bits); }},
        {"pow", asBinary<enclosedPower>},
        {"root", [](Arg u, Arg n, Arg) { return enclosedRationalPower(u, constant(1, u), n); }},
        {"ratpow", enclosedRationalPower},
        {"logbase", asBinary<logarithmOf>},
        {"atan2", asBinary<angleOf>},
        {"hypot", [](Arg u, Arg v, Arg) { return squareRootOf(wholePower(u, 2) + wholePower(v, 2)); }},
        {"mod", asBinary<moduloOf>},
        {"ncr", [](Arg n, Arg r, Arg) { return enclosedArrangements(n, r, true); }},
        {"npr", [](Arg n, Arg r, Arg) { return enclosedArrangements(n, r, false); }},
        {"min", asBinary<minimumOf>},
        {"max", [](Arg u, Arg v, Arg) { return -minimumOf(-u, -v); }},
        {"if", conditionalOf},
        {"lt", asBinary<isBelow>},
        {"le", [](Arg u, Arg v, Arg) { return negation(isBelow(v, u)); }},
        {"gt", [](Arg u, Arg v, Arg) { return isBelow(v, u); }},
        {"ge", [](Arg u, Arg v, Arg) { return negation(isBelow(u, v)); }},
        {"eq", asBinary<isEqual>},
        {"ne", [](Arg u, Arg v, Arg) { return negation(isEqual(u, v)); }},
        {"and", [](Arg u, Arg v, Arg) { return conditionalOf(u, negation(negation(v)), constant(0, u)); }},
        {"or", [](Arg u, Arg v, Arg) { return conditionalOf(u, constant(1, u), negation(negation(v))); }},
        {"besselj", besselOf<J>},
        {"bessely", besselOf<Y>},
        {"besseli", besselOf<I>},
        {"besselk", besselOf<K>},
        {"normcdf", [](Arg u, Arg, Arg) { return erfcOf(-u / squareRootOf(constant(2, u))) / constant(2, u); }},
        {"normpdf", [](Arg u, Arg, Arg) {
             return enclosedExp(wholePower(u, 2) / constant(-2, u)) / squareRootOf(constant(2, u) * enclosedPi(u.bits)); }},
        {"norminv", [](Arg u, Arg, Arg) {
             return -squareRootOf(constant(2, u)) * Monotone{arb_hypgeom_erfcinv, {0, 2}, HUGE_VAL, -HUGE_VAL}(u + u); }},
        {"erfinv", [](Arg u, Arg, Arg) { return Monotone{arb_hypgeom_erfinv, {-1, 1}}(u); }},
        {"erfcx", [](Arg u, Arg, Arg) { return Monotone{.at = scaledErfcAt, .first = HUGE_VAL, .last = 0}(u); }},
        {"lambertw", [](Arg u, Arg, Arg) { return Monotone{lambertAt<0>, {branchPoint, HUGE_VAL}, -1}(u); }},
        {"lambertwm", [](Arg u, Arg, Arg) { return Monotone{lambertAt<1>, {branchPoint, 0}, -1, -HUGE_VAL}(u); }},
        {"lgamma", asUnary<enclosedLogGamma>},
        {"polygamma", asBinary<enclosedPolygamma>},
    };
    // clang-format on
    return table;
}

} // namespace

EnclosedFunction enclosedFunction(const Function& function) {
    const auto found = enclosedTable().find(function.name);
    if (found == enclosedTable().end())
        throw std::logic_error("no bounds are known for " + std::string(function.name));
    return found->second;
}

} // namespace rootlens
