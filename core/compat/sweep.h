#pragma once

#include "core/analysis/sweep.h"

namespace rootlens {

[[deprecated("Use maxStarts.")]] inline constexpr auto mostStarts = maxStarts;

} // namespace rootlens
