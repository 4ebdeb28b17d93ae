#pragma once

#include "core/numerics/precision.h"

namespace rootlens {

[[deprecated("Use minPrecision.")]] inline constexpr auto leastPrecision = minPrecision;
[[deprecated("Use maxPrecision.")]] inline constexpr auto mostPrecision = maxPrecision;

} // namespace rootlens
