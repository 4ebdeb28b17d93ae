#include "core/presentation/figures/step_figure.h"

#include "core/numerics/floats.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/deep_plot.h"
#include "core/presentation/figures/framing.h"
#include "core/solving/explanations/step_writer.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/run_view.h"
#include "core/solving/problem/true_root.h"

#include <algorithm>

namespace rootlens {
namespace {

constexpr double minSampleGap = 30; // In points; samples that are closer have overlapping labels and discs.

class StepDrawing {
public:
    StepDrawing(const Trace& drawn, const PlaybackPosition& shown, const StepStyle& how,
                const TextMetrics& measure)
        : trace(drawn), position(shown), style(how), metrics(measure), f(drawn.task),
          stages(shownStages(drawn, shown)), effort(samplingEffort(drawn)) {}

    std::vector<Panel> draw(const Box& box) {
        if (isBeyondDoubles(trace, position.step) && !style.wholeRun && (!style.view || style.framesEach))
            return {deepPanel(trace, position.step, stages.size(), marksRoot(), box, metrics, style.scale)};
        const View view = chosenView();
        Plot plot(Panel::Kind::Plot, {view, Plot::frameWithin(box, style.scale)}, metrics, style.scale);
        plot.addScales();
        addBackdrop(plot, true);
        if (RunView(trace).isInFewDigits())
            addRoundedCurve(trace, plot);
        plot.nameAxis(style.namesAxis ? letters.axisName() : "");
        if (style.wholeRun)
            addEarlierSteps(plot);
        addLandmarks(plot);
        addStages(plot);
        if (!RunView(trace).precision())
            addRoundingCaption(plot);
        std::vector<Panel> panels(1);
        if (style.insets && !style.wholeRun) {
            addMagnifier(plot, panels);
            addStaircase(plot, panels);
            addOverview(plot, panels);
        }
        panels.front() = plot.finish();
        return panels;
    }

private:
    const Trace& trace;
    const PlaybackPosition& position;
    const StepStyle& style;
    const TextMetrics& metrics;
    CountingFunction f;
    std::vector<Stage> stages;
    double effort;
    ProblemNotation letters{trace.task};

    [[nodiscard]] View chosenView() const {
        if (style.view)
            return drawable(*style.view);
        return style.wholeRun ? frameRun(trace, trace.stepCount())
                              : frameStep(trace, position.step, position.concealed);
    }

    [[nodiscard]] bool marksRoot() const {
        return !position.concealed && !(style.suspense && position.step < trace.stepCount());
    }

    void addBackdrop(Plot& plot, bool labelled) const {
        plot.addAxis();
        const Form& form = trace.task.form();
        if (!form.targetLabel.empty()) {
            Curve diagonal = StepWriter::line(trace.task.onTarget(plot.panel.map.view.left), form.target(1),
                                              labelled ? letters.inMarkup(form.targetLabel) : "");
            diagonal.role = Role::Guide;
            diagonal.style = LineStyle::Thin;
            plot.add(diagonal);
        }
        plot.addFunction([&](double x) { return f.image(x); },
                         labelled ? math(letters.inTex(form.curve)) : "", effort, style.memo);
    }

    void addEarlierSteps(Plot& plot) const {
        // Only the first steps, which are far enough apart to see, and those just before this one are drawn.
        constexpr int stepsAtEachEnd = 12;
        for (int k = 1; k < position.step;
             k = k == stepsAtEachEnd ? std::max(k + 1, position.step - stepsAtEachEnd) : k + 1)
            for (const Stage& stage : explainStep(trace, k).beats)
                for (const Shape& shape : stage.shapes)
                    if (const auto* dot = std::get_if<Dot>(&shape); dot == nullptr || dot->mark != Mark::None)
                        plot.add(shape, 0.3);
        // An estimate is labelled only if its marker is clear of the others.
        std::vector<double> taken{plot.panel.map.pageX(trace.at(position.step).x)};
        for (const Point start : trace.starts)
            taken.push_back(plot.panel.map.pageX(start.x));
        for (int k = 1; k < std::min(position.step, stepsAtEachEnd + 1); ++k) {
            const double x = plot.panel.map.pageX(trace.at(k).x);
            if (std::ranges::any_of(taken,
                                    [&](double other) { return std::abs(other - x) < 30 * style.scale; }))
                continue;
            taken.push_back(x);
            plot.add(Dot{trace.task.onTarget(trace.at(k).x), Role::Estimate, Mark::Ring,
                         math(letters.inTex(filled("x_{%1}", trace.task.method->subscript(k)))),
                         trace.at(k).y > 0 ? -1 : 1});
            if (Marker* mark = plot.panel.markers.empty() ? nullptr : &plot.panel.markers.back();
                mark != nullptr && mark->at.x == x)
                mark->mark = Mark::Diamond;
        }
    }

