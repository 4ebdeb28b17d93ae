#include "core/presentation/figures/plane_figure.h"

#include "core/presentation/drawing/paths.h"
#include "core/presentation/drawing/quantity_tags.h"
#include "core/presentation/figures/plane_plot.h"
#include "core/presentation/figures/pointing.h"
#include "core/solving/explanations/plane_shapes.h"
#include "core/solving/problem/complex_problem.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/problem_notation.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

std::vector<Complex> estimatesUpTo(const Trace& trace, int k) {
    std::vector<Complex> points;
    for (int i = 1 - static_cast<int>(trace.starts.size()); i <= k; ++i)
        points.push_back(trace.inPlane(i).x);
    return points;
}

void addSquareAround(std::vector<Complex>& points, Complex centre, double radius) {
    points.insert(points.end(), {centre + Complex(radius, radius), centre - Complex(radius, radius)});
}

class PlaneDrawing {
public:
    PlaneDrawing(const Trace& drawn, const PlaybackPosition& shown, const StepStyle& how, Plot& canvas)
        : trace(drawn), position(shown), style(how), plot(canvas), stages(shownStages(drawn, shown)) {}

    void draw() {
        addPhasePortrait(plot, trace.task.complex->residual, style.memo);
        addTrail();
        addLandmarks();
        for (const Stage& stage : stages)
            for (const Shape& shape : stage.shapes)
                addShape(shape);
        // A stage that has just been revealed also shows what its quantities measure.
        if (position.beats != PlaybackPosition::wholeStep && !position.concealed && !stages.empty())
            for (const Quantity& quantity : stages.back().quantities)
                if (quantity.role == Role::Measure && isLargeEnough(quantity, plot.panel.map))
                    for (const Shape& shape : quantity.construction)
                        if (std::holds_alternative<Polyline>(shape))
                            addShape(shape);
        if (const Point start = plot.panel.map.toPage(pointOf(trace.inPlane(0).x));
            style.marksHandles && position.step <= 1 && style.scale == 1)
            plot.addNoteAt(
                tr("drag the start"),
                {start.x,
                 start.y + (position.step == 1 && trace.inPlane(1).x.im < trace.inPlane(0).x.im ? -62 : 46)});
        if (!style.caption.empty())
            plot.addCaption(style.caption);
        else if (style.scale == 1)
            plot.addCaption(letters.inMarkup(
                tr("Grey: level curves of $|%1|$. Tints: its phase. All the tints meet at a root or pole.",
                   filled(trace.task.form().residual, "x"))));
    }

private:
    const Trace& trace;
    const PlaybackPosition& position;
    const StepStyle& style;
    Plot& plot;
    std::vector<Stage> stages;
    ProblemNotation letters{trace.task};
    QuantityTagger tagger{stages, style.series};

    [[nodiscard]] double distanceOnPage(Complex a, Complex b) const {
        return lengthOf(plot.panel.map.toPage(pointOf(a)), plot.panel.map.toPage(pointOf(b)));
    }

    void addShape(Shape shape) {
        const Complex from = trace.inPlane(std::max(position.step - 1, 0)).x;
        auto* dot = std::get_if<Dot>(&shape);
        const auto* line = std::get_if<Polyline>(&shape);
        // The model of a step that is too short to see would be a blot.
        if (line != nullptr && line->role == Role::Model &&
            distanceOnPage(from, trace.inPlane(position.step).x) < 14)
            return;
        if (dot != nullptr && dot->role == Role::Sample && position.step > 0) {
            const Complex z(dot->at.x, dot->at.y);
            if ((z != from && distanceOnPage(z, from) < (style.scale == 1 ? 26 : 40)) ||
                (style.wholeRun && position.step > 1))
                dot->label.clear();
        }
        if (std::string* label = labelOf(shape))
            *label = tagger.inMarkup(*label);
        if (dot != nullptr && dot->mark == Mark::Diamond)
            plot.addTarget(*dot);
        else
            plot.add(shape);
    }

    /// Draws the earlier steps faintly, and names the estimates that are clear of the others.
    void addTrail() {
        // Only the first steps, which are far enough apart to see, and those just before this one are drawn.
        constexpr int stepsAtEachEnd = 40;
        const double opacity = style.wholeRun ? 0.7 : 0.4;
        std::vector<Complex> named{trace.inPlane(position.step).x,
                                   trace.inPlane(style.wholeRun ? 0 : std::max(position.step - 1, 0)).x};
        for (int k = 1; k < position.step;
             k = k == stepsAtEachEnd ? std::max(k + 1, position.step - stepsAtEachEnd) : k + 1) {
            const Complex from = trace.inPlane(k - 1).x;
            const Complex to = trace.inPlane(k).x;
            const double length = distanceOnPage(from, to);
            std::vector<Shape> arrow = arrowBetween(from, to, Role::Estimate);
            arrow.resize(length > 40 && length < plot.panel.map.frame.width() ? 2 : 1);
            for (const Shape& part : arrow)
                plot.add(part, opacity);
            const bool isNamed =
                style.wholeRun && named.size() < 12 &&
                std::ranges::all_of(named, [&](Complex other) { return distanceOnPage(to, other) > 30; });
            if (isNamed)
                named.push_back(to);
            if (length > 9 || isNamed)
                plot.add(Dot{pointOf(to), Role::Estimate, Mark::Diamond,
                             isNamed ? math(letters.inTex(filled("x_{%1}", trace.task.subscript(k)))) : ""},
                         isNamed ? 1 : opacity);
        }
    }

