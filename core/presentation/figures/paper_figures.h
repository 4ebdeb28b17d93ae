#pragma once

#include "core/presentation/drawing/figure.h"
#include "core/analysis/paper.h"

namespace rootlens {

/// The paper's Figure 1 (the three kinds of fit), 2 (Eq. 42) or 3 (step counts), computed afresh.
std::vector<Panel> paperPanels(int number, const std::vector<PaperCell>& cells, const Box& box,
                               const Ruler& ruler);

} // namespace rootlens
