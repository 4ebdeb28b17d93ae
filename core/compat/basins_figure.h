#pragma once

#include "core/presentation/figures/basins_figure.h"

namespace rootlens {

using Strip [[deprecated("Use BasinStrip.")]] = BasinStrip;

} // namespace rootlens
