#pragma once

#include "core/solving/problem/explanation.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// Whether the method's own lines, which are in doubles, would not be true of step k.
bool needsPreciseLines(const Trace& trace, int k);

/// Step k of a run in another arithmetic, with its true numbers. In few digits every sum is shown, and
/// `inFull` adds those inside f.
Explanation explainPrecisely(const Trace& trace, int k, bool inFull);

/// The same for a start.
std::vector<std::string> preciseStartLines(const Trace& trace, std::size_t start);

} // namespace rootlens
