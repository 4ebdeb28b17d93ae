#pragma once

#include "core/solving/problem/trace.h"

// Tests on the sequence of a run's estimates. None of them evaluates f.
namespace rootlens {

/// The index, for Run::at(), of the start that ended the run if one did, and otherwise of the last estimate.
int endStep(const Run& run);
Point endOf(const Run& run);
/// The verdict implied by the reason for stopping, used when f has no root, pole or jump where the run ended.
Verdict verdictOf(Stop stop);
/// The length of the last step, or infinity before the first step.
double lastMove(const Run& run);

/// Whether the last estimate is over 100 times as far from 0 as the starting points (or as 1, if greater).
bool isFarFromStart(const Run& run);
/// Whether at least ten consecutive steps have led away from 0, and have covered a significant distance.
bool isDriftingOutward(const Run& run);
/// Whether a run that reached its step limit is diverging. The test is stricter than isDriftingOutward(),
/// since such a run might yet return, as Newton's method does after a long step.
bool isDivergingAtStepLimit(const Run& run);

/// Whether |f| has fallen and the steps have shrunk, however slowly, over the last fifty steps.
bool isStillConverging(const Run& run);
/// Whether the last ten steps cover under 1% of the remaining distance |f / slope|, and are not growing.
bool isCreeping(const Run& run, double slope);

/// Whether a pole near the last estimate is credible: either |x| is moderate, or |f| has ended far above its
/// minimum over the run. At large |x| doubles are so sparse that tan x has a pole within a few ulps of any x.
bool isPoleCredible(const Run& run);

} // namespace rootlens
