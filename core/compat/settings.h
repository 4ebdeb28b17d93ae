#pragma once

#include "core/solving/problem/settings.h"

namespace rootlens {

[[deprecated("Use maxStepLimit.")]] inline constexpr auto mostSteps = maxStepLimit;

} // namespace rootlens
