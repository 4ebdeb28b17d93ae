#pragma once

#include "core/solving/problem/parsed_problem.h"

namespace rootlens {

using Task [[deprecated("Use ParsedProblem.")]] = ParsedProblem;

} // namespace rootlens
