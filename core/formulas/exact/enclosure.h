#pragma once

#include "core/formulas/exact/arb_types.h"
#include "core/formulas/exact/continuity_flags.h"
#include "core/formulas/functions.h"
#include "core/formulas/interval.h"

#include <optional>

namespace rootlens {

/// Proved bounds on every value that a function takes over an interval, wherever it has one. Unlike a ball it
/// can have one infinite end, as ln x has beside 0.
struct Enclosure {
    Float low;
    Float high;
    long bits = 64; ///< What is worked out from it is rounded outward to so many.
    ContinuityFlags flags{};
    bool isEmpty = false; ///< The function has no value anywhere.

    static Enclosure between(double from, double to, long bits);
    static Enclosure of(double x, long bits) { return between(x, x, bits); }
    static Enclosure of(const Ball& ball, long bits);
    static Enclosure nowhere() { return {.low = {}, .high = {}, .isEmpty = true}; }
    /// The whole real line.
    static Enclosure anything(long bits) { return between(-HUGE_VAL, HUGE_VAL, bits); }
    /// The answer past a limit of ours: the function may have any value, or none.
    static Enclosure undecided(long bits) { return anything(bits).flagged({true, true, true, true}); }

    [[nodiscard]] Enclosure lowerEnd() const { return {low, low, bits}; }
    [[nodiscard]] Enclosure upperEnd() const { return {high, high, bits}; }
    [[nodiscard]] Ball ball() const;
    /// Rounded outward.
    [[nodiscard]] Interval inDoubles() const;
    /// 1 or −1 if every value has that sign, and otherwise 0.
    [[nodiscard]] int sign() const {
        return isEmpty ? 0 : (arf_sgn(low) > 0 ? 1 : (arf_sgn(high) < 0 ? -1 : 0));
    }
    [[nodiscard]] bool isPoint() const { return !isEmpty && arf_equal(low, high) != 0; }
    [[nodiscard]] bool isZero() const { return isPoint() && arf_is_zero(low) != 0; }
    [[nodiscard]] bool isBounded() const { return arf_is_finite(low) != 0 && arf_is_finite(high) != 0; }
    [[nodiscard]] bool isContinuous() const { return !isEmpty && !flags.any(); }
    /// Its value, if that is exactly a whole number of ordinary size.
    [[nodiscard]] std::optional<long> whole() const;
    [[nodiscard]] bool holdsAWholeNumber() const;
    /// With these doubts as well as its own.
    [[nodiscard]] Enclosure flagged(ContinuityFlags more) &&;
};

Enclosure operator-(const Enclosure& a);
Enclosure operator+(const Enclosure& a, const Enclosure& b);
Enclosure operator-(const Enclosure& a, const Enclosure& b);
Enclosure operator*(const Enclosure& a, const Enclosure& b);
Enclosure operator/(const Enclosure& a, const Enclosure& b);
Enclosure sizeOf(const Enclosure& a);
Enclosure wholePower(const Enclosure& a, long exponent);
/// The values of either.
Enclosure either(const Enclosure& a, const Enclosure& b);

using EnclosedFunction = Enclosure (*)(const Enclosure&, const Enclosure&, const Enclosure&);

/// The counterpart of a row of the table of functions.
EnclosedFunction enclosedFunction(const Function& function);

} // namespace rootlens
