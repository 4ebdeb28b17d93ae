#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// The best known value of the root that the run reached or was converging to.
std::optional<double> trueRoot(const Run& run);
/// A bound on the distance from trueRoot() to the exact root.
double trueRootUncertainty(const Run& run);
/// Whether the run stopped while its estimate still differed measurably from the root.
bool stoppedShort(const Run& run);

/// Formats a root with only the digits that all numbers in `bounds` share, so that it always prints alike.
std::string rootDigits(Interval bounds, int most = 16);
/// A bound on how far a printed number is from the root, its own rounding included.
double errorOfPrinted(const std::string& number, Interval bounds);

} // namespace rootlens
