#include "core/presentation/figures/deep_plot.h"

#include "core/presentation/drawing/paths.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/own_letters.h"
#include "core/solving/problem/precise_run.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace rootlens {
namespace {

/// Figures are drawn on the interface thread, so the samples of one curve may cost about so many
/// microseconds.
constexpr double curveBudget = 40'000;

/// Small numbers as doubles: x from an origin, and both in units of a power of ten.
struct Lens {
    Number origin;
    int across = 0;
    int up = 0;

    [[nodiscard]] double offsetOf(const Number& x) const {
        return static_cast<double>((x - origin) / Number::powerOfTen(across));
    }
    [[nodiscard]] double heightOf(const Number& y) const {
        return static_cast<double>(y / Number::powerOfTen(up));
    }
    [[nodiscard]] Number placeOf(double offset) const { return origin + offset * Number::powerOfTen(across); }
};

int exponentOfLargest(const std::vector<Number>& sizes, const Number& least) {
    Number largest = least;
    for (const Number& size : sizes)
        largest = isfinite(size) ? std::max(largest, abs(size)) : largest;
    return largest == 0 ? 0 : static_cast<int>(std::floor(largest.logSize()));
}

} // namespace

Panel deepPanel(const Trace& trace, int k, std::size_t beats, bool marksRoot, const Box& box,
                const Ruler& ruler, double scale) {
    const PreciseRun& run = *trace.precise;
    const StepOf<Number>& step = run.step(k);
    const Working own(run.precision);
    const Number unit = ulp(run.at(k - 1).x);
    const Working wider(
        {std::max(run.precision.digits + 20, 40)}); // The true curve, and not the run's noise.
    const bool isIteration = trace.task.form().isIteration;
    std::vector<PointOf<Number>> points(step.samples.begin(), step.samples.end());
    std::vector<Number> offsets{step.estimate.x - run.at(k - 1).x};
    std::vector<Number> heights;
    for (auto& [x, y] : points) {
        y = isIteration ? y - x : y;
        offsets.push_back(x - run.at(k - 1).x);
        heights.push_back(y);
    }
    Lens lens{run.at(k - 1).x, exponentOfLargest(offsets, unit)};
    Path shown{{lens.offsetOf(step.estimate.x), 0}, {0, 0}};
    for (const Number& offset : offsets)
        shown.push_back({lens.offsetOf(lens.origin + offset), 0});
    View view = hullOf(shown);
    const double reach = std::max({-view.left, view.right, 1.0});
    view = beats < 2 ? View{-1.7 * reach, 1.7 * reach}
                     : padded({std::min(view.left, view.right - 1), view.right}, 0.25, 0);
    const auto pieces = static_cast<int>(
        std::min(curveBudget / evaluationCost(trace.task.exact->residual(), run.precision.digits), 32.0));
    std::vector<PointOf<Number>> curve;
    if (pieces >= 4) {
        NumberEvaluator f(trace.task.exact->residual());
        for (int i = 0; i <= pieces; ++i) {
            const Number x = lens.placeOf(std::lerp(view.left, view.right, static_cast<double>(i) / pieces));
            curve.push_back({x, f(x)});
        }
    } else { // f is too slow to sample, so the curve joins the points that the run has evaluated.
        curve = points;
        if (isfinite(step.estimate.y))
            curve.push_back(step.estimate);
        std::ranges::sort(curve, std::less<>(), &PointOf<Number>::x);
    }
    lens.up = exponentOfLargest(heights, isfinite(curve.front().y) ? abs(curve.front().y) / 4 : 0);
    Polyline line{{}, Role::Function};
    for (const auto& [x, y] : curve)
        line.points.push_back({lens.offsetOf(x), lens.heightOf(y)});
    shown = line.points;
    shown.push_back({0, 0});
    for (const auto& [x, y] : points)
        shown.push_back({lens.offsetOf(x), lens.heightOf(y)});
    const View tall = padded(hullOf(shown), 0, 0.12);

    const OwnLetters letters(trace.task);
    const auto name = [&](int back) {
        return letters.inTex(filled("x_{%1}", trace.task.method->subscript(k - back)));
    };
    const std::string residual = letters.inTex(filled(trace.task.form().residual, "x"));
    Plot plot(Panel::Kind::Chart,
              {{view.left, view.right, tall.bottom, tall.top}, Plot::frameWithin(box, scale)}, ruler, scale);
    plot.addScales();
    plot.addAxis();
    plot.addCaption(tr("Across: $%1-%2$, in units of $10^{%3}$. Up: $%4$, in units of $10^{%5}$.",
                       letters.inTex("x"), name(1), lens.across, residual, lens.up));
    line.label = math(isIteration ? residual : letters.inTex("f"));
    plot.add(line);
    if (trace.task.method->needsBracket)
        plot.add(Stripe{lens.offsetOf(points[0].x), lens.offsetOf(points[1].x), Role::Sample});
    if (marksRoot && run.trueRoot)
        plot.add(Dot{{lens.offsetOf(*run.trueRoot), 0}, Role::Function, Mark::Ring});
    const Point landing{lens.offsetOf(step.estimate.x), 0};
    for (const auto& [x, y] : points) {
        const Point at{lens.offsetOf(x), lens.heightOf(y)};
        plot.add(Polyline{{{at.x, 0}, at}, Role::Sample, LineStyle::Dotted});
        if (x == lens.origin && beats > 1 && !trace.task.method->needsBracket)
            plot.add(Polyline{{at, landing}, Role::Model, LineStyle::Dashed, tr("the step")});
        plot.add(Dot{at, Role::Sample, Mark::Disc});
    }
    plot.add(Dot{{0, 0}, Role::Sample, Mark::None, math(name(1)), run.at(k - 1).y > 0 ? -1 : 1});
    if (beats > 2)
        plot.add(Dot{landing, Role::Estimate, Mark::Diamond, math(name(0)), run.at(k - 1).y > 0 ? -1 : 1});
    return plot.finish();
}

