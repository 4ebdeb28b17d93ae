#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

// What only a run in another arithmetic needs said. Each is markup, and empty where the usual words will do.

std::string preciseEnding(const Trace& trace);
std::string preciseCause(const Trace& trace);

} // namespace rootlens
