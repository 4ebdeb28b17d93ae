#include "core/solving/verdict/history.h"

#include "core/numerics/floats.h"

#include <algorithm>

namespace rootlens {
namespace {

constexpr int longStreak = 20;
/// A run is slowing if its last two steps cover less than this share of the first two of its streak.
constexpr double slowingShare = 0.3;
/// A run has left home once it is 1 away from its start, and this share of the start's size.
constexpr double shareFromHome = 0.1;
/// The later half of an outward march covers ground if it adds this share to |x|.
constexpr double shareOfGround = 0.05;
constexpr double timesFarFromHome = 100;
/// So many times farther out, the start is below the last digit of the estimate.
constexpr double timesBeyondRounding = 1e15;
/// A run creeps if its steps cover less than this share of the way that is left.
constexpr double creepingShare = 0.01;
/// |f| has climbed if it ends at this many times its least value.
constexpr double timesClimbed = 1e4;
/// Beyond this, doubles are so coarse that a pole may be near by chance.
constexpr double coarseX = 1e6;

/// How many of the last steps each led farther from the origin without slowing much.
int outwardStreak(const Run& run) {
    int streak = 0;
    const auto size = [&](int back) { return std::abs(run.latest(back).x); };
    while (streak < run.stepCount() && streak < longStreak && size(streak) > size(streak + 1))
        ++streak;
    const bool slowing = streak >= 4 && size(0) - size(2) < slowingShare * (size(streak - 2) - size(streak));
    return slowing ? 0 : streak;
}

/// The later half of the outward march has still carried x a good way, which a run that creeps does not.
bool coversGround(const Run& run) {
    int march = 0;
    while (march < run.stepCount() && std::abs(run.latest(march).x) > std::abs(run.latest(march + 1).x))
        ++march;
    const double size = std::abs(run.latest().x);
    const bool hasLeftHome =
        std::abs(run.latest().x - run.at(0).x) > std::max(1.0, shareFromHome * std::abs(run.at(0).x));
    return hasLeftHome &&
           size - std::abs(run.latest((march + 1) / 2).x) > shareOfGround * std::max(1.0, size);
}

double moveAt(const Run& run, int back) {
    return std::abs(run.latest(back).x - run.latest(back + 1).x);
}

double timesFartherThanItBegan(const Run& run) {
    return std::abs(run.latest().x) /
           std::max({1.0, std::abs(run.starts.front().x), std::abs(run.starts.back().x)});
}

} // namespace

int endStep(const Run& run) {
    for (int k = 1 - static_cast<int>(run.starts.size()); run.steps.empty() && k < 0; ++k)
        if (run.stop == Stop::ExactZero ? run.at(k).y == 0 : !std::isfinite(run.at(k).y))
            return k;
    return run.stepCount();
}

Point endOf(const Run& run) {
    return run.at(endStep(run));
}

Verdict verdictOf(Stop stop) {
    switch (stop) {
    case Stop::Cycle: return Verdict::Cycle;
    case Stop::Breakdown: return Verdict::Breakdown;
    case Stop::StepLimit: return Verdict::StepLimit;
    default: return Verdict::Stalled;
    }
}

double lastMove(const Run& run) {
    return run.steps.empty() ? infinity : std::abs(run.latest().x - run.latest(1).x);
}

bool isFarFromHome(const Run& run) {
    return timesFartherThanItBegan(run) > timesFarFromHome;
}

bool isDriftingOutward(const Run& run) {
    return outwardStreak(run) >= longStreak / 2 && coversGround(run);
}

bool isStillFleeing(const Run& run) {
    const int streak = outwardStreak(run);
    const bool startIsLostInRounding = timesFartherThanItBegan(run) > timesBeyondRounding;
    return (streak >= longStreak && coversGround(run)) || (streak >= 2 && startIsLostInRounding);
}

bool isClosingIn(const Run& run) {
    constexpr int span = 50;
    for (int back = 0; back < span; ++back)
        if (back + 3 > run.stepCount() || std::abs(run.latest(back).y) > std::abs(run.latest(back + 2).y))
            return false;
    return moveAt(run, 0) < moveAt(run, span);
}

bool isCreeping(const Run& run, double slope) {
    constexpr int span = 10;
    const double wayLeft = std::abs(run.latest().y / slope);
    return run.stepCount() > span &&
           std::abs(run.latest().x - run.latest(span).x) < creepingShare * wayLeft &&
           moveAt(run, 0) < 2 * moveAt(run, span - 1) && moveAt(run, 0) < creepingShare * wayLeft;
}

bool hasClimbed(const Run& run) {
    double least = infinity;
    for (int k = 1 - static_cast<int>(run.starts.size()); k <= run.stepCount(); ++k)
        least = std::min(least, std::abs(run.at(k).y));
    return std::abs(run.latest().y) > timesClimbed * least || std::abs(run.latest().x) < coarseX;
}

} // namespace rootlens
