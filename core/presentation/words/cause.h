#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// Why a run failed.
struct Cause {
    int step = 0;      ///< Where it went wrong; 0 for the start.
    std::string words; ///< One sentence of markup.
};

/// None for a run that succeeded.
std::optional<Cause> causeOf(const Trace& trace);
/// "Why, at step 2: …"; empty for a run that succeeded.
std::string causeSentence(const Trace& trace);

} // namespace rootlens
