#pragma once

#include "core/solving/problem/counting_function.h"

namespace rootlens {

using Probe [[deprecated("Use CountingFunction.")]] = CountingFunction;

} // namespace rootlens
