#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// Step k's estimate from a run at a chosen precision, shortened to at most 24 characters: its first digits,
/// and the digits where it departs from the root.
std::string foldedEstimate(const Run& run, int k);

/// The prefix of `written`, the text of step k's estimate, in which all the digits are correct.
std::string correctPart(const Run& run, int k, const std::string& written);

} // namespace rootlens
