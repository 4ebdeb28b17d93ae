#include "core/formulas/exact/tree_encloser.h"

#include "core/formulas/exact/enclosed_special.h"
#include "core/formulas/exact/monotone.h"
#include "core/numerics/cancellation.h"
#include "core/numerics/mpfr_value.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace rootlens {

Enclosure enclosedLiteral(const Node& node, long bits) {
    if (!std::isfinite(node.value))
        return Enclosure::nowhere();
    if (node.kind == Node::Kind::Constant && (node.name == "pi" || node.name == "e"))
        return node.name == "pi" ? enclosedPi(bits) : enclosedExp(Enclosure::of(1, bits));
    if (node.digits.size() < 16 && std::abs(node.value) < 1e15 && node.value == std::floor(node.value))
        return Enclosure::of(node.value, bits);
    return enclosedDecimal(node.digits.empty() ? shortest(node.value) : node.digits, bits);
}

Enclosure enclosedDecimal(const std::string& text, long bits) {
    Enclosure result{{}, {}, bits};
    MpfrValue end(bits);
    mpfr_set_str(&end.value, text.c_str(), 10, MPFR_RNDD);
    arf_set_mpfr(result.low, &end.value);
    mpfr_set_str(&end.value, text.c_str(), 10, MPFR_RNDU);
    arf_set_mpfr(result.high, &end.value);
    return result;
}

Enclosure EnclosureRules::literal(const Node& node) const {
    return enclosedLiteral(node, bits);
}

Enclosure EnclosureRules::apply(const Function& function, const Enclosure& a, const Enclosure& b,
                                const Enclosure& c) {
    EnclosedFunction& enclosed = functions[&function];
    if (enclosed == nullptr)
        enclosed = enclosedFunction(function);
    return enclosed(a, b, c);
}

bool TreeEncloser::metIndeterminateForm() const {
    const auto isSmall = [](const Enclosure& y) { return y.isBounded() && y.sign() == 0; };
    return std::ranges::any_of(varying, [&](NodeIndex index) {
        const Node& node = tree[index];
        const Enclosure& a = values[node.children[0]];
        const Enclosure& b = values[node.children[1]];
        const bool bothInfinite = !a.isBounded() && !b.isBounded();
        switch (node.kind) {
        case Node::Kind::Add:
        case Node::Kind::Subtract: return bothInfinite;
        case Node::Kind::Multiply: return (isSmall(a) && !b.isBounded()) || (isSmall(b) && !a.isBounded());
        case Node::Kind::Divide: return bothInfinite || (isSmall(a) && isSmall(b));
        case Node::Kind::Call: return node.function->profile != Profile::Plain && !a.isBounded();
        default: return false;
        }
    });
}

BigFloat bigFloatFrom(const Float& x) {
    constexpr long farthest = 1L << 28;
    if (arf_is_special(x) == 0 &&
        (arf_cmpabs_2exp_si(x, farthest) > 0 || arf_cmpabs_2exp_si(x, -farthest) < 0))
        return bigFloatOf(2, [&](mpfr_ptr out) {
            mpfr_set_si_2exp(out, arf_sgn(x), arf_cmpabs_2exp_si(x, 0) > 0 ? farthest : -farthest, MPFR_RNDN);
        });
    return bigFloatOf(std::max<long>(static_cast<long>(arf_bits(x)), 2),
                      [&](mpfr_ptr out) { arf_get_mpfr(out, x, MPFR_RNDN); });
}

Enclosure enclosureOf(const BigFloat& from, const BigFloat& to, long bits) {
    if (isnan(from) || isnan(to))
        return Enclosure::nowhere();
    Enclosure result{{}, {}, bits};
    arf_set_mpfr(result.low, mpfrOf(from));
    arf_set_mpfr(result.high, mpfrOf(to));
    return result;
}

} // namespace rootlens
