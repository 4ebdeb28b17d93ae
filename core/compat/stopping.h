#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// Whether the step just taken ends the run.
[[deprecated("Read Run::stop and Run::period.")]] std::optional<Stop> reasonToStop(const Run& run,
                                                                                   const ParsedProblem& task);

/// The period with which the last estimates repeat, or 0.
[[deprecated("Read Run::stop and Run::period.")]] int cyclePeriod(const Run& run);

} // namespace rootlens
