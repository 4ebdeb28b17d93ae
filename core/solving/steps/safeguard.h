#pragma once

#include "core/solving/problem/generic_sign_search.h"
#include "core/solving/steps/dip_search.h"
#include "core/solving/steps/three_point.h"

// RootLens's own addition to the three-point method. It keeps the fit, and overrules it only to avoid
// a needless failure.
namespace rootlens::generic {

template <typename Real>
class SafeguardedStep {
    using Point = PointOf<Real>;
    using Samples = SamplesOf<Real>;
    using Stencil = StencilOf<Real>;
    using Spacing = SpacingOf<Real>;
    using PowerFit = PowerFitOf<Real>;
    using Safeguard = SafeguardOf<Real>;
    using SignChange = SignChangeOf<Real>;

public:
    SafeguardedStep(const RunOf<Real>& runSoFar, const Settings& runSettings,
                    CountingFunctionOf<Real>& function)
        : run(runSoFar), settings(runSettings), f(function), here(runSoFar.latest()) {
        guard.bestSize = abs(here.y);
        if (run.steps.empty())
            return;
        guard = run.steps.back().template as<ThreePointDetailOf<Real>>().safeguard.value_or(guard);
        guard.override = Override::None;
        guard.narrowedDelta = guard.distrustedPower = guard.heldDelta = guard.fittedExactly = false;
        for (const Point& sample : run.steps.back().samples)
            updateBracket(sample);
        const bool gained = abs(here.y) < 0.7 * guard.bestSize;
        guard.bestSize = gained ? abs(here.y) : guard.bestSize;
        guard.stepsWithoutGain = gained ? 0 : guard.stepsWithoutGain + 1;
    }

    StepResultOf<Real> take() {
        const std::optional<Breakdown> breakdown = makeFit();
        if (guard.bracket && closesOnSingularity())
            abandonBracket();
        else if (!guard.bracket && (breakdown || isStuck()))
            searchFromStart();
        if (guard.bracket)
            return proposal(guard.override == Override::None ? insideBracket() : middle());
        if (dip)
            return proposal(dip->x, dip->y);
        if (breakdown)
            return *breakdown;
        return unbracketed();
    }

private:
    const RunOf<Real>& run;
    const Settings& settings;
    CountingFunctionOf<Real>& f;
    Point here;
    Safeguard guard;
    std::optional<PowerFit> fit;
    std::optional<Point> dip; ///< A minimum of |f| found by a search that found no sign change.

    static Real widthOf(const SignChange& bracket) { return abs(bracket.second.x - bracket.first.x); }

    static bool isInside(const SignChange& bracket, Real x) {
        return std::min<Real>(bracket.first.x, bracket.second.x) < x &&
               x < std::max<Real>(bracket.first.x, bracket.second.x);
    }

    void setBracket(const SignChange& change) {
        guard.bracket = change;
        guard.markedWidth = infinity;
        guard.markedSize = infinity;
        guard.timesNotShrunk = 0;
    }

    /// Starts a bracket from a sample and the estimate, or narrows the current bracket. A sample with the
    /// same sign as the estimate does not narrow it, because a good fit often lands just short of such a
    /// sample.
    void updateBracket(Point sample) {
        if (!guard.bracket) {

            if (oppositeSigns(sample.y, here.y) &&
                !generic::passesNear(SignChange{sample, here}, guard.avoided))
                setBracket({sample, here});
            return;
        }
        for (const Point& point : {here, oppositeSigns(sample.y, here.y) ? sample : here})
            if (isInside(*guard.bracket, point.x) && point.y != 0 && isfinite(point.y))
                (oppositeSigns(point.y, guard.bracket->first.y) ? guard.bracket->second
                                                                : guard.bracket->first) = point;
    }

    /// Whether δ is too large: near a multiple root, widely spaced samples straddle it and the fit
    /// overshoots.
    static bool isTooWide(const Stencil& stencil) {
        const Samples& y = stencil.points;
        const bool dips = abs(y[1].y) < std::min<Real>(abs(y[0].y), abs(y[2].y));
        const bool bent = abs(stencil.secondDifference()) > abs(y[1].y);
        const bool steep = abs(y[0].y / y[1].y * (y[2].y / y[1].y)) > 0.5 && !dips; // As for an exponential.
        return bent && !steep && !oppositeSigns(y[0].y, y[1].y) && !oppositeSigns(y[1].y, y[2].y);
    }

    /// A lower limit on δ. Eq. 60 assumes quadratic convergence. When convergence is slower, its δ falls so
    /// far below the remaining distance that the samples differ only by rounding.
    [[nodiscard]] Real minDelta() const {
        if (run.steps.empty())
            return 0;
        const auto& before = run.steps.back().template as<ThreePointDetailOf<Real>>().fit;
        const Real moved = abs(here.x - run.latest(1).x);
        if (!before || moved > 1e-3 * scaleAt(here.x))
            return 0;
        const Real ratio = abs(here.y / run.latest(1).y);
        const Real left = moved * pow(std::min<Real>(ratio, 1), 1 / std::max<Real>(before->power, 1));
        return ratio < 0.5
                   ? left / 10
                   : std::min<Real>(std::max<Real>(left, 4 * before->stencil.delta), 1e-3 * scaleAt(here.x));
    }

