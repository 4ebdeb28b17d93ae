#pragma once

#include "core/analysis/comparison.h"

namespace rootlens {

/// Runs in 1,000 digits that test the paper's theorem that the three-point method has order 2.
struct OrderEvidence {
    std::vector<ComparedRun> simpleRoot;
    std::vector<ComparedRun> multipleRoot; ///< Eq. 12 and the exact fit; then both again with the true N.
};

/// Computes the runs, which takes about a second.
OrderEvidence gatherOrderEvidence(const std::stop_token& cancel = {});

} // namespace rootlens
