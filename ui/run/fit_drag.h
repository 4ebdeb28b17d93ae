#pragma once

#include "core/presentation/figures/fit_figure.h"

namespace rootlens {

/// A mouse drag that changes b or N in one of the panels of the least-squares figure.
class FitDrag {
public:
    /// Starts a drag at a point, or returns nothing if the point is not in a panel that allows dragging.
    static std::optional<FitDrag> at(const Figure& figure, Point point, const PowerFit& shown);

    /// The trial fit that results from dragging to this point.
    [[nodiscard]] FitTrial moved(FitTrial trial, Point point) const;

private:
    Panel::Kind kind{};
    Mapping map;                    ///< The panel's mapping when the button was pressed.
    std::vector<double> snapValues; ///< The values that the drag snaps to.
};

/// The trial fit after b has been moved by `zeroSteps` key presses, or N by `powerSteps`.
FitTrial nudged(const PowerFit& fit, FitTrial trial, const Figure& figure, int zeroSteps, int powerSteps);

} // namespace rootlens
