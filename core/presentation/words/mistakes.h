#pragma once

#include "core/solving/problem/method.h"

#include <vector>

namespace rootlens {

/// What the usual mistakes give at step k, from the run's own earlier estimates. The words are markup, in the
/// problem's letters, and the likelier come first.
std::vector<Mistake> mistakesAt(const Trace& trace, int k);

} // namespace rootlens
