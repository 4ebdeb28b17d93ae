#include "core/solving/explanations/three_point_words.h"

#include "core/numerics/wide.h"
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
    if (detail == Detail::Full)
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
    const std::string result = writer.equated(plannedSpacing(fit)) +
                               (writer.number(plannedSpacing(fit)) == used ? "" : "\\to " + used);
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
            tr("$\\delta$ was cut to a tenth %1, to bring it below 1.", times(fit.spacing.reduced)));
    if (fit.spacing.delta < 4 * ulp(x))
        parts.push_back(tr("$\\delta$ was raised to 4 units in the last place of $x$, the least allowed."));
    else if (fit.spacing.floored)
        parts.push_back(
            tr("Squaring so short a step would sink $\\delta$ into rounding noise, so a floor applies."));
    if (guard.heldDelta)
        parts.push_back(tr(
            "Safeguard: the run is gaining slowly, so $\\delta$ was kept wide enough to see past rounding."));
    if (guard.narrowedDelta)
        parts.push_back(
            tr("Safeguard: $\\delta$ was narrowed, because the samples bent round a dip of $f$."));
    if (fit.stencil.halved > 0)
        parts.push_back(tr("$\\delta$ was halved %1, because $f$ had no finite value at a sample.",
                           times(fit.stencil.halved)));
    if (fit.stencil.widened > 0)
        parts.push_back(tr("$\\delta$ was widened by half %1, because the outer samples were equal.",
                           times(fit.stencil.widened)));
    return join(parts, " ");
}

Stage samplingStage(const StepWriter& writer, const PowerFit& fit, const Safeguard& guard, int k,
                    Detail detail) {
    const Samples& y = fit.stencil.points;

    Stage stage{
        tr("Sample three points"),
        Role::Sample,
        {spacingLine(writer, fit, k), filled("y_-=%1\\quad y_0=%2\\quad y_+=%3", writer.number(y[0].y),
                                             writer.number(y[1].y), writer.number(y[2].y))},
        spacingRemark(fit, guard, y[1].x),
        {},
        false};
    if (detail == Detail::Full)
        stage.lines.front() = filled("%1=%2\\quad %3", writer.name(1), writer.number(y[1].x),
                                     k == 1 ? stage.lines.front() : citing(stage.lines.front(), 60));
    // After step 2 there is no handle, since changing β would move the very point being dragged.
    std::optional<Handle> outer;
    if (k <= 2)
        outer = k == 1 ? Handle{Field::Delta, y[1].x}
                       : Handle{Field::Beta, y[1].x, writer.trace.task.settings.beta / fit.stencil.delta};
    StepWriter::drawSample(stage, y[1], writer.name(1), k == 1 ? std::optional(Handle{}) : std::nullopt);
    StepWriter::drawSample(stage, y[0], writer.name(1) + "-\\delta", outer);
    StepWriter::drawSample(stage, y[2], writer.name(1) + "+\\delta", outer);
    return stage;
}

std::string slopeLine(const StepWriter& writer, const Stencil& stencil, Detail detail) {
    const Samples& y = stencil.points;
    const std::string numbers = filled("=\\frac{%1-%2}{2\\cdot %3}", writer.number(y[2].y),
                                       writer.term(y[0].y), writer.factor(stencil.delta));
    return filled("s=\\frac{y_+-y_-}{2\\delta}%1%2", detail == Detail::Full ? numbers : "",
                  writer.equated(stencil.slope()));
}

std::string curvatureLine(const StepWriter& writer, const Stencil& stencil) {
    const Samples& y = stencil.points;
    return filled("c=\\frac{y_--2y_0+y_+}{\\delta^2}=\\frac{%1-2\\cdot %2+%3}{%4^2}%5", writer.number(y[0].y),
                  writer.factor(y[1].y), writer.term(y[2].y), writer.factor(stencil.delta),
                  writer.equated(stencil.curvature()));
}

Stage powerStage(const StepWriter& writer, const PowerFit& fit, const Safeguard& guard, Detail detail) {
    const Stencil& stencil = fit.stencil;
    Stage stage{tr("Choose the power"), Role::Model, {}, "", {}, false};
    const std::string slope = slopeLine(writer, stencil, detail);
    if (writer.trace.task.settings.power) {
        stage.lines = {filled("N=%1\\quad %2", writer.number(fit.power), slope)};
        stage.remark = tr("$N$ is fixed. $s$ is the slope across the samples.");
        return stage;
    }
    const std::string chosen = fit.power == fit.wantedPower ? "" : "\\to " + writer.number(fit.power);
    stage.lines = {filled("N=\\frac{s^2}{s^2-y_0c}=\\frac{%1^2}{%1^2-%2\\cdot %3}%4%5",
                          writer.factor(stencil.slope()), writer.factor(stencil.points[1].y),
                          writer.factor(stencil.curvature()), writer.equated(fit.wantedPower), chosen)};
    if (detail == Detail::Full)
        stage.lines = {slope, curvatureLine(writer, stencil), citing(stage.lines.front(), 21)};
    if (guard.distrustedPower)
        stage.remark = tr("Safeguard: such an $N$ leads to poles or stands still, so $N=1$ is used.");
    else if (!chosen.empty())
        stage.remark = tr("$N$ is clamped to its limit, $%1$.", tex(fit.power, 4));
    else
        stage.remark = tr("$s$ is the slope and $c$ the curvature of the samples.");
    return stage;
}