    /// Marks the root, the draggable starting points and a student's guess.
    void addLandmarks() {
        const bool marksRoot = !position.concealed && !(style.suspense && position.step < trace.stepCount());
        if (const auto disc = trace.rootDisc(); disc && marksRoot) {
            const bool isApart =
                distanceOnPage(disc->centre, trace.inPlane(position.step).x) > 14 && style.scale == 1;
            const std::string name = trace.task.form().isIteration ? tr("fixed point") : tr("root");
            plot.add(Dot{pointOf(disc->centre), Role::Function, Mark::Ring, isApart ? name : "", -1});
        }
        for (std::size_t i = 0; i < trace.starts.size() && position.step > 1; ++i)
            plot.add(Dot{pointOf(trace.complex->starts[i].x), Role::Sample, Mark::Triangle,
                         style.wholeRun ? math(letters.inTex(trace.task.startName(i))) : "", -1,
                         Handle{.field = trace.task.startField(i), .isInPlane = true}});
        if (style.guess)
            plot.addTarget(Dot{
                {*style.guess, style.imaginaryGuess}, Role::Alert, Mark::Cross, tr("your prediction"), -1});
    }
};

} // namespace

View frameStepInPlane(const Trace& trace, int k, bool concealed) {
    const Complex from = trace.inPlane(std::max(k - 1, 0)).x;
    if (k == 0) {
        std::vector<Complex> points = estimatesUpTo(trace, 0);
        addSquareAround(points, from, generic::scaleAt(from));
        return framePoints(points, 0.2);
    }
    const StepOf<Complex>& step = trace.complex->step(k);
    std::vector<Complex> points{from};
    for (const PointOf<Complex>& sample : step.samples)
        points.push_back(sample.x);
    const double length = abs(step.estimate.x - from);
    if (concealed) { // The view must not give away the length of the step.
        addSquareAround(points, from,
                        length * (1.15 + std::fmod(std::abs(std::sin(1e3 * from.re + k)) * 97, 0.9)));
        return framePoints(points, 0.05);
    }
    addSquareAround(points, step.estimate.x, length);
    // The first step introduces the problem, so it goes further out of its way to show the root.
    if (const auto disc = trace.rootDisc();
        disc && abs(disc->centre - step.estimate.x) < (k == 1 ? 4 : 1.5) * length)
        points.push_back(disc->centre);
    return framePoints(points, k == 1 ? 0.2 : 0.1);
}

View frameRunInPlane(const Trace& trace, int k) {
    if (k == 0)
        return frameStepInPlane(trace, 0, false);
    std::vector<Complex> points = estimatesUpTo(trace, k);
    // If the run escapes, the view stops where its first steps would shrink to a point.
    const double reach = 30 * abs(trace.inPlane(1).x - trace.inPlane(0).x);
    if (!trace.rootBounds())
        std::erase_if(points, [&](Complex z) { return !(abs(z - trace.inPlane(0).x) <= reach); });
    if (const auto disc = trace.outcome.disc)
        points.push_back(disc->centre);
    return framePoints(points, 0.25);
}

Panel stepPanelInPlane(const Trace& trace, const PlaybackPosition& position, const StepStyle& style,
                       const Box& box, const TextMetrics& metrics) {
    const View usual = style.wholeRun ? frameRunInPlane(trace, trace.stepCount())
                                      : frameStepInPlane(trace, position.step, position.concealed);
    Plot plot = planePlot(Panel::Kind::Plot, style.view.value_or(usual), box,
                          ProblemNotation(trace.task).inTex("x"), style.scale, metrics);
    plot.panel.run = plot.series = style.series;
    PlaneDrawing(trace, position, style, plot).draw();
    return plot.finish();
}

Panel overlayPanelInPlane(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                          const View& view, double scale, const Box& box, const TextMetrics& metrics) {
    const Trace& main = *comparedRuns.front().trace;
    Plot plot =
        planePlot(Panel::Kind::Plot, view, box, ProblemNotation(main.task).inTex("x"), scale, metrics);
    addPhasePortrait(plot, main.task.complex->residual);
    for (std::size_t i = 0; i < comparedRuns.size(); ++i) {
        Path path;
        if (const TracePointer& trace = comparedRuns[i].trace)
            std::ranges::transform(estimatesUpTo(*trace, std::min(position.step, trace->stepCount())),
                                   std::back_inserter(path), pointOf);
        plot.addSeries(path, i);
    }
    return plot.finish();
}

Complex pointUnder(const Mapping& map, Point pointer) {
    const Point low = map.fromPage({pointer.x - 0.5, pointer.y + 0.5});
    const Point high = map.fromPage({pointer.x + 0.5, pointer.y - 0.5});
    return {simplestBetween(low.x, high.x), simplestBetween(low.y, high.y)};
}

} // namespace rootlens
