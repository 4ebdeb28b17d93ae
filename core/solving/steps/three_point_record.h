#pragma once

#include "core/solving/problem/sign_search.h"
#include "core/solving/problem/trace.h"

#include <tuple>

// What a three-point step records.
namespace rootlens {

/// f at x − δ, x and x + δ.
template <typename Real>
struct StencilOf {
    SamplesOf<Real> points;
    Real delta{};
    int halved = 0;  ///< Times a sample was not finite.
    int widened = 0; ///< Times the outer samples were equal.

    [[nodiscard]] auto fields() const { return std::tie(points, delta, halved, widened); }
    [[nodiscard]] Real slope() const { return (points[2].y / 2 - points[0].y / 2) / delta; }
    [[nodiscard]] Real secondDifference() const { return points[0].y - 2 * points[1].y + points[2].y; }
    [[nodiscard]] Real curvature() const { return secondDifference() / delta / delta; }
};
using Stencil = StencilOf<double>;

/// Eq. 60 with its floor, before the guards.
template <typename Real>
struct SpacingOf {
    Real delta{};
    int reduced = 0;      ///< Times it was multiplied by 0.1 to get below 1.
    bool floored = false; ///< The last step was too short to be squared.

    [[nodiscard]] auto fields() const { return std::tie(delta, reduced, floored); }
};
using Spacing = SpacingOf<double>;

template <typename Real>
struct PowerFitOf {
    SpacingOf<Real> spacing;
    StencilOf<Real> stencil;
    Real wantedPower = 1; ///< Eq. 21, or the fixed N.
    Real power = 1;
    Real zero{};        ///< b.
    bool exact = false; ///< b is the true minimiser, not that of Eq. 12.

    [[nodiscard]] auto fields() const { return std::tie(spacing, stencil, wantedPower, power, zero, exact); }
};
using PowerFit = PowerFitOf<double>;

/// What took the place of b.
enum class Override {
    None,
    Capped,
    PulledBack,
    LeftBracket,
    TooSlow,
    Searched,
    AvoidedPole,
    Damped,
    FoundDip
};

template <typename Real>
struct SafeguardOf {
    // What it did in this step.
    Override override = Override::None;
    bool narrowedDelta = false;
    bool distrustedPower = false;
    std::optional<SignChangeOf<Real>> bracket; ///< The sign change that it held to.

    // What it remembers.
    std::vector<Real> avoided; ///< Poles and jumps that a bracket has closed on.
    Real markedWidth{};        ///< The bracket's width and |f| when last noted, to see whether |f| shrinks.
    Real markedSize{};
    int timesNotShrunk = 0;
    Real bestSize{};
    int stepsWithoutGain = 0;
    bool searchedInVain = false;

    // More of what it did in this step.
    bool heldDelta = false; ///< δ was kept wider than Eq. 60 would have it.
    bool fittedExactly = false;

    [[nodiscard]] auto fields() const {
        return std::tie(override, narrowedDelta, distrustedPower, bracket, avoided, markedWidth, markedSize,
                        timesNotShrunk, bestSize, stepsWithoutGain, searchedInVain, heldDelta, fittedExactly);
    }
};
using Safeguard = SafeguardOf<double>;

template <typename Real>
struct ThreePointDetailOf {
    std::optional<PowerFitOf<Real>> fit; ///< Missing only where the safeguard moved on without one.
    std::optional<SafeguardOf<Real>> safeguard{};

    [[nodiscard]] auto fields() const { return std::tie(fit, safeguard); }
};
using ThreePointDetail = ThreePointDetailOf<double>;

} // namespace rootlens
