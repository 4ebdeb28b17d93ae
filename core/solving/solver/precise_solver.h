#pragma once

#include "core/solving/problem/precise_run.h"

#include <functional>
#include <stop_token>

namespace rootlens {

/// Solves a task that has a precision, and gives the run in doubles with its true numbers beside it. `onStep`
/// is told how many steps have been made.
Run solvePrecisely(const ParsedProblem& task, const Settings& settings, const std::vector<double>& starts,
                   const std::stop_token& cancel, const std::function<void(int)>& onStep = {});

/// A start in the present arithmetic: from its text, if it is the one that was typed.
BigFloat preciseStart(const ParsedProblem& task, std::size_t place, double value);

} // namespace rootlens