    /// Marks the root, the draggable starting points and a student's guess.
    void addLandmarks(Plot& plot) const {
        if (const auto root = trueRoot(trace); root && marksRoot())
            plot.add(Dot{trace.task.onTarget(*root), Role::Function, Mark::Ring});
        for (std::size_t i = 0; i < trace.starts.size() && plot.panel.kind != Panel::Kind::Magnifier; ++i) {
            const bool named =
                plot.panel.kind == Panel::Kind::Overview ? i == 0 : style.wholeRun && position.step > 1;
            const std::size_t before = plot.panel.markers.size();
            plot.add(Dot{trace.task.onTarget(trace.starts[i].x), Role::Sample, Mark::Triangle,
                         named ? math(letters.inTex(trace.task.method->startNames[i])) : "", -1,
                         Handle{startFields[i]}});
            if (plot.panel.markers.size() > before)
                plot.panel.markers.back().radius *= 0.8;
        }
        if (style.guess && plot.panel.kind == Panel::Kind::Plot)
            plot.addTarget(
                Dot{trace.task.onTarget(*style.guess), Role::Alert, Mark::Cross, tr("your prediction"), -1});
    }

    void addStages(Plot& plot) const {
        const bool magnified = plot.panel.kind == Panel::Kind::Magnifier;
        for (const Stage& stage : stages) {
            for (Shape shape : stage.shapes) {
                const auto* dot = std::get_if<Dot>(&shape);
                // A whole run labels the starts and the estimates, so a sample's label would be a duplicate.
                const bool isSample = dot != nullptr && dot->role == Role::Sample;
                if (magnified ? !isSample : isSample && style.wholeRun && position.step > 1)
                    std::visit(
                        [](auto& unnamed) {
                            if constexpr (requires { unnamed.label; })
                                unnamed.label.clear();
                        },
                        shape);
                if (dot != nullptr && dot->role == Role::Estimate && !magnified)
                    plot.addTarget(*dot);
                else
                    plot.add(shape);
            }
        }
    }

    void addRoundingCaption(Plot& plot) const {
        const auto& [view, frame] = plot.panel.map;
        const double middle = view.left / 2 + view.right / 2;
        const Interval value = trace.task.given.bounds({middle, middle});
        if (plot.showsStaircase())
            plot.addCaption(tr("In floating point: one function value for each representable number."));
        else if (value.isBounded() && value.width() / view.height() * frame.height() > 12 &&
                 view.width() < 1e-2)
            plot.addCaption(
                letters.inMarkup(tr("The curve is jagged because of rounding error in computing $f$.")));
    }

    /// The samples that lie too close to another sample on the page.
    [[nodiscard]] std::vector<Point> crowdedSamples(const Mapping& map) const {
        std::vector<Point> crowded;
        if (position.step == 0)
            return crowded;
        const Samples& samples = trace.step(position.step).samples;
        for (const Point sample : samples) {
            const auto isClose = [&](Point other) {
                return other.x != sample.x &&
                       std::abs(map.pageX(other.x) - map.pageX(sample.x)) < minSampleGap * style.scale;
            };
            if (std::ranges::any_of(samples, isClose) && map.frame.holds(map.toPage(sample)))
                crowded.push_back(sample);
        }
        return crowded;
    }

