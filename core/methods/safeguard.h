#pragma once

#include "core/methods/power_fit.h"
#include "core/solve/sign_search.h"

// RootLens's own addition to the three-point method. It keeps the fit, and overrules it only to avoid
// a needless failure.
namespace rootlens {

/// What took the place of b.
enum class Override { None, Capped, PulledBack, LeftBracket, TooSlow, Searched, AvoidedPole };

struct Safeguard {
    // What it did in this step.
    Override override = Override::None;
    bool narrowedDelta = false;
    bool distrustedPower = false;
    std::optional<SignChange> bracket; ///< The sign change that it held to.

    // What it remembers.
    std::vector<double> avoided; ///< Poles and jumps that a bracket has closed on.
    double markedWidth = 0;      ///< The bracket's width and |f| when last noted, to see whether |f| shrinks.
    double markedSize = 0;
    int timesNotShrunk = 0;
    double bestSize = 0;
    int stepsWithoutGain = 0;
    bool searchedInVain = false;
};

struct ThreePointDetail {
    std::optional<PowerFit> fit; ///< Missing only where the safeguard moved on without one.
    std::optional<Safeguard> safeguard{};
};

StepResult safeguardedStep(const Run& run, const Settings& settings, Probe& f);

} // namespace rootlens
