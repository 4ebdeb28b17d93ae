#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// "root", "step-limit" and so on, as in JSON.
std::string_view verdictId(Verdict verdict);
/// The same for people.
std::string verdictName(Verdict verdict);

/// The id and the name of the outcome of one start in a sweep. A start that makes no bracket has no verdict.
std::string_view outcomeId(std::optional<Verdict> verdict);
std::string outcomeName(std::optional<Verdict> verdict);

/// Why the loop ended, as in JSON.
std::string_view stopId(Stop stop);

/// Whether the root that was found lies outside the problem's condition, such as x < 0.
bool breaksCondition(const Trace& trace);

// The rest are markup.
/// "Root at x = 1.365230013414097", with only the digits that are right.
std::string verdictHeadline(const Trace& trace);
/// How the run ended, and which rule stopped it.
std::string verdictSentence(const Trace& trace);
/// What theory says of the run; empty for most methods.
std::string theoryOf(const Trace& trace);
/// "6 steps and 19 evaluations".
std::string costOf(const Run& run);

} // namespace rootlens
