#pragma once

#include "core/solving/problem/parsed_problem.h"

#include <functional>

namespace rootlens {

std::variant<ParsedProblem, InputError> prepare(const Problem& problem);

/// The same with the starts left unchecked and incomplete, since a sweep brings its own.
std::variant<ParsedProblem, InputError> prepareForSweep(const Problem& problem);

/// Reads just the formula, as prepare() would.
std::variant<Formula, FormulaError> formulaOf(const Problem& problem);

/// Proposes the starts that are missing. Gives nothing if a bracket is needed and there is none.
std::optional<std::vector<double>> completeStarts(const Method& method, const GivenStarts& given,
                                                  const std::function<double(double)>& f);

/// The same problem for another method. Later starts that do not suit it are left to be proposed, and a rule
/// on the bracket that it lacks becomes one on the step.
Problem withMethod(const Problem& problem, const std::string& methodId);

} // namespace rootlens
