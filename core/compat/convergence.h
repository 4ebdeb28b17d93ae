#pragma once

#include "core/analysis/convergence.h"

namespace rootlens {

/// The error at step k, unless it is too small to be distinguished from rounding error.
[[deprecated("It holds only for a run in doubles. Use logErrorAt().")]] std::optional<double>
measurableErrorAt(const Run& run, int k);
/// The relative change |x_k − x_{k−1}| / |x_k|.
[[deprecated("It holds only for a run in doubles. Use the table's column.")]] std::optional<double>
relativeChangeAt(const Trace& trace, int k);

} // namespace rootlens
