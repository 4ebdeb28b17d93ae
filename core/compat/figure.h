#pragma once

#include "core/presentation/drawing/figure.h"

namespace rootlens {

using Ruler [[deprecated("Use TextMetrics.")]] = TextMetrics;

} // namespace rootlens
