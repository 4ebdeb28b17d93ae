#pragma once

#include "core/solving/problem/trace.h"

// What a run's estimates show, without looking at f.
namespace rootlens {

/// The index, for Run::at(), of the start that ended the run if one did, and otherwise of the last estimate.
int endStep(const Run& run);
Point endOf(const Run& run);
/// When f shows nothing where the run ended, the reason for stopping is the verdict.
Verdict verdictOf(Stop stop);
/// Infinite before the first step.
double lastMove(const Run& run);

/// A hundred times farther out than it began.
bool isFarFromHome(const Run& run);
/// Ten steps in a row have led outward.
bool isDriftingOutward(const Run& run);
/// A run that was cut short might yet come back, as Newton's does from a leap, so more is asked of it.
bool isStillFleeing(const Run& run);

/// Over the last fifty steps |f| has fallen, and the steps have shrunk, however slowly.
bool isClosingIn(const Run& run);
/// The last ten steps have covered a hundredth of the way that f's slope says is left, and are not growing.
bool isCreeping(const Run& run, double slope);

/// |f| has ended well above the least that the run saw. Far out, where doubles are coarse, a run that merely
/// wanders has a pole of tan x within a few of them.
bool hasClimbed(const Run& run);

} // namespace rootlens
