#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// Step k's estimate from a run at a precision, in at most 24 characters: its first digits, and those where
/// it departs from the root.
std::string foldedEstimate(const Run& run, int k);

/// The start of `written`, which shows step k's estimate, as far as its digits are right.
std::string correctPart(const Run& run, int k, const std::string& written);

} // namespace rootlens
