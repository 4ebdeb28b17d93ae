#pragma once

#include "core/solving/problem/method.h"

namespace rootlens {

using Number [[deprecated("Use BigFloat.")]] = BigFloat;
using PreciseProbe [[deprecated("Use PreciseCountingFunction.")]] = PreciseCountingFunction;
using Slip [[deprecated("Use Mistake.")]] = Mistake;

} // namespace rootlens
