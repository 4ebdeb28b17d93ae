#pragma once

#include "core/analysis/comparison.h"

namespace rootlens {

/// Runs in 1,000 digits that bear on the paper's theorem, that the three-point method has order 2.
struct OrderEvidence {
    std::vector<ComparedRun> simpleRoot;
    std::vector<ComparedRun> multipleRoot; ///< By Eq. 12 and by the exact fit; then both with the true N.
};

/// It takes a second or so.
OrderEvidence gatherOrderEvidence(const std::stop_token& cancel = {});

} // namespace rootlens
