#pragma once

#include "core/presentation/figures/fit_figure.h"

namespace rootlens {

/// A hand on b or on N, in one of the pictures of the least squares.
class FitDrag {
public:
    /// None if the point is in no picture that can be dragged in.
    static std::optional<FitDrag> at(const Figure& figure, Point point, const PowerFit& shown);

    /// The trial with the hand at this point.
    [[nodiscard]] FitTrial moved(FitTrial trial, Point point) const;

private:
    Panel::Kind kind{};
    Mapping map;               ///< The one at the press.
    std::vector<double> stops; ///< Values that catch the hand as it passes.
};

/// The trial after so many presses of a key for b, or for N.
FitTrial nudged(const PowerFit& fit, FitTrial trial, const Figure& figure, int zeroSteps, int powerSteps);

} // namespace rootlens
