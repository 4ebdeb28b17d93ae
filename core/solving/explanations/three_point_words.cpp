#include "core/solving/explanations/three_point_words.h"

#include "core/numerics/wide.h"
#include "core/solving/explanations/constructions.h"
#include "core/solving/explanations/fit_words.h"
#include "core/solving/explanations/step_writer.h"
#include "core/solving/steps/power_fit.h"
#include "core/text/strings.h"

namespace rootlens {
namespace {

std::string times(int count) {
    return trCount("once|%n times", count);
}

/// The power of ten below which a step is not squared to give δ: minus a quarter of the working digits.
int floorExponent(const StepWriter& writer) {
    return -(writer.trace.task.settings.precision.value_or(16) + 3) / 4;
}

double lastMoveBefore(const Trace& trace, int k) {
    return trace.at(k - 1).x - trace.at(k - 2).x;
}

/// The δ of Eq. 60, or the δ actually used if that differs only by the rounding of x + δ to a double.
double plannedSpacing(const PowerFit& fit) {
    return std::abs(fit.stencil.delta / fit.spacing.delta - 1) > 1e-12 ? fit.spacing.delta
                                                                       : fit.stencil.delta;
}

void willShowFit(StepWriter& writer, const PowerFit& fit, int k, Detail detail) {
    const Stencil& stencil = fit.stencil;
    const Samples& y = stencil.points;
    const double s = stencil.slope();
    for (const double value : {fit.spacing.delta, stencil.delta, fit.power, fit.wantedPower})
        writer.wantDigits(value, 4);
    for (const Point sample : y)
        writer.wantDigits(sample.y, digitsToResolve(y[1].y, y[2].y - y[0].y));
    willShowCurve(writer, fit, detail);
    writer.willShow(s, {y[0].y, y[2].y, stencil.delta}, [](auto v) { return (v[1] - v[0]) / (2 * v[2]); });
    if (!writer.trace.task.settings.power)
        writer.willShow(stencil.curvature(), {y[0].y, y[1].y, y[2].y, stencil.delta},
                        [](auto v) { return (v[0] - 2 * v[1] + v[2]) / (v[3] * v[3]); });
    if (!writer.trace.task.settings.power)
        writer.willShow(fit.wantedPower, {s, y[1].y, stencil.curvature()},
                        [](auto v) { return v[0] * v[0] / (v[0] * v[0] - v[1] * v[2]); });
    if (k > 1) {
        const double moved = lastMoveBefore(writer.trace, k);
        writer.willShow(plannedSpacing(fit),
                        {fit.spacing.floored ? std::abs(moved) : moved, writer.trace.task.settings.beta},
                        [spacing = fit.spacing, floor = std::pow(Wide{10}, floorExponent(writer))](auto v) {
                            return std::pow(Wide{1} / 10, spacing.reduced) * v[1] * v[0] *
                                   (spacing.floored ? floor : v[0]);
                        });
    }
}

std::string spacingLine(const StepWriter& writer, const PowerFit& fit, int k) {
    const Stencil& stencil = fit.stencil;
    const std::string used = writer.number(stencil.delta);
    // The samples lie on floating-point numbers, which changes the last digits of a small spacing.
    const bool isAdjusted = std::abs(stencil.delta - plannedSpacing(fit)) > 1e-3 * stencil.delta;
    const std::string result =
        writer.equated(plannedSpacing(fit)) +
        (writer.number(plannedSpacing(fit)) == used ? "" : (isAdjusted ? "\\to " : "\\approx ") + used);
    if (k == 1)
        return "\\delta" + result;
    const double moved = lastMoveBefore(writer.trace, k);
    const std::string difference = writer.name(1) + "-" + writer.name(2);
    const std::string factor =
        fit.spacing.reduced == 0 ? "" : tex(std::pow(0.1, fit.spacing.reduced), 1) + "\\cdot ";
    const std::string beta = writer.trace.task.settings.beta == 1
                                 ? ""
                                 : writer.number(writer.trace.task.settings.beta) + "\\cdot ";
    if (fit.spacing.floored)
        return filled("\\delta=%1\\beta\\,|%2|\\cdot10^{%6}=%1%3%4\\cdot10^{%6}%5", factor, difference, beta,
                      writer.number(std::abs(moved)), result, floorExponent(writer));
    return filled("\\delta=%1\\beta(%2)^2=%1%3%4^2%5", factor, difference, beta, writer.factor(moved),
                  result);
}

std::string spacingRemark(const PowerFit& fit, const Safeguard& guard, double x) {
    std::vector<std::string> parts;
    if (fit.spacing.reduced > 0)
        parts.push_back(
            tr("The factor $%1$ brings $\\delta$ below 1.", tex(std::pow(0.1, fit.spacing.reduced), 1)));
    if (fit.spacing.delta < 4 * ulp(x))
        parts.push_back(tr("$\\delta$ was raised to the smallest spacing that the arithmetic can resolve."));
    else if (fit.spacing.floored)
        parts.push_back(tr("The previous step is too short to square: $\\delta$ is kept large enough for "
                           "rounding error not to spoil the slope."));
    if (guard.heldDelta)
        parts.push_back(tr("The run is converging slowly, so the safeguard keeps $\\delta$ wide enough to "
                           "overcome rounding error."));
    if (guard.narrowedDelta)
        parts.push_back(
            tr("The samples lay on both sides of a minimum of $|f|$, so the safeguard reduced $\\delta$."));
    if (fit.stencil.halved > 0)
        parts.push_back(tr("$\\delta$ was halved %1, because $f$ had no finite value at a sample.",
                           times(fit.stencil.halved)));
    if (fit.stencil.widened > 0)
        parts.push_back(tr("$\\delta$ was widened by half, %1, because the outer samples were equal.",
                           times(fit.stencil.widened)));
    return join(parts, " ");
}

void defineSpacing(Stage& stage, const StepWriter& writer, const Stencil& stencil, int k) {
    const Samples& y = stencil.points;
    const double height = y[1].y / 2;
    stage.define(
        {"\\delta",
         Role::Sample,
         k == 1 ? tr("$\\delta$ is the spacing of the three samples. Its first value is a setting.")
                : tr("$\\delta$ is the spacing of the three samples. It shrinks as the steps get shorter."),
         {},
         {segment({y[0].x, height}, {y[1].x, height}, Role::Sample),
          segment({y[1].x, height}, {y[2].x, height}, Role::Sample,
                  writer.valueLabel("\\delta", stencil.delta))},
         "delta"});
    if (k == 1)
        return;
    const Point before = writer.trace.at(k - 2);
    const Shape lastStep = segment({before.x, 0}, {y[1].x, 0}, Role::Sample, tr("previous step"));
    stage.define({"\\beta",
                  Role::Sample,
                  tr("$\\beta$ is a setting, now $%1$. The spacing $\\delta$ is $\\beta$ times the square of "
                     "the previous step. After a very short step, $\\delta$ shrinks more slowly.",
                     tex(writer.trace.task.settings.beta)),
                  {},
                  {lastStep}});
    stage.define({writer.name(2),
                  Role::Sample,
                  tr("$%1$ is the point that the previous step started from.", writer.name(2)),
                  {},
                  {Dot{{before.x, 0}, Role::Sample, Mark::Ring, math(writer.name(2))}}});
}

Stage samplingStage(const StepWriter& writer, const PowerFit& fit, const Safeguard& guard, int k,
                    Detail detail) {
    const Samples& y = fit.stencil.points;
    const std::string centre = writer.name(1);
    const std::array<std::string, 3> places{centre + "-\\delta", centre, centre + "+\\delta"};
    const std::array<std::string, 3> values{"y_-", "y_0", "y_+"};
    std::string givens = filled("%1=%2\\quad ", centre, writer.number(y[1].x));
    if (k > 1)
        givens += filled("\\beta=%1\\quad ", writer.number(writer.trace.task.settings.beta));
    const std::string spacing = spacingLine(writer, fit, k);
    std::vector<std::string> samples;
    for (std::size_t i = 0; i < 3; ++i)
        samples.push_back(filled("%1=f(%2)=%3", values[i], places[i], writer.number(y[i].y)));
    Stage stage{tr("Sample three points, $\\delta$ apart"),
                Role::Sample,
                {givens + (detail == Detail::Full && k > 1 ? citing(spacing, 60) : spacing),
                 join(samples, "\\quad ")},
                spacingRemark(fit, guard, y[1].x),
                {},
                false};
    // After step 2 there is no handle, since changing β would move the very point being dragged.
    std::optional<Handle> outer;
    if (k <= 2)
        outer = k == 1 ? Handle{Field::Delta, y[1].x}
                       : Handle{Field::Beta, y[1].x, writer.trace.task.settings.beta / fit.stencil.delta};
    const std::optional<Handle> start = k == 1 ? std::optional(Handle{}) : std::nullopt;
    for (const std::size_t i : {1U, 0U, 2U}) {
        writer.defineSample(stage, y[i], places[i], values[i], i == 1 ? start : outer);
        stage.quantity(values[i]).shorthand = filled("f(%1)", places[i]);
    }
    defineSpacing(stage, writer, fit.stencil, k);
    return stage;
}

std::string slopeLine(const StepWriter& writer, const Stencil& stencil) {
    const Samples& y = stencil.points;
    return filled("s=\\frac{y_+-y_-}{2\\delta}=\\frac{%1-%2}{2\\cdot %3}%4", writer.number(y[2].y),
                  writer.term(y[0].y), writer.factor(stencil.delta), writer.equated(stencil.slope()));
}

std::string curvatureLine(const StepWriter& writer, const Stencil& stencil, Detail detail) {
    const Samples& y = stencil.points;
    if (detail == Detail::Short)
        return "c=\\frac{y_--2y_0+y_+}{\\delta^2}" + writer.equated(stencil.curvature());
    return filled("c=\\frac{y_--2y_0+y_+}{\\delta^2}=\\frac{%1-2\\cdot %2+%3}{%4^2}%5", writer.number(y[0].y),
                  writer.factor(y[1].y), writer.term(y[2].y), writer.factor(stencil.delta),
                  writer.equated(stencil.curvature()));
}

Stage measuringStage(const StepWriter& writer, const Stencil& stencil, Detail detail) {
    const Samples& y = stencil.points;
    const bool needsCurvature = !writer.trace.task.settings.power;
    Stage stage{needsCurvature ? tr("Measure the slope $s$ and the curvature $c$")
                               : tr("Measure the slope $s$"),
                Role::Measure,
                {slopeLine(writer, stencil)},
                "",
                {},
                false};
    stage.define(
        {"s",
         Role::Measure,
         tr("$s$ is the slope of the chord through the outer samples. It stands in for the derivative."),
         {},
         slopeTriangle(y[0], y[2], tr("slope %1", writer.valueLabel("s", stencil.slope())), math("2\\delta"),
                       math("y_+-y_-"))});
    if (!needsCurvature)
        return stage;
    const Point onChord{y[1].x, y[0].y / 2 + y[2].y / 2};
    stage.lines.push_back(curvatureLine(writer, stencil, detail));
    stage.define(
        {"c",
         Role::Measure,
         tr("$c$ is the curvature, which stands in for $f''$. The gap between the middle sample and the "
            "chord is $c\\delta^2/2$."),
         {},
         {segment(y[0], y[2], Role::Measure, "", LineStyle::Thin), segment(y[1], onChord, Role::Measure),
          Dot{onChord, Role::Measure, Mark::Ring, tr("gap $c\\delta^2/2$"), onChord.y < y[1].y ? -1 : 1}}});
    return stage;
}

/// Puts the choice of N at the head of the stage that fits the curve.
void addPower(Stage& stage, const StepWriter& writer, const PowerFit& fit, const Safeguard& guard,
              Detail detail) {
    const Stencil& stencil = fit.stencil;
    std::string line =
        filled("N=%1\\quad \\text{%2}", writer.number(fit.power), tr("(fixed in the settings)"));
    if (!writer.trace.task.settings.power) {
        const std::string chosen = fit.power == fit.wantedPower ? "" : "\\to " + writer.number(fit.power);
        const std::string numbers =
            filled("=\\frac{%1^2}{%1^2-%2\\cdot %3}", writer.factor(stencil.slope()),
                   writer.factor(stencil.points[1].y), writer.factor(stencil.curvature()));
        line = filled("N=\\frac{s^2}{s^2-y_0c}%1%2%3", detail == Detail::Short ? "" : numbers,
                      writer.equated(fit.wantedPower), chosen);
        line = detail == Detail::Full ? citing(line, 21) : line;
        if (guard.distrustedPower)
            stage.remark =
                tr("That $N$ could lead to a pole or to no progress, so the safeguard uses $N=1$. %1",
                   stage.remark);
        else if (!chosen.empty())
            stage.remark = tr("$N$ is limited to $%1$ by the settings. %2", tex(fit.power, 4), stage.remark);
    }
    stage.lines.insert(stage.lines.begin(), line);
}

std::string overrideRemark(Override override) {
    switch (override) {
    case Override::Capped:
        return tr("$b$ is very far away, so the step is limited to ten times the size of $x$.");
    case Override::PulledBack:
        return tr("$f$ has no usable value at the proposed point, so the step is shortened.");
    case Override::LeftBracket:
        return tr(
            "The fit gives no $b$ inside the known sign change, so the step goes to the midpoint of that "
            "interval.");
    case Override::TooSlow:
        return tr("The fit is making too little progress, so the step goes to the midpoint of the known sign "
                  "change.");
    case Override::Searched:
        return tr("The run was stuck. A search outward from the start found a sign change, and the step goes "
                  "to its midpoint.");
    case Override::AvoidedPole:
        return tr("The sign change was a pole or a jump. A search found another sign change, and the step "
                  "goes to its midpoint.");
    case Override::Damped:
        return tr("$|f|$ is no smaller at the proposed point, so the step is halved until $|f|$ falls.");
    case Override::FoundDip:
        return tr("The run was stuck, and a search found no sign change. The run continues from the smallest "
                  "$|f|$ that the search found.");
    case Override::None: break;
    }
    return {};
}

Stage safeguardStage(const StepWriter& writer, const std::optional<PowerFit>& fit, const Safeguard& guard) {
    Stage stage{tr("Apply the safeguard"), Role::Alert, {}, overrideRemark(guard.override)};
    if (fit && std::isfinite(fit->zero)) {
        stage.lines.push_back("b=" + writer.number(fit->zero));
        stage.shapes.emplace_back(Dot{{fit->zero, 0}, Role::Alert, Mark::Cross, tr("$b$, not taken")});
    }
    if (guard.bracket)
        stage.shapes.emplace_back(
            Stripe{guard.bracket->first.x, guard.bracket->second.x, Role::Alert, tr("sign change")});
    return stage;
}

Explanation explain(const Trace& trace, int k, Detail detail) {
    StepWriter writer(trace, k);

    const auto& [fit, safeguard] = writer.step.as<ThreePointDetail>();
    const Safeguard guard = safeguard.value_or(Safeguard{});
    if (fit)
        willShowFit(writer, *fit, k, detail);
    Explanation explanation;
    if (fit) {
        explanation.beats = {samplingStage(writer, *fit, guard, k, detail),
                             measuringStage(writer, fit->stencil, detail), fitStage(writer, *fit, detail)};
        addPower(explanation.beats.back(), writer, *fit, guard, detail);
    } else {
        explanation.beats = {
            writer.sampleStage(tr("Evaluate $f$"), {writer.name(1)},
                               tr("No spacing gives a usable slope here, so no curve can be fitted."))};
    }
    if (guard.fittedExactly)
        explanation.beats.back().remark =
            tr("$\\delta$ is too wide for the formula for $b$, so the safeguard fits the curve exactly. %1",
               explanation.beats.back().remark);
    if (guard.override != Override::None)
        explanation.beats.push_back(safeguardStage(writer, fit, guard));
    explanation.beats.push_back(writer.estimateStage(guard.override == Override::None ? "b" : ""));
    return explanation;
}

} // namespace

Explanation explainThreePoint(const Trace& trace, int k) {
    return explain(trace, k, k == 1 ? Detail::Substituted : Detail::Short);
}

Explanation explainThreePointInFull(const Trace& trace, int k) {
    return explain(trace, k, Detail::Full);
}

std::string blameThreePoint(const Trace& trace, int k) {
    const auto& [fit, safeguard] = trace.step(k).as<ThreePointDetail>();
    if (!fit || safeguard.value_or(Safeguard{}).override != Override::None)
        return {};
    const Stencil& stencil = fit->stencil;
    const double move = std::abs(fit->zero - stencil.points[1].x);
    if (fit->power < -0.02)
        return tr("The power $N=%1$ is negative, so the fitted curve has no zero: $b=%2$ is its vertical "
                  "asymptote.",
                  tex(fit->power, 3), tex(fit->zero, 5));
    if (isFormulaMisleading(*fit))
        return tr("The formula for $b$ is accurate only for a small spacing. With $\\delta=%1$ it gives "
                  "$%2$, but the exact least-squares fit gives $%3$.",
                  tex(stencil.delta, 3), zeroText(*fit, exactly(*fit).zero),
                  zeroText(exactly(*fit), fit->zero));
    if (std::abs(fit->power) <= 0.02)
        return tr("The power $N$ is only $%1$, so the step is only $%2$ long, although $f$ is still $%3$.",
                  tex(fit->power, 2), tex(move, 2), tex(stencil.points[1].y, 3));
    return {};
}

std::vector<Mistake> threePointMistakes(const Trace& trace, int k) {
    const auto& fit = trace.step(k).as<ThreePointDetail>().fit;
    if (!fit)
        return {};
    const double x = trace.at(k - 1).x;
    if (fit->exact)
        return {{byFormula(*fit).zero, tr("That value comes from the formula for $b$. This run uses the "
                                          "exact fit, whose $b$ minimises the sum of squared residuals.")}};
    const std::string leftOut = tr("The factor $N$ was left out. The step is $N$ times a weighted mean of "
                                   "the samples, divided by the slope.");
    return {{x + (fit->zero - x) / fit->power, leftOut},
            {fittedZero(fit->stencil, 1), leftOut},
            {x + (fit->zero - x) / 2,
             tr("The slope was taken over $\\delta$, but the outer samples are $2\\delta$ apart.")},
            {fittedZero(fit->stencil, fit->wantedPower),
             tr("$N$ is beyond its limit here, so the limit should be used instead.")}};
}

} // namespace rootlens