    /// Finds a box for an inset, shrinking the inset if necessary.
    std::optional<Box> insetRoom(Plot& plot, Panel::Kind kind, double share, double aspect) const {
        if (style.insetsLike != nullptr) {
            const Panel* settled = style.insetsLike->first(kind);
            return settled == nullptr ? std::nullopt : settled->card;
        }
        const Box& frame = plot.panel.map.frame;
        for (const double shrink : {1.0, 0.85, 0.7}) {
            const double width = std::round(
                shrink * std::min(share * std::max(frame.width(), 640.0), frame.height() * 0.5 / aspect));
            if (const auto slot = plot.layout.bestSlot(width, std::round(width * aspect));
                slot && width >= 110)
                return plot.layout.slot(*slot, width, std::round(width * aspect));
        }
        return std::nullopt;
    }

    /// An inset's plot, inside its card and under its title.
    Plot inset(Plot& plot, Panel::Kind kind, const Box& card, const View& view, const std::string& title,
               const std::string& footnote) const {
        plot.layout.reserve(card.grown(2));
        Plot small(
            kind,
            {view, {card.left + 2, card.top + 21, card.right - 2, card.bottom - (footnote.empty() ? 2 : 22)}},
            metrics, 0.75);
        small.panel.card = card;
        small.panel.labels.push_back(fittedLabel(metrics, title, {card.left + 7, card.top + 11}, {0, 0.5},
                                                 {12}, {Ink::Muted}, card.width() - 12));
        if (!footnote.empty())
            small.panel.labels.push_back(fittedLabel(metrics, footnote, {card.left + 7, card.bottom - 11},
                                                     {0, 0.5}, {12}, {Ink::Alert}, card.width() - 12));
        return small;
    }

    [[nodiscard]] std::vector<Residual> residuals() const {
        std::vector<Residual> found;
        for (const Stage& stage : stages)
            for (const Shape& shape : stage.shapes)
                if (const auto* residual = std::get_if<Residual>(&shape))
                    found.push_back(*residual);
        return found;
    }

    void addMagnifier(Plot& plot, std::vector<Panel>& panels) const {
        std::vector<Point> focus = crowdedSamples(plot.panel.map);
        const auto card = focus.empty() ? std::nullopt : insetRoom(plot, Panel::Kind::Magnifier, 0.38, 0.62);
        if (!card)
            return;
        const Point spot = plot.panel.map.toPage(focus[focus.size() / 2]);
        std::string residualList;
        for (const Residual& residual : residuals()) {
            focus.push_back({residual.sample.x, residual.fitted});
            residualList += filled(residualList.empty() ? "{%1}" : ",\\;{%1}",
                                   tex(residual.sample.y - residual.fitted, 2));
        }
        View view = padded(hullOf(focus), 0.3, 0.45);
        const double roomForNames = 0.3 * view.height(); // The labels go on the side toward the axis.
        view.bottom -= view.bottom > 0 ? roomForNames : 0;
        view.top += view.top < 0 ? roomForNames : 0;
        const std::string title =
            tr("magnified $%1$ times",
               tex(plot.panel.map.view.width() / view.width() * card->width() / plot.panel.map.frame.width(),
                   2));
        Plot magnifier = inset(plot, Panel::Kind::Magnifier, *card, view, title,
                               residualList.empty() ? "" : tr("residuals $%1$", residualList));
        addBackdrop(magnifier, false);
        addStages(magnifier);
        plot.addStroke({spot, card->nearestTo(spot)}, {Ink::Guide, 0.7}, 1.1, LineStyle::Thin);
        panels.push_back(magnifier.finish());
    }

