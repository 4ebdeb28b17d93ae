#include "core/solving/explanations/step_writer.h"

#include "core/solving/explanations/precise_words.h"
#include "core/solving/explanations/stop_test.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/run_view.h"
#include "core/solving/problem/true_root.h"

#include <algorithm>

namespace rootlens {

namespace {

void addValueOf(const CompiledExpression& f, Point point, DigitChooser& digitChooser) {
    digitChooser.add(
        point.y, {point.x},
        [&f](DigitChooser::Operands at) { return f.jet(static_cast<double>(at[0])).value; },
        f.bounds({point.x, point.x}).width() / 2);
}

} // namespace

StepWriter::StepWriter(const Trace& explained, int k) : trace(explained), step(explained.step(k)), index(k) {
    const double x = step.estimate.x;
    for (const Point sample : step.samples)
        if (std::isfinite(x))
            digits =
                std::max(digits, digitsToResolve(std::min(std::abs(x), std::abs(sample.x)), x - sample.x));
    // An estimate of 1.00002 must not be printed as if it were the root 1.
    if (const auto root = trueRoot(trace);
        root && std::abs(x - *root) > trueRootUncertainty(trace) &&
        significant(x, digits) == rootDigits(trace.rootBounds().value_or(Interval{})))
        digits = std::max(digits, digitsToResolve(x, x - *root) - 1);

    digitChooser.want(x, digits);
    digitChooser.want(trace.at(k - 1).x, digits);
    for (const Point sample : step.samples)
        digitChooser.want(sample.x, digits);
    if (!trace.task.form().isIteration) {
        digitChooser.want(step.estimate.y, 3);
        addValueOf(trace.task.given, step.estimate, digitChooser);
    }
    StopTest(trace, index).declareIn(digitChooser);
}

void StepWriter::willShow(double result, std::vector<double> operands,
                          DigitChooser::Calculation calculation) {
    digitChooser.add(result, std::move(operands), std::move(calculation));
}

void StepWriter::willShowSamples() {
    for (const Point sample : step.samples)
        addValueOf(trace.task.given, sample, digitChooser);
}

std::string StepWriter::number(double value) const {
    return digitChooser.text(value);
}

std::string StepWriter::factor(double value) const {
    const std::string text = number(value);
    return value < 0 || text.find('^') != std::string::npos ? "(" + text + ")" : text;
}

std::string StepWriter::term(double value) const {
    return value < 0 ? "(" + number(value) + ")" : number(value);
}

std::string StepWriter::stopLine() const {
    return StopTest(trace, index).line(digitChooser);
}

std::string StepWriter::name(int back) const {
    return filled("x_{%1}", trace.task.method->subscript(index - back));
}
std::string StepWriter::position(double x) const {
    return tex(x, std::min(digits, 16));
}
std::string StepWriter::pointLine(const std::string& name, Point point) const {
    return filled("%1=%2\\quad f(%1)%3", name, number(point.x), equated(point.y));
}

void StepWriter::drawSample(Stage& stage, Point sample, const std::string& name,
                            std::optional<Handle> handle) {
    stage.shapes.emplace_back(Polyline{{{sample.x, 0}, sample}, Role::Sample, LineStyle::Dotted});
    stage.shapes.emplace_back(Dot{sample, Role::Sample, Mark::Disc, "", 1, handle});
    stage.shapes.emplace_back(
        Dot{{sample.x, 0}, Role::Sample, Mark::None, math(name), sample.y > 0 ? -1 : 1});
}

Stage StepWriter::sampleStage(std::string title, const std::vector<std::string>& names,
                              std::string remark) const {
    Stage stage{std::move(title), Role::Sample, {}, std::move(remark), {}, false};
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Point sample = step.samples[i];
        const auto start = std::ranges::find(trace.starts, sample);
        const bool isStart = index == 1 && start != trace.starts.end();
        stage.lines.push_back(pointLine(names[i], sample));
        drawSample(stage, sample, names[i],
                   isStart ? std::optional(
                                 Handle{startFields[static_cast<std::size_t>(start - trace.starts.begin())]})
                           : std::nullopt);
    }
    return stage;
}

Curve StepWriter::line(Point through, double slope, std::string label) {
    return {through.x,   [=](double t) { return through.y + slope * t; },
            -infinity,   infinity,
            Role::Model, std::move(label)};
}

