#pragma once

#include "core/formulas/exact/arb_types.h"
#include "core/formulas/exact/continuity_flags.h"
#include "core/formulas/functions.h"
#include "core/formulas/interval.h"

#include <optional>

namespace rootlens {

/// Rigorous bounds on the values of a function over an interval, wherever it is defined. Unlike a ball, an
/// enclosure can have one infinite end, as ln x does near 0.
struct Enclosure {
    Float low;
    Float high;
    long bits = 64; ///< The precision to which results computed from this enclosure are rounded outward.
    ContinuityFlags flags{};
    bool isEmpty = false; ///< The function is undefined on the whole interval.

    static Enclosure between(double from, double to, long bits);
    static Enclosure of(double x, long bits) { return between(x, x, bits); }
    static Enclosure of(const Ball& ball, long bits);
    static Enclosure nowhere() { return {.low = {}, .high = {}, .isEmpty = true}; }
    /// The whole real line.
    static Enclosure anything(long bits) { return between(-HUGE_VAL, HUGE_VAL, bits); }
    /// The result when a limit of RootLens is exceeded: the function may have any value, or none.
    static Enclosure undecided(long bits) { return anything(bits).flagged({true, true, true, true}); }

    [[nodiscard]] Enclosure lowerEnd() const { return {low, low, bits}; }
    [[nodiscard]] Enclosure upperEnd() const { return {high, high, bits}; }
    [[nodiscard]] Ball ball() const;
    /// The bounds as doubles, rounded outward.
    [[nodiscard]] Interval inDoubles() const;
    /// 1 or −1 if every value has that sign, and otherwise 0.
    [[nodiscard]] int sign() const {
        if (isEmpty)
            return 0;
        if (arf_sgn(low) > 0)
            return 1;
        return arf_sgn(high) < 0 ? -1 : 0;
    }
    [[nodiscard]] bool isPoint() const { return !isEmpty && arf_equal(low, high) != 0; }
    [[nodiscard]] bool isZero() const { return isPoint() && arf_is_zero(low) != 0; }
    [[nodiscard]] bool isBounded() const { return arf_is_finite(low) != 0 && arf_is_finite(high) != 0; }
    [[nodiscard]] bool isContinuous() const { return !isEmpty && !flags.any(); }
    /// The value, if the enclosure is a single integer of magnitude below 2³⁰.
    [[nodiscard]] std::optional<long> whole() const;
    [[nodiscard]] bool holdsAWholeNumber() const;
    /// This enclosure with the flags in `more` added to its own.
    [[nodiscard]] Enclosure flagged(ContinuityFlags more) &&;
};

Enclosure operator-(const Enclosure& a);
Enclosure operator+(const Enclosure& a, const Enclosure& b);
Enclosure operator-(const Enclosure& a, const Enclosure& b);
Enclosure operator*(const Enclosure& a, const Enclosure& b);
Enclosure operator/(const Enclosure& a, const Enclosure& b);
/// Bounds on the absolute value.
Enclosure sizeOf(const Enclosure& a);
Enclosure wholePower(const Enclosure& a, long exponent);
/// The hull of two enclosures, which contains the values of both.
Enclosure either(const Enclosure& a, const Enclosure& b);

using EnclosedFunction = Enclosure (*)(const Enclosure&, const Enclosure&, const Enclosure&);

/// The interval version of a row of the function table.
EnclosedFunction enclosedFunction(const Function& function);

} // namespace rootlens