    /// Adds an inset of f at the individual doubles around the root. A fast method reaches the last digit in
    /// one step, so the view of a step never zooms in that far.
    void addStaircase(Plot& plot, std::vector<Panel>& panels) const {
        const Point end = trace.task.plotted(trace.latest());
        const auto root = trueRoot(trace);
        if (RunView(trace).precision() || position != PlaybackPosition{trace.stepCount()} ||
            position.step == 0 || !root || std::abs(*root) <= trueRootUncertainty(trace) ||
            std::abs(end.x - *root) > 4 * ulp(end.x) || plot.showsStaircase())
            return;
        std::vector<Point> values{trace.task.onTarget(end.x)};
        for (int i = -7; i <= 7; ++i)
            values.push_back({fromOrdinal(ordinal(end.x) + i), f.image(fromOrdinal(ordinal(end.x) + i))});
        const auto card = insetRoom(plot, Panel::Kind::Staircase, 0.29, 0.62);
        if (!card)
            return;
        Plot stairs = inset(plot, Panel::Kind::Staircase, *card, drawable(padded(hullOf(values), 0, 0.15)),
                            letters.inMarkup(tr("$f$ at each floating-point $x$")), "");
        addBackdrop(stairs, false);
        stairs.add(Dot{trace.task.onTarget(end.x), Role::Estimate, Mark::Diamond});
        panels.push_back(stairs.finish());
    }

    void addOverview(Plot& plot, std::vector<Panel>& panels) const {
        const View& seen = plot.panel.map.view;
        const View whole = frameRun(trace, position.step);
        if (position.concealed || (style.insetsLike == nullptr && seen.width() > 0.45 * whole.width() &&
                                   joined(seen, whole).width() < 1.5 * seen.width()))
            return;
        const auto card = insetRoom(plot, Panel::Kind::Overview, 0.21, 0.72);
        if (!card)
            return;
        Plot overview = inset(plot, Panel::Kind::Overview, *card, whole, tr("overview"), "");
        addBackdrop(overview, false);
        const Mapping& map = overview.panel.map;
        Box window{map.pageX(seen.left), map.pageY(seen.top), map.pageX(seen.right), map.pageY(seen.bottom)};
        const Box least = Box::around(window.centre(), 6);
        window = {std::min(window.left, least.left), std::min(window.top, least.top),
                  std::max(window.right, least.right), std::max(window.bottom, least.bottom)};
        Path outline = cornersOf(window);
        if (window.overlaps(map.frame)) // Clamp the outline, or its clipped sides would look like asymptotes.
            for (Point& corner : outline)
                corner = map.frame.nearestTo(corner);
        outline.push_back(outline.front());
        overview.addStroke(outline, {Ink::Sample}, 1.5);
        addLandmarks(overview);
        panels.push_back(overview.finish());
    }
};

} // namespace

std::vector<Stage> shownStages(const Trace& trace, const PlaybackPosition& position) {
    std::vector<Stage> stages = explainStep(trace, position.step).beats;
    if (position.concealed)
        stages.erase(std::ranges::find_if(stages, &Stage::givesAway), stages.end());
    if (std::ssize(stages) > position.beats)
        stages.erase(stages.begin() + position.beats, stages.end());
    return stages;
}

std::vector<Panel> stepPanels(const Trace& trace, const PlaybackPosition& position, const StepStyle& style,
                              const Box& box, const TextMetrics& metrics) {
    return StepDrawing(trace, position, style, metrics).draw(box);
}

Panel readoutPanel(const Trace& trace, const Mapping& map, Point pointer, const TextMetrics& metrics) {
    const double x =
        simplestBetween(map.fromPage({pointer.x - 0.5, 0}).x, map.fromPage({pointer.x + 0.5, 0}).x);
    const double y = trace.task.given.jet(x).value;
    const std::string value = std::isnan(y) ? filled("\\text{ %1}", tr("is undefined"))
                                            : "=" + tex(y, digitsToResolve(y, map.view.height() / 100));
    const std::string words =
        math(filled("%1(%2)%3", ProblemNotation(trace.task).inTex(trace.task.form().curve),
                    texNumber(shortest(x)), value));
    const Extent extent = metrics(words, {17});
    const Point corner{std::max(map.frame.left, std::min(pointer.x + 16, map.frame.right - extent.width)),
                       std::max(map.frame.top, pointer.y - 14 - extent.height())};
    Panel panel{.map = map, .labels = {labelAt(metrics, words, corner, {0, 0}, {17}, {Ink::Text})}};
    panel.card = panel.labels.front().box.grown(5);
    if (const Point onCurve = map.toPage({x, y}); map.frame.holds(onCurve))
        panel.markers.push_back({onCurve, Mark::Disc, {Ink::Function}, 4});
    return panel;
}

} // namespace rootlens
