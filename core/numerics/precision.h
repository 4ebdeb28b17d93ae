#pragma once

namespace rootlens {

inline constexpr int minPrecision = 2;
inline constexpr int maxPrecision = 10'000;

/// Halves go away from zero; chopping cuts toward it.
enum class Rounding { Nearest, Chop };

/// An arithmetic of so many significant decimal digits.
struct Precision {
    int digits = 16;
    Rounding rounding = Rounding::Nearest;

    /// Beyond this, binary numbers of equal precision stand in.
    [[nodiscard]] bool isDecimal() const { return digits <= 30; }
    /// So few that someone might work it by hand.
    [[nodiscard]] bool isShort() const { return digits <= 12; }
    bool operator==(const Precision&) const = default;
};

} // namespace rootlens
