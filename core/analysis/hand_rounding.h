#pragma once

#include "core/solving/solver/replay.h"

// What rounding the intermediate values of a step, as a student does, can do to its result.
namespace rootlens {

/// The fewest significant digits that an answer is judged to.
inline constexpr int fewestAnswerDigits = 3;
/// Intermediate values are taken to have at least this many significant digits.
inline constexpr int fewestWorkingDigits = 4;

/// An error of more than this many steps is put down to a known mistake, if one matches it, whatever rounding
/// could do.
inline constexpr double mostStepsByRounding = 1.5;

/// A bound on the change in the step that follows `estimates`, if each intermediate value is rounded to
/// `digits` significant digits, or to the decimal places that the estimate then has. The bound adds the
/// effects of the separate roundings. It is 0 for a run at a chosen precision, whose rounding is prescribed.
double roundingBound(const ParsedProblem& task, std::span<const GivenEstimate> estimates, int digits);

/// The results of the step that follows `estimates` when f and its derivatives are rounded to each of the
/// usual numbers of digits. In an ill-conditioned step, or one that chooses between rules, these can lie
/// outside roundingBound().
std::vector<double> roundedResults(const ParsedProblem& task, std::span<const GivenEstimate> estimates,
                                   int digits);

} // namespace rootlens
