#pragma once

#include "core/presentation/figures/worked_lines.h"
#include "core/analysis/comparison.h"

namespace rootlens {

/// The one view that all the small plots share at a step.
View frameComparison(const std::vector<Contender>& contenders, const Moment& moment, bool wholeRun);

/// A small plot for each method at the same step, on linked axes wherever those suit it.
std::vector<Panel> comparisonPanels(const std::vector<Contender>& contenders, const Moment& moment,
                                    const StepStyle& style, const Box& box, const Ruler& ruler);

/// Each method's estimate, then its verdict, steps, evaluations and order, with any notes below.
Panel summaryPanel(const std::vector<Contender>& contenders, const Moment& moment, const WorkedStyle& style,
                   const Box& box, const Ruler& ruler);

/// One method's part of the summary, in markup.
std::string summaryOf(const Contender& contender);

} // namespace rootlens