Polyline StepWriter::sidewaysParabola(const Samples& through, const std::function<double(double)>& xAt) {
    std::vector<double> heights{0, through[0].y, through[1].y, through[2].y};
    const auto [low, high] = std::ranges::minmax(heights);
    for (int i = -8; i <= 88; ++i)
        heights.push_back(std::lerp(low, high, i / 80.0));
    std::ranges::sort(heights);
    Polyline parabola{{}, Role::Model, LineStyle::Solid, tr("sideways parabola")};
    for (const double y : heights)
        parabola.points.push_back({xAt(y), y});
    return parabola;
}

Stage StepWriter::estimateStage(const std::string& working) const {
    const Point estimate = step.estimate;
    const double before = trace.at(index - 1).y;
    Stage stage{tr("New estimate"), Role::Estimate, {}, ""};
    const std::string stated = name() + (working.empty() ? "" : "=" + working) + equated(estimate.x);
    stage.lines = {std::isfinite(estimate.y) ? filled("%1\\quad f(%2)%3", stated, name(), equated(estimate.y))
                                             : stated};
    if (std::string test = stopLine(); !test.empty())
        stage.lines.push_back(std::move(test));
    if (!std::isfinite(estimate.y))
        stage.remark = tr("$f$ has no finite value there, so the run ends.");
    else if (estimate.y == 0)
        stage.remark = tr("$f$ comes out as exactly 0 there, so the run ends.");
    else if (std::abs(estimate.y) > std::abs(before) && !trace.task.method->needsBracket)
        stage.remark = tr("$|f|$ is larger there than before.");
    if (std::isfinite(estimate.y))
        stage.shapes.emplace_back(Polyline{{{estimate.x, 0}, estimate}, Role::Estimate, LineStyle::Dotted});
    stage.shapes.emplace_back(Dot{{estimate.x, 0},
                                  Role::Estimate,
                                  Mark::Diamond,
                                  math(name() + "=" + position(estimate.x)),
                                  step.samples[step.samples.size() / 2].y > 0 ? -1 : 1});
    return stage;
}

Stage StepWriter::fixedPointStage(const std::string& working) const {
    const double x = step.estimate.x;
    Stage stage{tr("New estimate"),
                Role::Estimate,
                {name() + "=" + working + equated(x)},
                std::isfinite(step.estimate.y) ? "" : tr("$g$ has no finite value there, so the run ends."),
                {Dot{{x, x}, Role::Estimate, Mark::Diamond, math(name() + "=" + position(x))}}};
    if (std::string test = stopLine(); !test.empty())
        stage.lines.push_back(std::move(test));
    return stage;
}

Explanation explainStarts(const Trace& trace) {
    const Method& method = *trace.task.method;
    Stage stage{
        trace.starts.size() == 1 ? tr("The start") : tr("The starts"), Role::Sample, {}, "", {}, false};
    for (std::size_t i = 0; i < trace.starts.size(); ++i) {
        const std::string name(method.startNames[i]);
        const Point start = trace.task.plotted(trace.starts[i]);
        if (RunView(trace).isInFewDigits())
            std::ranges::move(preciseStartLines(trace, i), std::back_inserter(stage.lines));
        else
            stage.lines.push_back(filled("%1=%2\\quad %3(%1)=%4", name, tex(start.x, 10),
                                         trace.task.form().curve, tex(start.y)));
        StepWriter::drawSample(stage, start, name, Handle{startFields[i]});
    }
    if (!trace.steps.empty())
        stage.remark = tr("The run begins here.");
    return ProblemNotation(trace.task).in(Explanation{{stage}});
}

Explanation explainStep(const Trace& trace, int k) {
    if (needsPreciseLines(trace, k))
        return ProblemNotation(trace.task).in(explainPrecisely(trace, k, false));
    return k == 0 ? explainStarts(trace)
                  : ProblemNotation(trace.task).in(trace.task.method->explain(trace, k));
}

Explanation explainStepInFull(const Trace& trace, int k) {
    if (needsPreciseLines(trace, k))
        return ProblemNotation(trace.task).in(explainPrecisely(trace, k, true));
    const auto inFull = trace.task.method->explainInFull;
    return k > 0 && inFull != nullptr ? ProblemNotation(trace.task).in(inFull(trace, k))
                                      : explainStep(trace, k);
}

} // namespace rootlens
