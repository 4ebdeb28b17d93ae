#pragma once

#include "core/solving/problem/parsed_problem.h"

#include <functional>

namespace rootlens {

/// Parses and checks a problem, and proposes any starting points that are missing.
std::variant<ParsedProblem, InputError> prepare(const Problem& problem);

/// Like prepare(), but neither checks nor completes the starting points, since a sweep supplies its own.
std::variant<ParsedProblem, InputError> prepareForSweep(const Problem& problem);

/// Reads just the formula, as prepare() would.
std::variant<Formula, FormulaError> formulaOf(const Problem& problem);

/// Proposes the missing starting points. Returns nothing if the method needs a bracket and none is found.
std::optional<std::vector<double>> completeStarts(const Method& method, const GivenStarts& given,
                                                  const std::function<double(double)>& f);

/// Converts a problem to another method. The second and third starts are cleared if they do not suit the
/// method, and the bracket stopping rule becomes the step rule if the method keeps no bracket.
Problem withMethod(const Problem& problem, const std::string& methodId);

} // namespace rootlens
