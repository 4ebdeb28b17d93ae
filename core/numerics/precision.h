#pragma once

namespace rootlens {

inline constexpr int minPrecision = 2;
inline constexpr int maxPrecision = 10'000;

/// Nearest rounds ties away from zero. Chop truncates toward zero.
enum class Rounding { Nearest, Chop };

/// A floating-point arithmetic with a given number of significant decimal digits.
struct Precision {
    int digits = 16;
    Rounding rounding = Rounding::Nearest;

    /// Whether decimal arithmetic is simulated exactly. With more digits, binary of equal precision is used.
    [[nodiscard]] bool isDecimal() const { return digits <= 30; }
    /// Whether there are so few digits that a student might do the calculation by hand.
    [[nodiscard]] bool isShort() const { return digits <= 12; }
    bool operator==(const Precision&) const = default;
};

} // namespace rootlens
