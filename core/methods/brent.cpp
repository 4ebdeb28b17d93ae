#include "core/methods/chord.h"

#include <algorithm>

// Brent, "Algorithms for Minimization without Derivatives" (1973), chapter 4.
namespace rootlens {
namespace {

enum class BrentMove { Interpolated, NoGain, TooFar, TooSlow };

/// b is the best point, c lies across the root from it, and a is the b of the step before.
struct BrentState {
    Point a;
    Point b;
    Point c;
    double step = 0;
    double stepBefore = 0;
    BrentMove move = BrentMove::Interpolated;
    double trial = notANumber; ///< Where interpolation pointed.
    bool nudged = false;

    [[nodiscard]] bool hasThreePoints() const { return a.x != c.x; }
};

BrentState nextBrentState(const Run& run) {
    BrentState state{run.starts[0], run.starts[1], run.starts[1]};
    if (!run.steps.empty()) {
        const auto& last = run.steps.back().as<BrentState>();
        state = {last.b, run.latest(), last.c, last.step, last.stepBefore};
    }
    if (!oppositeSigns(state.b.y, state.c.y)) {
        state.c = state.a;
        state.step = state.stepBefore = state.b.x - state.a.x;
    }
    if (std::abs(state.c.y) < std::abs(state.b.y)) {
        state.a = state.b;
        state.b = state.c;
        state.c = state.a;
    }
    return state;
}

/// x − b on the sideways parabola through a, b and c, at height y.
double inverseQuadratic(const BrentState& s, double y) {
    return (s.a.x - s.b.x) * ((y - s.b.y) / (s.a.y - s.b.y)) * ((y - s.c.y) / (s.a.y - s.c.y)) +
           (s.c.x - s.b.x) * ((y - s.b.y) / (s.c.y - s.b.y)) * ((y - s.a.y) / (s.c.y - s.a.y));
}

StepResult brentStep(const Run& run, const Settings& settings, Probe& /*f*/) {
    BrentState s = nextBrentState(run);
    const double half = s.c.x / 2 - s.b.x / 2;
    const double least =
        std::min(2 * ulp(s.b.x) + std::min(settings.tolerance / 4, std::abs(s.b.x)), std::abs(half));
    double step = half;
    if (std::abs(s.stepBefore) < least) {
        s.move = BrentMove::TooSlow;
    } else if (std::abs(s.a.y) <= std::abs(s.b.y)) {
        s.move = BrentMove::NoGain;
    } else {
        const double tried =
            s.hasThreePoints() ? inverseQuadratic(s, 0) : (s.a.x - s.b.x) * (s.b.y / (s.b.y - s.a.y));
        s.trial = s.b.x + tried;
        if (oppositeSigns(tried, half) || !(std::abs(tried) < 1.5 * std::abs(half) - least / 2))
            s.move = BrentMove::TooFar;
        else if (std::abs(tried) >= std::abs(s.stepBefore) / 2)
            s.move = BrentMove::TooSlow;
        else
            step = tried;
    }
    s.stepBefore = s.move == BrentMove::Interpolated ? s.step : half;
    s.step = step;
    s.nudged = std::abs(step) < least;
    const double x = s.b.x + (s.nudged ? std::copysign(least, half) : step);
    return Proposal{x, s.hasThreePoints() ? Samples{s.b, s.c, s.a} : Samples{s.b, s.c}, s};
}

Shape interpolant(const BrentState& s, Role role) {
    const LineStyle style = role == Role::Model ? LineStyle::Solid : LineStyle::Dashed;
    if (!s.hasThreePoints()) {
        Curve chord = Narrator::line(s.b, chordSlope(s.a, s.b), tr("chord"));
        chord.role = role;
        chord.style = style;
        return chord;
    }
    std::vector<double> heights{0, s.a.y, s.b.y, s.c.y};
    const auto [low, high] = std::ranges::minmax(heights);
    for (int i = -8; i <= 88; ++i)
        heights.push_back(std::lerp(low, high, i / 80.0));
    std::ranges::sort(heights);
    Polyline parabola{{}, role, style, tr("sideways parabola")};
    for (const double y : heights)
        parabola.points.push_back({s.b.x + inverseQuadratic(s, y), y});
    return parabola;
}

std::string brentReason(const BrentState& s) {
    switch (s.move) {
    case BrentMove::NoGain: return tr("The last step did not reduce $|f|$, so interpolation is not trusted.");
    case BrentMove::TooFar:
        return tr("Interpolation points outside the three quarters of the bracket next to $b$.");
    case BrentMove::TooSlow:
        return tr("Interpolation is closing in too slowly: steps must halve every second time.");
    case BrentMove::Interpolated: break;
    }
    return s.hasThreePoints()
               ? tr("Three points are known, and $x$ as a parabola in $y$ lands well inside the bracket.")
               : tr("Only two points are at hand, and their chord lands well inside the bracket.");
}

Explanation explainBrent(const Trace& trace, int k) {
    const Narrator tell(trace, k);
    const auto& s = tell.step.as<BrentState>();
    std::vector<std::string> names{"b", "c", "a"};
    names.resize(tell.step.samples.size());
    Beat bracket = tell.sampleBeat(tr("Take the bracket"), names,
                                   tr("$b$ is the best point so far, and $c$ lies across the axis from it."));
    bracket.shapes.emplace_back(Stripe{s.b.x, s.c.x, Role::Sample});

    const bool bisects = s.move != BrentMove::Interpolated;
    Beat move{bisects ? tr("Bisect")
                      : (s.hasThreePoints() ? tr("Interpolate inversely") : tr("Take a secant step")),
              Role::Model,
              {},
              brentReason(s)};
    if (std::isfinite(s.trial)) {
        move.lines.push_back(filled("x(0)=%1", tell.position(s.trial)));
        move.shapes.push_back(interpolant(s, bisects ? Role::Guide : Role::Model));
    }
    if (bisects)
        move.shapes.emplace_back(
            Stripe{tell.step.estimate.x, tell.step.estimate.x, Role::Model, tr("middle")});
    if (s.nudged)
        move.remark +=
            " " + tr("That step is too short to count, so it is lengthened to the shortest allowed.");
    return {{bracket, move, tell.estimateBeat(bisects ? "\\frac{b+c}{2}" : "")}};
}

double brentWidth(const BrentState& state) {
    return std::abs(state.c.x - state.b.x);
}

} // namespace

const Method& brentMethod() {
    static const Method method{
        .id = "brent",
        .name = trLater("Brent"),
        .startNames = {"a", "b"},
        .needsBracket = true,
        .columns = {{"width", "|c-b|", Column::Style::Size,
                     [](const Step& step) { return brentWidth(step.as<BrentState>()); }}},
        .advance = brentStep,
        .explain = explainBrent,
        .uncertainty = [](const Run& run) { return brentWidth(nextBrentState(run)); },
    };
    return method;
}

} // namespace rootlens
