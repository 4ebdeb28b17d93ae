#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// Why a run failed.
struct Cause {
    int step = 0;      ///< The step at which the run went wrong; 0 for the start.
    std::string words; ///< One sentence of markup.
};

/// The cause of a run's failure, or nothing if the run succeeded.
std::optional<Cause> causeOf(const Trace& trace);
/// The cause as a sentence, "Why, at step 2: …"; empty for a run that succeeded.
std::string causeSentence(const Trace& trace);

} // namespace rootlens
