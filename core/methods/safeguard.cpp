#include "core/methods/safeguard.h"

#include "core/formula/floats.h"

#include <algorithm>

namespace rootlens {
namespace {

double widthOf(const SignChange& bracket) {
    return std::abs(bracket.second.x - bracket.first.x);
}

bool isInside(const SignChange& bracket, double x) {
    return std::min(bracket.first.x, bracket.second.x) < x && x < std::max(bracket.first.x, bracket.second.x);
}

class SafeguardedStep {
public:
    SafeguardedStep(const Run& soFar, const Settings& chosen, Probe& probe)
        : run(soFar), settings(chosen), f(probe), here(soFar.latest()) {
        guard.bestSize = std::abs(here.y);
        if (run.steps.empty())
            return;
        guard = run.steps.back().as<ThreePointDetail>().safeguard.value_or(guard);
        guard.override = Override::None;
        guard.narrowedDelta = guard.distrustedPower = false;
        for (const Point sample : run.steps.back().samples)
            noteSigns(sample);
        const bool gained = std::abs(here.y) < 0.7 * guard.bestSize;
        guard.bestSize = gained ? std::abs(here.y) : guard.bestSize;
        guard.stepsWithoutGain = gained ? 0 : guard.stepsWithoutGain + 1;
    }

    StepResult take() {
        const std::optional<Breakdown> breakdown = makeFit();
        if (guard.bracket && closesOnSingularity())
            abandonBracket();
        else if (!guard.bracket && (breakdown || isStuck()))
            search(run.starts.front(), {}, Override::Searched);
        if (guard.bracket)
            return proposal(guard.override == Override::None ? insideBracket() : middle());
        if (breakdown)
            return *breakdown;
        return unbracketed();
    }

private:
    const Run& run;
    const Settings& settings;
    Probe& f;
    Point here;
    Safeguard guard;
    std::optional<PowerFit> fit;

    void hold(const SignChange& change) {
        guard.bracket = change;
        guard.markedWidth = infinity;
        guard.markedSize = infinity;
        guard.timesNotShrunk = 0;
    }

    /// Starts a bracket from a sample and the estimate, or narrows the one that is held. A sample on the
    /// estimate's own side does not narrow it: the fit often falls just short of such a sample, and rightly.
    void noteSigns(Point sample) {
        if (!guard.bracket) {

            if (oppositeSigns(sample.y, here.y) && !passesNear({sample, here}, guard.avoided))
                hold({sample, here});
            return;
        }
        for (const Point point : {here, oppositeSigns(sample.y, here.y) ? sample : here})
            if (isInside(*guard.bracket, point.x) && point.y != 0 && std::isfinite(point.y))
                (oppositeSigns(point.y, guard.bracket->first.y) ? guard.bracket->second
                                                                : guard.bracket->first) = point;
    }

    /// Near a multiple root, wide samples bend round it and the fit overshoots.
    static bool isTooWide(const Stencil& stencil) {
        const Samples& y = stencil.points;
        const bool dips = std::abs(y[1].y) < std::min(std::abs(y[0].y), std::abs(y[2].y));
        const bool bent = std::abs(stencil.secondDifference()) > std::abs(y[1].y);
        const bool steep =
            std::abs(y[0].y / y[1].y * (y[2].y / y[1].y)) > 0.5 && !dips; // As an exponential is.
        return bent && !steep && !oppositeSigns(y[0].y, y[1].y) && !oppositeSigns(y[1].y, y[2].y);
    }

    std::optional<Breakdown> makeFit() {
        const Spacing spacing = spacingFor(run, settings);
        auto sampled = sampleAround(here, spacing.delta, f);
        for (int tries = 0; tries < 4; ++tries) {
            const auto* wide = std::get_if<Stencil>(&sampled);
            if (wide == nullptr || !isTooWide(*wide) || wide->widened > 0 || wide->delta <= 8 * ulp(here.x))
                break;
            const double delta = 0.1 * wide->delta * std::sqrt(std::abs(here.y / wide->secondDifference()));
            sampled = sampleAround(here, delta, f);
            guard.narrowedDelta = true;
        }
        if (const auto* breakdown = std::get_if<Breakdown>(&sampled))
            return *breakdown;
        const auto& stencil = std::get<Stencil>(sampled);
        noteSigns(stencil.points[0]);
        noteSigns(stencil.points[2]);
        fit = fitPower(spacing, stencil, settings);
        // A negative N leads to poles, and one near 0 stands still.
        guard.distrustedPower = !settings.power && !(fit->power > 0.01 && std::isfinite(fit->power));
        if (guard.distrustedPower) {
            fit->power = 1;
            fit->zero = fittedZero(stencil, 1);
        }
        return std::nullopt;
    }

