#pragma once

#include "core/presentation/figures/step_figure.h"
#include "core/analysis/comparison.h"

namespace rootlens {

/// The view that shows the step of every method that is not running away.
View frameOverlay(const std::vector<Contender>& contenders, const Moment& moment);

/// All the methods on one plot: each one's estimates so far, and what it draws at this step.
Panel overlayPanel(const std::vector<Contender>& contenders, const Moment& moment, const StepStyle& style,
                   const Box& box, const Ruler& ruler);

} // namespace rootlens