double treadAt(const Run& run, double x) {
    return run.precise && run.precise->precision.isShort() && std::isnormal(x)
               ? std::pow(10.0, decimalExponent(x) + 1 - run.precise->precision.digits)
               : 0;
}

void addRoundedCurve(const Trace& trace, Plot& plot) {
    const Mapping& map = plot.panel.map;
    const Working working(trace.precise->precision);
    PreciseProbe f(trace.task);
    const auto columns = static_cast<int>(
        std::min(curveBudget / evaluationCost(trace.task.exact->given(), working.precision.digits),
                 map.frame.width() / 3));
    if (constexpr int leastColumns = 20; columns < leastColumns) // Fewer would not look like the staircase.
        return;
    // Where a few samples all lie on the true curve, the rest are not worth their cost.
    constexpr int trials = 48;
    bool strays = columns <= trials;
    for (int i = 0; i < trials && !strays; ++i) {
        const double x = std::lerp(map.view.left, map.view.right, std::fmod(i * std::numbers::phi, 1.0));
        const auto seen = static_cast<double>(f.image(Number::read(shortest(x)).value_or(x)));
        strays = std::abs(map.pageY(seen) - map.pageY(trace.task.given.jet(x).value)) > 0.6;
    }
    if (!strays)
        return;
    Path stairs;
    std::optional<Number> before;
    double height = 0;
    bool differs = false;
    for (int i = 0; i <= columns; ++i) {
        const double x = std::lerp(map.view.left, map.view.right, static_cast<double>(i) / columns);
        const Number held = Number::read(shortest(x)).value_or(x);
        if (std::exchange(before, held) != held) {
            if (i > 0)
                stairs.push_back(map.toPage({x, height}));
            height = static_cast<double>(f.image(held));
        }
        stairs.push_back(map.toPage({x, height}));
        differs = differs || std::abs(stairs.back().y - map.pageY(trace.task.given.jet(x).value)) > 1.2;
    }
    if (!differs)
        return;
    plot.addStroke(stairs, {Ink::Alert, 0.8}, 1.4);
    plot.addCaption(
        tr("The staircase is what %1-digit arithmetic sees of the curve.", trace.precise->precision.digits));
}

} // namespace rootlens
