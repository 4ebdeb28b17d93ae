#pragma once

#include "core/solving/problem/explanation.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// Whether step k needs explainPrecisely(), because the method's own working in doubles would be wrong for
/// it.
bool needsPreciseLines(const Trace& trace, int k);

/// Explains step k of a run at a chosen precision, using the run's own numbers. In few digits every operation
/// is shown, and `inFull` adds the operations inside f.
Explanation explainPrecisely(const Trace& trace, int k, bool inFull);

/// The lines of working for one starting point of a run at a chosen precision.
std::vector<std::string> preciseStartLines(const Trace& trace, std::size_t start);

} // namespace rootlens
