#pragma once

#include "core/analysis/comparison.h"
#include "core/presentation/figures/worked_lines.h"

namespace rootlens {

/// The view that the small plots of a comparison share at a step.
View frameComparison(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                     bool wholeRun);

/// A small plot for each method at the same step. The plots share their axes where the shared view suits
/// them.
std::vector<Panel> comparisonPanels(const std::vector<ComparedRun>& comparedRuns,
                                    const PlaybackPosition& position, const StepStyle& style, const Box& box,
                                    const TextMetrics& metrics);

/// Each method's estimate, then its verdict, steps, evaluations and order, with any notes below.
Panel summaryPanel(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                   const WorkedStyle& style, const Box& box, const TextMetrics& metrics);

/// One method's part of the summary, in markup.
std::string summaryOf(const ComparedRun& compared);

} // namespace rootlens