    /// Whether N has stayed well above 1 over a step that reduced |f| at least tenfold.
    [[nodiscard]] bool nearsMultipleRoot(const Real& power) const {
        if (run.steps.empty() || power < 1.5 || abs(here.y) > abs(run.latest(1).y) / 10)
            return false;
        const auto& before = run.steps.back().template as<ThreePointDetailOf<Real>>().fit;
        return before && before->power >= 1.5;
    }

    std::optional<Breakdown> makeFit() {
        const Spacing spacing = generic::spacingFor(run, settings);
        const Real least = guard.bracket ? Real(0) : minDelta();
        guard.heldDelta = least > spacing.delta;
        auto sampled = generic::sampleAround(here, std::max(least, spacing.delta), f);
        for (int tries = 0; tries < 4; ++tries) {
            const auto* wide = std::get_if<Stencil>(&sampled);
            if (wide == nullptr || !isTooWide(*wide) || wide->widened > 0 || wide->delta <= 8 * ulp(here.x))
                break;
            const Real delta = 0.1 * wide->delta * sqrt(abs(here.y / wide->secondDifference()));
            sampled = generic::sampleAround(here, delta, f);
            guard.narrowedDelta = true;
        }
        if (const auto* breakdown = std::get_if<Breakdown>(&sampled))
            return *breakdown;
        const auto& stencil = std::get<Stencil>(sampled);
        updateBracket(stencil.points[0]);
        updateBracket(stencil.points[2]);
        fit = generic::fitPower(spacing, stencil, settings);
        // A negative N leads to poles, and an N near 0 makes almost no progress.
        guard.distrustedPower = !settings.power && !(fit->power > 0.01 && isfinite(fit->power));
        if (guard.distrustedPower) {
            fit->power = 1;
            fit->zero = generic::fittedZero(stencil, Real(1));
        } else if (!fit->exact && nearsMultipleRoot(fit->power) &&
                   stencil.delta > 0.01 * abs(fit->zero - here.x)) {
            // Eq. 12's b is off by about (N − 1)δ² / 2(x − b), which dominates the error at a multiple root.
            fit->zero = generic::exactZero(stencil, fit->power, fit->zero);
            fit->exact = guard.fittedExactly = true;
        }
        return std::nullopt;
    }

    /// Whether the bracket is closing on a pole or a jump, where |f| does not shrink as it does at a root.
    bool closesOnSingularity() {
        const auto [a, b] = guard.bracket.value_or(SignChange{});
        const Real width = abs(b.x - a.x);
        const Real size = std::max<Real>(abs(a.y), abs(b.y));
        if (width < guard.markedWidth / 16) {
            guard.timesNotShrunk = size < 0.95 * guard.markedSize ? 0 : guard.timesNotShrunk + 1;
            guard.markedWidth = width;
            guard.markedSize = size;
        }
        return guard.timesNotShrunk >= 3 && width < 1e-10 * scaleAt(a.x);
    }

    void abandonBracket() {
        const SignChange closed = guard.bracket.value_or(SignChange{});
        const Real place = closed.first.x / 2 + closed.second.x / 2;
        guard.avoided.push_back(place);
        guard.bracket.reset();
        guard.searchedInVain = guard.avoided.size() > 8;
        // A root may lie close beside a pole, so the search starts from there, in tiny strides.
        searchBeside({place, notANumber}, {.firstReach = 4 * widthOf(closed)});
    }

    [[nodiscard]] bool isStuck() const {
        constexpr int patience = 12;
        bool drifting = run.stepCount() >= patience;
        for (int back = 0; drifting && back + 2 <= patience; ++back)
            drifting = abs(run.latest(back).x - run.latest(back + 1).x) >
                       0.9 * abs(run.latest(back + 1).x - run.latest(back + 2).x);
        return guard.stepsWithoutGain >= 5 || drifting;
    }

    void searchBeside(Point from, SignSearchOf<Real> how) {
        if (guard.searchedInVain)
            return;
        how.avoided = guard.avoided;
        const auto change = generic::findSignChange([&](Real x) { return f(x); }, from, how);
        guard.searchedInVain = !change;
        if (change) {
            setBracket(*change);
            guard.override = Override::AvoidedPole;
        }
    }

