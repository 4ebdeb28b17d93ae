#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// Whether the step just taken ends the run.
std::optional<Stop> reasonToStop(const Run& run, const Task& task);

/// The period with which the last estimates repeat, or 0.
int cyclePeriod(const Run& run);

} // namespace rootlens