std::string overrideRemark(Override override) {
    switch (override) {
    case Override::Capped: return tr("$b$ is a leap, so the step is cut to ten times the size of $x$.");
    case Override::PulledBack:
        return tr("$f$ has no usable value at the first choice, so the step is pulled back.");
    case Override::LeftBracket:
        return tr("The fit gives no $b$ inside the sign change that is held, so its middle is taken.");
    case Override::TooSlow:
        return tr("The fit is gaining too little, so the middle of the sign change is taken.");
    case Override::Searched:
        return tr(
            "The run was stuck. A search outward from the start found a sign change; its middle is taken.");
    case Override::AvoidedPole:
        return tr(
            "The sign change was a pole or a jump. A search beside it found another; its middle is taken.");
    case Override::Damped:
        return tr("$|f|$ is no smaller at the first choice, so the step is halved until it is.");
    case Override::FoundDip:
        return tr("The run was stuck, and a search found no sign change. It goes on from the deepest dip of "
                  "$|f|$ that the search met.");
    case Override::None: break;
    }
    return {};
}

Stage safeguardStage(const StepWriter& writer, const std::optional<PowerFit>& fit, const Safeguard& guard) {
    Stage stage{tr("Safeguard (not in the paper)"), Role::Alert, {}, overrideRemark(guard.override)};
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
    if (fit)
        explanation.beats = {samplingStage(writer, *fit, guard, k, detail),
                             powerStage(writer, *fit, guard, detail), fitStage(writer, *fit, detail)};
    else
        explanation.beats = {writer.sampleStage(tr("Sample three points"), {writer.name(1)},
                                                tr("No $\\delta$ gives a slope here, so there is no fit."))};
    if (guard.fittedExactly)
        explanation.beats.back().remark =
            tr("Safeguard: $\\delta$ is too wide for Eq. 12 at this $N$, so the fit is exact. %1",
               explanation.beats.back().remark);
    if (guard.override != Override::None)
        explanation.beats.push_back(safeguardStage(writer, fit, guard));
    explanation.beats.push_back(writer.estimateStage(guard.override == Override::None ? "b" : ""));
    return explanation;
}

} // namespace

Explanation explainThreePoint(const Trace& trace, int k) {
    return explain(trace, k, Detail::Short);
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
        return tr(
            trace.task.settings.power
                ? trLater("$N$ is fixed at $%1$, below 0, so $b=%2$ is the curve's asymptote and not a zero.")
                : trLater("Eq. 21 gave $N=%1$, below 0, so $b=%2$ is the curve's asymptote and not a zero."),
            tex(trace.task.settings.power.value_or(fit->wantedPower), 3), tex(fit->zero, 5));
    if (std::string fault = whyFormulaMisleads(*fit); !fault.empty())
        return fault;
    if (std::abs(fit->power) <= 0.02)
        return tr("$N$ is only $%1$, so the curve is nearly flat, and $b$ lies $%2$ from the samples "
                  "although $f$ is $%3$ there.",
                  tex(fit->power, 2), tex(move, 2), tex(stencil.points[1].y, 3));
    return {};
}

std::vector<Mistake> threePointMistakes(const Trace& trace, int k) {
    const auto& fit = trace.step(k).as<ThreePointDetail>().fit;
    if (!fit)
        return {};
    const double x = trace.at(k - 1).x;
    if (fit->exact)
        return {{byFormula(*fit).zero,
                 tr("That is the $b$ of Eq. 12. This run takes the $b$ of the least sum of squares.")}};
    const std::string leftOut =
        tr("The factor $N$ was left out: the step is $N$ times the weighted mean over the slope.");
    return {{x + (fit->zero - x) / fit->power, leftOut},
            {fittedZero(fit->stencil, 1), leftOut},
            {x + (fit->zero - x) / 2,
             tr("The slope was taken over $\\delta$, but the outer samples are $2\\delta$ apart.")},
            {fittedZero(fit->stencil, fit->wantedPower), tr("$N$ was not held to its limit.")}};
}

} // namespace rootlens
