#include "core/solving/verdict/history.h"

#include "core/numerics/floats.h"

#include <algorithm>

namespace rootlens {
namespace {

constexpr int longStreak = 20;

/// How many of the last steps each led farther from the origin without slowing much.
int outwardStreak(const Run& run) {
    int streak = 0;
    const auto size = [&](int back) { return std::abs(run.latest(back).x); };
    while (streak < run.stepCount() && streak < longStreak && size(streak) > size(streak + 1))
        ++streak;
    const bool slowing = streak >= 4 && size(0) - size(2) < 0.3 * (size(streak - 2) - size(streak));
    return slowing ? 0 : streak;
}

/// The later half of the outward march has still carried x a good way, which a run that creeps does not.
bool coversGround(const Run& run) {
    int march = 0;
    while (march < run.stepCount() && std::abs(run.latest(march).x) > std::abs(run.latest(march + 1).x))
        ++march;
    const double size = std::abs(run.latest().x);
    const bool hasLeftHome =
        std::abs(run.latest().x - run.at(0).x) > std::max(1.0, 0.1 * std::abs(run.at(0).x));
    return hasLeftHome && size - std::abs(run.latest((march + 1) / 2).x) > 0.05 * std::max(1.0, size);
}

double moveAt(const Run& run, int back) {
    return std::abs(run.latest(back).x - run.latest(back + 1).x);
}

double timesFartherThanItBegan(const Run& run) {
    return std::abs(run.latest().x) /
           std::max({1.0, std::abs(run.starts.front().x), std::abs(run.starts.back().x)});
}

} // namespace

Point endOf(const Run& run) {
    if (run.steps.empty())
        for (const Point start : run.starts)
            if (run.stop == Stop::ExactZero ? start.y == 0 : !std::isfinite(start.y))
                return start;
    return run.latest();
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
    return timesFartherThanItBegan(run) > 100;
}

bool isDriftingOutward(const Run& run) {
    return outwardStreak(run) >= longStreak / 2 && coversGround(run);
}

bool isStillFleeing(const Run& run) {
    const int streak = outwardStreak(run);
    const bool startIsLostInRounding = timesFartherThanItBegan(run) > 1e15;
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
    return run.stepCount() > span && std::abs(run.latest().x - run.latest(span).x) < 0.01 * wayLeft &&
           moveAt(run, 0) < 2 * moveAt(run, span - 1) && moveAt(run, 0) < 0.01 * wayLeft;
}

bool hasClimbed(const Run& run) {
    double least = infinity;
    for (int k = 1 - static_cast<int>(run.starts.size()); k <= run.stepCount(); ++k)
        least = std::min(least, std::abs(run.at(k).y));
    return std::abs(run.latest().y) > 1e4 * least || std::abs(run.latest().x) < 1e6;
}

} // namespace rootlens
