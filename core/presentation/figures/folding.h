#pragma once

#include "core/solving/problem/explanation.h"

#include <span>

// Shortening the working of a step, for a slide that has no room for all of it.
namespace rootlens {

/// The level of folding at which the stages have lost all but their formulas and results.
inline constexpr std::size_t formulasOnlyLevel = 3;

/// The stages, shortened more as `level` rises from 0. The remarks go first, then the intermediate results,
/// then the lines that the estimate does not depend on. Each further level reduces one more stage to its
/// results, and after that to its title, starting with the earliest.
std::vector<Stage> folded(std::span<const Stage> all, std::size_t level);
/// The highest level at which folded() shortens `count` stages any further.
std::size_t lastFoldingLevel(std::size_t count);

/// The formulas that a student needs to compute the estimate: the symbolic part of each line of the stages.
std::vector<std::string> formulasToWork(std::span<const Stage> stages);

} // namespace rootlens