    /// Searches for a sign change from the start. If there is none, searches the lowest minimum of |f|, which
    /// may hide a sign change between two strides or touch zero.
    void searchFromStart() {
        if (guard.searchedInVain)
            return;
        std::vector<Point> seen{run.starts.front()};
        const auto change = generic::findSignChange(
            [&](Real x) {
                return seen.emplace_back(Point{x, f(x)}).y;
            },
            run.starts.front(), SignSearchOf<Real>{.avoided = guard.avoided});
        const auto bottom = change ? std::nullopt : generic::searchDip(std::move(seen), f);
        const auto found = bottom && oppositeSigns(bottom->first.y, bottom->second.y) &&
                                   !generic::passesNear(*bottom, guard.avoided)
                               ? bottom
                               : change;
        guard.searchedInVain = !found;
        if (found) {
            setBracket(*found);
            guard.override = Override::Searched;
        } else if (bottom && abs(bottom->second.y) < 0.01 * guard.bestSize) {
            dip = bottom->second;
            guard.override = Override::FoundDip;
        }
    }

    /// The midpoint of the bracket, taken on a logarithmic scale if the ends differ by orders of magnitude.
    [[nodiscard]] Real middle() const {
        const auto [a, b] = guard.bracket.value_or(SignChange{});
        const bool lopsided = std::max<Real>(abs(a.x), abs(b.x)) >
                              1e3 * std::max<Real>(1.0, std::min<Real>(abs(a.x), abs(b.x)));
        return lopsided ? sinh(asinh(a.x) / 2 + asinh(b.x) / 2) : generic::middleOf(a.x, b.x);
    }

    Real insideBracket() {
        const SignChange bracket = guard.bracket.value_or(SignChange{});
        Real zero = fit ? fit->zero : Real(notANumber);
        const Real length = abs(zero - here.x);
        const bool onAnEnd = zero == bracket.first.x || zero == bracket.second.x;
        const bool arrived = length <= Arithmetic<Real>::ulpsOfNoise() * ulp(here.x) &&
                             !guard.distrustedPower && widthOf(bracket) < 1e-6 * scaleAt(zero);
        if (arrived)
            return zero;
        if (!isInside(bracket, zero) && !(onAnEnd && zero != here.x && widthOf(bracket) <= 8 * ulp(zero)))
            guard.override = Override::LeftBracket;
        else if (run.stepCount() >= 3 && length > 0.5 * abs(run.latest(1).x - run.latest(2).x) &&
                 (guard.stepsWithoutGain > 0 || isStuck()))
            guard.override = Override::TooSlow;
        return guard.override == Override::None ? zero : middle();
    }

    /// Whether y is finite and not a zero due to underflow. Unlike a root, underflow is also zero just beyond
    /// x.
    bool isUsable(Real x, Real y) {
        const bool leapt = abs(x - here.x) > 1e-3 * scaleAt(x);
        return isfinite(y) && (y != 0 || !leapt || f(x + (x - here.x) / 1000) != 0);
    }

    StepResultOf<Real> unbracketed() {
        const Real cap = 10 * scaleAt(here.x);
        Real x = fit ? fit->zero : Real(notANumber);
        if (abs(x - here.x) > cap) {
            x = here.x + copysign(cap, x - here.x);
            guard.override = Override::Capped;
        }
        Real y = f(x);
        for (int tries = 0; tries < 60 && !isUsable(x, y); ++tries) {
            x = here.x / 2 + x / 2;
            y = f(x);
            guard.override = Override::PulledBack;
        }
        // A step that was capped, or made with a substituted N, is halved in search of a smaller |f|.
        const auto climbs = [&](const Point& to) {
            return abs(to.y) >= abs(here.y) && !oppositeSigns(to.y, here.y);
        };
        Point shorter{x, y};
        for (int tries = 0;
             (guard.distrustedPower || guard.override == Override::Capped) && tries < 8 && climbs(shorter);
             ++tries) {
            shorter.x = here.x / 2 + shorter.x / 2;
            shorter.y = f(shorter.x);
        }
        if (shorter.x == x || climbs(shorter) || !isUsable(shorter.x, shorter.y))
            return proposal(x, y);
        guard.override = Override::Damped;
        return proposal(shorter.x, shorter.y);
    }

    /// Builds the proposal. If f is undefined at x inside a bracket, x is moved toward the bracket's first
    /// end.
    ProposalOf<Real> proposal(Real x, std::optional<Real> known = std::nullopt) {
        Real y = known ? *known : f(x);
        for (int tries = 0; guard.bracket && tries < 30 && !isfinite(y); ++tries) {
            x = x / 2 + guard.bracket->first.x / 2;
            y = f(x);
            guard.override = Override::PulledBack;
        }
        return {x, fit ? fit->stencil.points : Samples{here}, ThreePointDetailOf<Real>{fit, guard}, y};
    }
};

template <typename Real>
StepResultOf<Real> safeguardedStep(const RunOf<Real>& run, const Settings& settings,
                                   CountingFunctionOf<Real>& f) {
    return SafeguardedStep<Real>(run, settings, f).take();
}

} // namespace rootlens::generic
