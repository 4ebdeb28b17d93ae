#pragma once

#include "core/analysis/comparison.h"
#include "core/presentation/figures/step_figure.h"

namespace rootlens {

/// The view that shows the current step of every method that is not diverging.
View frameOverlay(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position);

/// All the methods on one plot, each with its estimates so far and its model curve for this step.
Panel overlayPanel(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                   const StepStyle& style, const Box& box, const TextMetrics& metrics);

} // namespace rootlens
