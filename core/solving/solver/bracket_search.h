#pragma once

#include "core/solving/problem/point.h"

#include <functional>
#include <optional>

namespace rootlens {

/// Searches for the other end of a bracket from `start`, where f must be finite and nonzero. A sign change at
/// a root is preferred to one at a pole.
std::optional<double> otherEndOfBracket(const std::function<double(double)>& f, Point start);

} // namespace rootlens
