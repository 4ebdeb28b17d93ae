#pragma once

#include "core/analysis/continuation.h"
#include "core/presentation/drawing/layout.h"

namespace rootlens {

/// A plot of the root against a parameter, with its gaps and jumps, and a mark at the run's parameter value.
/// If `view` is empty, the view is fitted to the branch.
Panel branchPanel(const Trace& trace, const Branch& branch, const std::optional<View>& view, const Box& box,
                  const TextMetrics& metrics);
/// A description of the branch in words, as markup.
std::string branchSummary(const Trace& trace, const Branch& branch);

} // namespace rootlens
