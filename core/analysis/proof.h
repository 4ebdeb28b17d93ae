#pragma once

#include "core/formulas/exact/root_search.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// Every root of the task's formula in a range, whatever its method and arithmetic.
RootSearch findRootsOf(const ParsedProblem& task, Interval range, std::size_t rootLimit = maxRoots,
                       const std::stop_token& cancel = {});

/// What can be proved of a root that a run has found.
struct Proof {
    enum class Status { Proved, Disproved, Undecided };
    Status status = Status::Undecided;
    Interval range; ///< That holds the one root, or none, or that is open.
    std::optional<OpenInterval> open{};
};

/// None unless the verdict is a root.
std::optional<Proof> proofOf(const Trace& trace, const std::stop_token& cancel = {});

/// The problem with a start or a bracket from which its method reaches this root, if one can be found.
Problem aimedAt(const ParsedProblem& task, const RootSearch& search, std::size_t root);

} // namespace rootlens
