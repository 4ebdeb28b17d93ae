#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// Why a run failed.
struct Cause {
    /// What the sentence claims about f. `place` and `value` are the numbers that it quotes.
    enum class Claim {
        None, ///< The sentence only reports what the method did.
        NoRealRoot,
        Tail,         ///< From `place`, f tends to 0 in the direction `value`, without reaching it.
        TurningPoint, ///< |f| has a local minimum at `place`, where f is `value`.
        Flat,         ///< The slope at `place` is `value`, which is very small for the size of f there.
        Vertical,     ///< f has a vertical tangent at `place`.
        Corner,
        Pole,
        Jump,          ///< f jumps by `value` at `place`.
        Hole,          ///< f is undefined at `place`, but tends to `value`.
        OutsideDomain, ///< f is undefined at `place`.
        PartOverflows, ///< f is `value` at `place`, although it cannot be computed there in doubles.
        Overshoot,     ///< The step crossed a sign change, and ended at `place` with |f| larger than before.
    };

    int step = 0;      ///< The step at which the run went wrong; 0 for the start.
    std::string words; ///< A sentence or two of markup.
    Claim claim = Claim::None;
    double place = 0;
    double value = 0;
};

/// The cause of a run's failure, or nothing if the run succeeded.
std::optional<Cause> causeOf(const Trace& trace);
/// Why a step could not be computed, as a clause of markup written for f(x).
std::string breakdownClause(const Trace& trace);
/// NoRealRoot or Tail, if the shape of f alone accounts for a failure. This is faster than causeOf().
Cause::Claim globalCauseOf(const Trace& trace);
/// The words of causeOf(), or an empty string for a run that succeeded.
std::string causeSentence(const Trace& trace);

} // namespace rootlens
