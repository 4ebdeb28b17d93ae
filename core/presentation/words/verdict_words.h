#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// The id of a verdict in JSON: "root", "step-limit" and so on.
std::string_view verdictId(Verdict verdict);
/// The translated display name of a verdict.
std::string verdictName(Verdict verdict);

/// The id and the name of the outcome of one start in a sweep. A start that makes no bracket has no verdict.
std::string_view outcomeId(std::optional<Verdict> verdict);
std::string outcomeName(std::optional<Verdict> verdict);

/// The id in JSON of the reason why the loop ended.
std::string_view stopId(Stop stop);

/// Whether the root that was found lies outside the problem's condition, such as x < 0.
bool breaksCondition(const Trace& trace);

// The remaining functions return markup.
/// A headline such as "Root at x = 1.365230013414097", with only the correct digits.
std::string verdictHeadline(const Trace& trace);
/// How the run ended, and which rule stopped it.
std::string verdictSentence(const Trace& trace);
/// What theory says of the run; empty for most methods.
std::string theoryOf(const Trace& trace);
/// The cost of a run, such as "6 steps and 19 evaluations".
std::string costOf(const Run& run);

} // namespace rootlens
