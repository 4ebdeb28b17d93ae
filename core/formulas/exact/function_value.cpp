// Evaluates functions and constants at the current precision. Each result is the exact value, rounded once.
#include "core/formulas/exact/exact_formula.h"
#include "core/formulas/exact/tree_encloser.h"
#include "core/numerics/floats.h"
#include "core/numerics/mpfr_value.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

/// The most bits that are spent on one value.
long maxBitsTried() {
    return workingBits() + std::min(3 * workingBits(), 3000L) + 1000;
}

/// Raises the precision until the bounds fix every bit of the current arithmetic, up to maxBitsTried().
template <typename Enclose>
Enclosure tightBounds(const Enclose& enclose) {
    const long wanted = workingBits() + 4;
    long bits = wanted + 16;
    Enclosure value = enclose(bits);
    while (!value.isEmpty && !value.isPoint() && !value.flags.limit &&
           arb_rel_accuracy_bits(value.ball()) < wanted && bits < maxBitsTried()) {
        bits = std::min(2 * bits, maxBitsTried());
        if (Enclosure tighter = enclose(bits); !tighter.flags.limit)
            value = std::move(tighter);
    }
    return value;
}

BigFloat numberWithin(const Enclosure& value) {
    if (value.isEmpty || !value.isBounded())
        return value.sign() * infinity;
    if (value.isPoint() || value.sign() != 0)
        return bigFloatFrom(value.low);
    // The bounds contain 0. Either the value is zero to every digit tried, or it is unknown, like sin of a
    // huge number.
    return arf_cmpabs_2exp_si(sizeOf(value).high, -workingBits()) < 0 ? 0 : notANumber;
}

/// Bounds on the number that a BigFloat stands for. A decimal is stored only as a nearby binary number.
Enclosure intendedValue(const BigFloat& x, long bits) {
    const Precision precision = PrecisionScope::current()->precision;
    return precision.isDecimal() && isfinite(x)
               ? enclosedDecimal(x.scientific(3 * precision.digits + 14), bits)
               : enclosureOf(x, x, bits);
}

/// The rounding boundary next to the value, if the value is too close to it to tell on which side it lies.
std::optional<Enclosure> roundingBoundaryAt(const Enclosure& value, long bits) {
    const auto [digits, rounding] = PrecisionScope::current()->precision;
    if (value.isPoint() || value.sign() == 0 || !value.isBounded())
        return std::nullopt;
    if (!PrecisionScope::current()->precision.isDecimal()) {
        Enclosure nearest{{}, {}, bits};
        arf_set_round(nearest.low, value.low, workingBits(), ARF_RND_NEAR);
        nearest.high = nearest.low;
        return rounding == Rounding::Chop && (value - nearest).sign() == 0 ? std::optional(nearest)
                                                                           : std::nullopt;
    }
    const std::string text = bigFloatFrom(value.low).scientific(2 * digits + 5);
    const std::string beyond =
        text.substr(text.find('.') + static_cast<std::size_t>(digits), static_cast<std::size_t>(digits) + 5);
    const bool isOnBoundary = beyond[0] == (rounding == Rounding::Chop ? '0' : '5') &&
                              beyond.find_first_not_of('0', 1) == std::string::npos;
    return isOnBoundary ? std::optional(enclosedDecimal(text, bits)) : std::nullopt;
}

/// A number that rounds as the exact value does. log₁₀ 1000 lies on the boundary and must chop to 3, while
/// tanh 15 lies just below it and must chop to 0.999. If the bounds still contain the boundary, the value is
/// taken to equal it.
BigFloat besideBoundary(const Enclosure& boundary, const Enclosure& value) {
    const Precision precision = PrecisionScope::current()->precision;
    Enclosure nudge = sizeOf(boundary).lowerEnd();
    arf_mul_2exp_si(nudge.low, nudge.low,
                    precision.isDecimal() ? -(2L * precision.digits + 3) * 10 / 3 : -workingBits() - 8);
    nudge.high = nudge.low;
    if (!value.isEmpty && arf_cmp(value.high, boundary.low) <= 0 && arf_cmp(value.low, boundary.low) < 0)
        return bigFloatFrom((boundary - nudge).low);
    if (!value.isEmpty && arf_cmp(value.low, boundary.high) >= 0 && arf_cmp(value.high, boundary.high) > 0)
        return bigFloatFrom((boundary + nudge).low);
    return bigFloatFrom(boundary.low);
}

/// Stored in binary, 0.3 is not quite three times 0.1, so the remainder is computed in longer decimals.
BigFloat remainderOf(const BigFloat& a, const BigFloat& b) {
    const Precision precision = PrecisionScope::current()->precision;
    if (!precision.isDecimal())
        return a - b * floor(a / b);
    const PrecisionScope longer({30});
    const BigFloat dividend = BigFloat::read(a.scientific(precision.digits + 4)).value_or(a);
    const BigFloat divisor = BigFloat::read(b.scientific(precision.digits + 4)).value_or(b);
    return dividend - divisor * floor(dividend / divisor);
}

BigFloat trueValue(const Function& function, const std::array<BigFloat, 3>& arguments) {
    if (function.name == "mod")
        return remainderOf(arguments[0], arguments[1]);
    const EnclosedFunction enclosed = enclosedFunction(function);
    const auto enclose = [&](long bits) {
        const auto held = [&](std::size_t i) { return enclosureOf(arguments.at(i), arguments.at(i), bits); };
        return enclosed(held(0), held(1), held(2));
    };
    const Enclosure value = tightBounds(enclose);
    if (constexpr long fewBits = 64; value.flags.limit && !enclose(fewBits).flags.limit)
        throw TooManyDigits(
            tr("RootLens cannot compute %1 here to as many digits as this run needs. Use at most 2,000 "
               "digits, or choose a method that does not need the derivative of this function.",
               function.name));
    const long bits = maxBitsTried();
    const auto boundary = roundingBoundaryAt(value, bits + 64);
    if (!boundary)
        return numberWithin(value);
    const auto& [a, b, c] = arguments;
    return besideBoundary(*boundary,
                          enclosed(intendedValue(a, bits), intendedValue(b, bits), intendedValue(c, bits)));
}

} // namespace

BigFloat generic::Elementary<BigFloat>::literal(const Node& node) {
    if (node.kind == Node::Kind::Constant && !node.name.empty())
        return rounded(numberWithin(tightBounds([&](long bits) { return enclosedLiteral(node, bits); })));
    if (std::abs(node.value) < 100 && node.digits.size() < 3 && node.value == std::floor(node.value))
        return node.value;
    return BigFloat::read(node.digits.empty() ? shortest(node.value) : node.digits).value_or(node.value);
}

BigFloat generic::Elementary<BigFloat>::apply(const Function& function,
                                              const std::array<BigFloat, 3>& arguments) {
    const auto& [a, b, c] = arguments;
    if (function.name == "pow" && mpfr_integer_p(mpfrOf(b)) != 0)
        return pow(a, b);
    if (function.name == "sqrt")
        return sqrt(a);
    const BigFloat exact = trueValue(function, arguments);
    if (function.arity() == 1)
        return rounded(exact, function.name, {a});
    return function.arity() == 2 ? rounded(exact, function.name, {a, b})
                                 : rounded(exact, function.name, {a, b, c});
}

} // namespace rootlens
