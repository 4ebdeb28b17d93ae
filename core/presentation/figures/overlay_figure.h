#pragma once

#include "core/analysis/comparison.h"
#include "core/presentation/figures/step_figure.h"

namespace rootlens {

/// The view that shows the step of every method that is not running away.
View frameOverlay(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position);

/// All the methods on one plot: each one's estimates so far, and what it draws at this step.
Panel overlayPanel(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                   const StepStyle& style, const Box& box, const TextMetrics& metrics);

} // namespace rootlens
