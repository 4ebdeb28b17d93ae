#pragma once

#include "core/presentation/figures/step_figure.h"
#include "core/solving/steps/power_fit.h"

namespace rootlens {

/// Where a chart goes, and how large its type is.
struct ChartPlace {
    Box box;
    const TextMetrics& metrics;
    double scale = 1;
};

/// S against b, at the N of the fit on show.
Panel squaresByZero(const PowerFit& shown, const std::optional<View>& held, const ChartPlace& place);
/// The least S that each N allows.
Panel squaresByPower(const PowerFit& own, const PowerFit& shown, bool estimated, const ChartPlace& place);

} // namespace rootlens
