#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

// Sentences that apply only to a run at a chosen precision. Each is markup, or empty if the usual text
// applies.

std::string preciseEnding(const Trace& trace);
std::string preciseCause(const Trace& trace);

} // namespace rootlens
