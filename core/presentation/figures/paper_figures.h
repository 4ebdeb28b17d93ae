#pragma once

#include "core/analysis/paper.h"
#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// The paper's Figure 1 (the three kinds of fit), 2 (Eq. 42) or 3 (step counts), recomputed.
std::vector<Panel> paperPanels(int number, const std::vector<PaperCell>& cells, const Box& box,
                               const TextMetrics& metrics);

} // namespace rootlens
