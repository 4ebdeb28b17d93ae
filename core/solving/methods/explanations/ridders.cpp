#include "core/solving/methods/steps/ridders.h"

#include "core/solving/methods/bracket.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

/// Times an exponential, the three points lie on one line, which has the same zero as their curve.
Stage straighteningStage(const StepWriter& writer, double root) {
    const Samples& points = writer.step.samples;
    const Point middle = points[2];
    const double half = middle.x - points[0].x;
    const double rise = std::copysign(root, points[1].y);
    const Point left{points[0].x, middle.y - rise};
    const Point right{points[1].x, middle.y + rise};
    // Whichever of the two ratios has lost fewer digits.
    const double growth = oppositeSigns(middle.y, rise) ? points[0].y / left.y : right.y / points[1].y;
    Stage stage{tr("Straighten the three points"),
                Role::Model,
                {filled("R=\\sqrt{f(m)^2-f(a)f(b)}=\\sqrt{%1^2-%2\\cdot %3}%4", writer.factor(middle.y),
                        writer.factor(points[0].y), writer.factor(points[1].y), writer.equated(root))},
                tr("Times the right exponential, the three lie on a line. Its zero is that of the curve "
                   "through them.")};
    if (half > 0)
        stage.shapes = {
            Curve{middle.x,
                  [=](double t) { return (middle.y + rise * (t / half)) * std::pow(growth, -t / half); },
                  -half, half, Role::Guide, "", LineStyle::Dashed},
            StepWriter::line(middle, rise / half, tr("straightened")), Dot{left, Role::Model, Mark::Ring},
            Dot{right, Role::Model, Mark::Ring}};
    else
        stage.shapes = {Stripe{middle.x, middle.x, Role::Model}};
    return stage;
}

Explanation explainRidders(const Trace& trace, int k) {
    StepWriter writer(trace, k);
    const Samples& points = writer.step.samples;
    const Point middle = points[2];
    const double root = generic::riddersRoot(points);
    const double sign = points[0].y > 0 ? 1 : -1;
    const bool endsAtMiddle = middle.y == 0 || !std::isfinite(middle.y);
    writer.willShowSamples();
    if (!endsAtMiddle) {
        writer.willShow(root, {points[0].y, points[1].y, middle.y},
                        [](auto v) { return std::sqrt(v[2] * v[2] - v[0] * v[1]); });
        writer.willShow(writer.step.estimate.x, {middle.x, points[0].x, middle.y, root},
                        [sign](auto v) { return v[0] + sign * (v[0] - v[1]) * v[2] / v[3]; });
    }
    Stage bracket = writer.sampleStage(tr("Take the bracket and its middle"), {"a", "b", "m"},
                                       tr("$f$ has opposite signs at the two ends."));
    bracket.shapes.emplace_back(Stripe{points[0].x, points[1].x, Role::Sample});
    if (endsAtMiddle)
        return {{bracket,
                 {tr("Stay at the middle"),
                  Role::Model,
                  {},
                  tr("There is nothing to straighten."),
                  {Stripe{middle.x, middle.x, Role::Model}}},
                 writer.estimateStage("m")}};
    Stage landing = writer.estimateStage(filled(
        "m%1(m-a)\\frac{f(m)}{R}=%2%1(%2-%3)\\frac{%4}{%5}", sign > 0 ? "+" : "-", writer.number(middle.x),
        writer.term(points[0].x), writer.number(middle.y), writer.number(root)));
    if (writer.step.estimate.y != 0 && std::isfinite(writer.step.estimate.y)) {
        const Samples next = generic::narrowestBracket(writer.step);
        landing.remark = tr("The narrowest bracket among the four points is kept.");
        landing.shapes.emplace_back(Stripe{next[0].x, next[1].x, Role::Estimate});
    }
    return {{bracket, straighteningStage(writer, root), landing}};
}

std::vector<Mistake> riddersMistakes(const Trace& trace, int k) {
    return {{2 * trace.step(k).samples[2].x - trace.at(k).x,
             tr("The step from $m$ has the wrong sign: it takes that of $f(a)-f(b)$.")}};
}

std::vector<Column> riddersColumns() {
    std::vector<Column> columns = bracketColumns();
    columns.push_back(
        {"middle", "m", Column::Style::Position, [](const Step& step) { return step.samples[2].x; }});
    return columns;
}

} // namespace

const Method& riddersMethod() {
    static const Method method{
        .id = "ridders",
        .name = trLater("Ridders"),
        .startNames = {"a", "b"},
        .needsBracket = true,
        .columns = riddersColumns(),
        .advance = generic::riddersStep,
        .explain = explainRidders,
        .slips = riddersMistakes,
        .advancePrecisely = generic::riddersStep,
        .formula = "m\\pm\\frac{(m-a)f(m)}{\\sqrt{f(m)^2-f(a)f(b)}}",
    };
    return method;
}

} // namespace rootlens
