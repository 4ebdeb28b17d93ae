#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// The root that the run reached or was on its way to, as nearly as it is known.
std::optional<double> trueRoot(const Run& run);
/// How far that may be from the root itself.
double trueRootUncertainty(const Run& run);
/// Whether the run was stopped while its estimate could still be told from the root.
bool stoppedShort(const Run& run);

/// Only the digits that every number in the bounds shares, so that a root reads the same wherever it is
/// printed.
std::string rootDigits(Interval bounds, int most = 16);
/// A bound on how far a printed number is from the root, its own rounding included.
double errorOfPrinted(const std::string& number, Interval bounds);

} // namespace rootlens
