#pragma once

#include "core/solving/problem/trace.h"

#include <functional>
#include <stop_token>

namespace rootlens {

inline constexpr std::size_t maxStarts = 5'000'000;

struct StartResult {
    double x0 = 0;
    double root = 0; ///< Valid only with Verdict::Root.
    double accuracy = 0;
    int steps = 0;
    std::optional<Verdict> verdict;      ///< Empty if the method needs a bracket and this start gives none.
    std::optional<Interval> enclosure{}; ///< Bounds on the true root, which `root` may fall well short of.
};

struct SweepRange {
    double from = 0;
    double to = 0;
    std::size_t count = 0;
};

/// Solves the task from each of a range of evenly spaced starts x₀, using all cores. `progress` is called on
/// the caller's thread with the number done. The result is empty if the sweep is cancelled.
std::vector<StartResult> sweep(const ParsedProblem& task, const SweepRange& range,
                               const std::stop_token& cancel = {},
                               const std::function<void(std::size_t)>& progress = {});

/// A basin of attraction: the starts that led to one root, or to one kind of failure.
struct Basin {
    std::optional<Verdict> verdict;
    double root = 0;
    double accuracy = 0;
    double upTo = 0; ///< The largest root that a start in this basin reported.
    std::size_t starts = 0;
    double meanSteps = 0;
};

/// Groups results into basins: the roots in increasing order, then the failures.
std::vector<Basin> basinsOf(std::span<const StartResult> results);
std::size_t basinIndex(const std::vector<Basin>& basins, const StartResult& result);

} // namespace rootlens
