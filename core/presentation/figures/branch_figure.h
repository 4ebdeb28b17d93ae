#pragma once

#include "core/analysis/continuation.h"
#include "core/presentation/drawing/layout.h"

namespace rootlens {

/// The root against a parameter, with its gaps and jumps, and a mark where the run is.
Panel branchPanel(const Trace& trace, const Branch& branch, const Box& box, const TextMetrics& metrics);
/// The same in words, as markup.
std::string branchSummary(const Trace& trace, const Branch& branch);

} // namespace rootlens
