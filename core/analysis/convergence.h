#pragma once

#include "core/solving/problem/trace.h"

// Errors are measured from the root that the run reached, or would have reached had it gone on.
namespace rootlens {

std::optional<double> errorAt(const Run& run, int k);
/// The error, unless it is down in the rounding.
std::optional<double> measurableErrorAt(const Run& run, int k);
/// Its logarithm to base 10, which reaches below the range of doubles.
std::optional<double> logErrorAt(const Run& run, int k);

/// The paper's C_k (Eq. 62), where both errors are below 1 and above rounding.
std::optional<double> orderAt(const Run& run, int k);
/// The slope of log e_{k+1} against log e_k over the last measurable steps; none unless it has settled.
std::optional<double> observedOrder(const Run& run);
/// "order 1.6", or the method's own words for it; empty if the run does not show it.
std::string orderWords(const Trace& trace, int decimals);
/// |x_k − x_{k−1}|, where there is an earlier estimate.
std::optional<double> stepLengthAt(const Trace& trace, int k);
/// |x_k − x_{k−1}| / |x_k|, as in engineering books.
std::optional<double> relativeChangeAt(const Trace& trace, int k);
/// How many leading characters of `written`, which shows x, are digits that x has right.
std::size_t correctCharacters(const Run& run, double x, std::string_view written);

} // namespace rootlens
