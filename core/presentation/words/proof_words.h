#pragma once

#include "core/analysis/proof.h"

namespace rootlens {

/// The ids that JSON output uses for a reason and for a status.
std::string_view reasonId(OpenReason reason);
std::string_view statusId(Proof::Status status);

// The remaining functions return markup.

/// Explains why an interval is undecided, and what it probably contains.
std::string openWords(const ParsedProblem& task, const OpenInterval& open);

/// A summary such as "3 roots are proved in [0, 4], and there are no others."
std::string searchSummary(const RootSearch& search);

/// One or two sentences on the proof, to follow the verdict.
std::string proofSentence(const Trace& trace, const std::optional<Proof>& proof);

/// The proof, with one paragraph for each step, in the terms of a first calculus course.
std::vector<std::string> proofSteps(const Trace& trace, const Proof& proof);

/// The digits that every number in the interval shares, as TeX.
std::string placeTex(Interval range, int most = 16);

} // namespace rootlens
