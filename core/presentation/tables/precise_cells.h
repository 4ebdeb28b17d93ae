#pragma once

#include "core/solving/problem/precise_run.h"

namespace rootlens {

/// A cell of a run in another arithmetic, as text. It is empty where the step has no such value, and there is
/// none for a column that doubles serve as well.
std::optional<std::string> preciseCell(const Trace& trace, std::string_view key, int k);

/// A cell as preciseCell() gives it, but with every digit that is known, for programs to read.
std::optional<std::string> preciseCellInFull(const Trace& trace, std::string_view key, int k);

/// Step k's estimate in at most 24 characters: its first digits, and those where it parts from the root.
std::string foldedEstimate(const PreciseRun& run, int k);

/// The start of `written`, which shows step k's estimate, as far as its digits are right.
std::string correctPart(const Run& run, int k, const std::string& written);

} // namespace rootlens
