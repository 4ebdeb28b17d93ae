#pragma once

#include "core/solving/problem/point.h"

#include <functional>
#include <optional>

namespace rootlens {

/// The other end of a bracket from `start`, where f is finite and not 0. Poles are not taken for roots while
/// a root is within reach.
std::optional<double> otherEndOfBracket(const std::function<double(double)>& f, Point start);

} // namespace rootlens
