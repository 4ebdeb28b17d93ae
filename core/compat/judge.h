#pragma once

#include "core/solving/problem/counting_function.h"
#include "core/solving/problem/trace.h"

#include <map>

namespace rootlens {

/// Decides how a finished run in doubles ended.
class [[deprecated("Read Run::outcome.")]] Judge {
public:
    Judge(const ParsedProblem& judged, const CountingFunction& probe);
    Outcome operator()(const Run& run);

private:
    const ParsedProblem& task;
    const CountingFunction& f;
};

using RoundingMemo [[deprecated("Solver keeps its own.")]] =
    std::array<std::pair<std::optional<double>, bool>, 61>;

} // namespace rootlens
