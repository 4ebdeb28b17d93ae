#pragma once

#include "core/solving/problem/parsed_problem.h"

#include <functional>

namespace rootlens {

/// A spacing that suits f at a very small or very large x, where the usual one would leap over all that
/// matters or change nothing. None if the usual one will do.
std::optional<double> scaledSpacing(double x, const std::function<double(double)>& f);

/// The task's first δ from this start: as given, or else the default, scaled if need be.
double firstDelta(const ParsedProblem& task, double start, const std::function<double(double)>& f);

} // namespace rootlens
