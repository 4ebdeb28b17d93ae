#pragma once

#include "core/solving/problem/method.h"

#include <vector>

namespace rootlens {

/// The results of the common mistakes at step k, starting from the run's own earlier estimates, with the
/// likeliest first. Their descriptions are markup, in the problem's letters.
std::vector<Mistake> mistakesAt(const Trace& trace, int k);

} // namespace rootlens
