#pragma once

#include "core/analysis/proof.h"

namespace rootlens {

/// As in JSON.
std::string_view reasonId(OpenReason reason);
std::string_view statusId(Proof::Status status);

// The rest are markup.

/// Why the interval is open, and what is likely there.
std::string openWords(const ParsedProblem& task, const OpenInterval& open);

/// "3 roots are proved in [0, 4], and there are no others."
std::string searchSummary(const RootSearch& search);

/// One or two sentences, to follow the verdict.
std::string proofSentence(const Trace& trace, const std::optional<Proof>& proof);

/// The proof itself, a paragraph to each step, in a first course's terms.
std::vector<std::string> proofSteps(const Trace& trace, const Proof& proof);

/// Just the digits that every number in the interval shares, in TeX.
std::string placeTex(Interval range, int most = 16);

} // namespace rootlens
