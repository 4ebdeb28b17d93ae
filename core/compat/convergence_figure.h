#pragma once

#include "core/presentation/figures/convergence_figure.h"

namespace rootlens {

using Against [[deprecated("Use XAxisQuantity.")]] = XAxisQuantity;
[[deprecated("Use xAxisQuantityNames.")]] inline constexpr auto againstNames = xAxisQuantityNames;

} // namespace rootlens