    /// Around a root |f| shrinks with the bracket. Around a pole it grows, and at a jump it stays.
    bool closesOnSingularity() {
        const auto [a, b] = guard.bracket.value_or(SignChange{});
        const double width = std::abs(b.x - a.x);
        const double size = std::max(std::abs(a.y), std::abs(b.y));
        if (width < guard.markedWidth / 16) {
            guard.timesNotShrunk = size < 0.95 * guard.markedSize ? 0 : guard.timesNotShrunk + 1;
            guard.markedWidth = width;
            guard.markedSize = size;
        }
        return guard.timesNotShrunk >= 3 && width < 1e-10 * std::max(1.0, std::abs(a.x));
    }

    void abandonBracket() {
        const SignChange closed = guard.bracket.value_or(SignChange{});
        const double place = closed.first.x / 2 + closed.second.x / 2;
        guard.avoided.push_back(place);
        guard.bracket.reset();
        guard.searchedInVain = guard.avoided.size() > 8;
        // A root may lie close beside a pole, so the search starts from there, in tiny strides.
        search({place, notANumber}, {.firstReach = 4 * widthOf(closed)}, Override::AvoidedPole);
    }

    [[nodiscard]] bool isStuck() const {
        constexpr int patience = 12;
        bool drifting = run.stepCount() >= patience;
        for (int back = 0; drifting && back + 2 <= patience; ++back)
            drifting = std::abs(run.latest(back).x - run.latest(back + 1).x) >
                       0.9 * std::abs(run.latest(back + 1).x - run.latest(back + 2).x);
        return guard.stepsWithoutGain >= 5 || drifting;
    }

    void search(Point from, SignSearch how, Override reason) {
        if (guard.searchedInVain)
            return;
        how.avoided = guard.avoided;
        const auto change = findSignChange([&](double x) { return f(x); }, from, how);
        guard.searchedInVain = !change;
        if (change) {
            hold(*change);
            guard.override = reason;
        }
    }

    /// Across many orders of magnitude, the middle of the exponents gains more than the middle.
    [[nodiscard]] double middle() const {
        const auto [a, b] = guard.bracket.value_or(SignChange{});
        const bool lopsided = std::max(std::abs(a.x), std::abs(b.x)) >
                              1e3 * std::max(1.0, std::min(std::abs(a.x), std::abs(b.x)));
        return lopsided ? std::sinh(std::asinh(a.x) / 2 + std::asinh(b.x) / 2) : a.x / 2 + b.x / 2;
    }

    double insideBracket() {
        const SignChange bracket = guard.bracket.value_or(SignChange{});
        const double zero = fit ? fit->zero : notANumber;
        const double length = std::abs(zero - here.x);
        const bool onAnEnd = zero == bracket.first.x || zero == bracket.second.x;
        const bool arrived = length <= 4 * ulp(here.x) && !guard.distrustedPower &&
                             widthOf(bracket) < 1e-6 * std::max(1.0, std::abs(zero));
        if (arrived)
            return zero;
        if (!isInside(bracket, zero) && !(onAnEnd && zero != here.x && widthOf(bracket) <= 8 * ulp(zero)))
            guard.override = Override::LeftBracket;
        else if (run.stepCount() >= 3 && length > 0.5 * std::abs(run.latest(1).x - run.latest(2).x) &&
                 (guard.stepsWithoutGain > 0 || isStuck()))
            guard.override = Override::TooSlow;
        return guard.override == Override::None ? zero : middle();
    }

    /// Only a true root makes f zero at one point and not at the next; underflow is zero all over.
    bool isUsable(double x, double y) {
        const bool leapt = std::abs(x - here.x) > 1e-3 * std::max(1.0, std::abs(x));
        return std::isfinite(y) && (y != 0 || !leapt || f(x + (x - here.x) / 1000) != 0);
    }

    StepResult unbracketed() {
        const double cap = 10 * std::max(1.0, std::abs(here.x));
        double x = fit ? fit->zero : notANumber;
        if (std::abs(x - here.x) > cap) {
            x = here.x + std::copysign(cap, x - here.x);
            guard.override = Override::Capped;
        }
        double y = f(x);
        for (int tries = 0; tries < 60 && !isUsable(x, y); ++tries) {
            x = here.x / 2 + x / 2;
            y = f(x);
            guard.override = Override::PulledBack;
        }
        return proposal(x, y);
    }

    /// Inside a bracket too there can be places where f has no value.
    Proposal proposal(double x, std::optional<double> known = std::nullopt) {
        double y = known ? *known : f(x);
        for (int tries = 0; guard.bracket && tries < 30 && !std::isfinite(y); ++tries) {
            x = x / 2 + guard.bracket->first.x / 2;
            y = f(x);
            guard.override = Override::PulledBack;
        }
        return {x, fit ? fit->stencil.points : Samples{here}, ThreePointDetail{fit, guard}, y};
    }
};

} // namespace

StepResult safeguardedStep(const Run& run, const Settings& settings, Probe& f) {
    return SafeguardedStep(run, settings, f).take();
}

} // namespace rootlens
