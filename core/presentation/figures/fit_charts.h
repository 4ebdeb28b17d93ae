#pragma once

#include "core/presentation/figures/step_figure.h"
#include "core/solving/steps/power_fit.h"

namespace rootlens {

/// The position of a chart, and the scale of its text.
struct ChartPlace {
    Box box;
    const TextMetrics& metrics;
    double scale = 1;
};

/// A chart of the sum of squared residuals S against b, at the N of `shown`. `held` fixes the view.
Panel squaresByZero(const PowerFit& shown, const std::optional<View>& held, const ChartPlace& place);
/// A chart of the minimum of S for each N.
Panel squaresByPower(const PowerFit& own, const PowerFit& shown, bool estimated, const ChartPlace& place);

} // namespace rootlens
