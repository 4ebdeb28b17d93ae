#pragma once

#include "core/solving/problem/precise_run.h"

namespace rootlens {

/// The same run in the nearest doubles, which is what is drawn. It is not judged.
Run toDouble(const RunOf<BigFloat>& run);

/// The true value behind one of a method's own columns, if the step has recorded it. It needs the run's
/// Working.
std::optional<BigFloat> preciseColumn(std::string_view key, const StepOf<BigFloat>& step);

} // namespace rootlens
