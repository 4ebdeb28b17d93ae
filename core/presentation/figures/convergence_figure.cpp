#include "core/presentation/figures/convergence_figure.h"

#include "core/analysis/convergence.h"
#include "core/analysis/order_evidence.h"
#include "core/numerics/floats.h"
#include "core/presentation/drawing/legend.h"
#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/paths.h"
#include "core/presentation/drawing/plot.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/run_view.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <numbers>

namespace rootlens {
namespace {

/// A function that returns log₁₀ of the plotted quantity at a step.
using Measure = std::optional<double> (*)(const Trace&, int);

std::optional<double> finiteOrNone(double value) {
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<double> logStepAt(const Trace& run, int k) {
    return stepLengthAt(run, k) ? finiteOrNone(RunView(run).step(k).logSize()) : std::nullopt;
}

std::optional<double> logAnyErrorAt(const Trace& run, int k) {
    return logErrorAt(run, k);
}

std::optional<double> logErrorOfMethodAt(const Trace& run, int k) {
    return RunView(run).errorOfMethod(k) ? logErrorAt(run, k) : std::nullopt;
}

std::optional<double> logHeightAt(const Trace& run, int k) {
    return finiteOrNone(RunView(run).y(k).logSize());
}

/// The chart point of each step. A value that is missing or 0 gives NaN, which breaks the line.
Path chartOf(const Trace& trace, Measure measure, XAxisQuantity against) {
    const auto exponent = [&](int k) { return k < 0 ? notANumber : measure(trace, k).value_or(notANumber); };
    Path points;
    for (int k = 0; k <= trace.stepCount(); ++k) {
        const int evaluations = k == 0 ? static_cast<int>(trace.starts.size()) : trace.step(k).evaluations;
        if (against == XAxisQuantity::PreviousError)
            points.push_back({exponent(k - 1), std::isnan(exponent(k - 1)) ? notANumber : exponent(k)});
        else
            points.push_back(
                {static_cast<double>(against == XAxisQuantity::Steps ? k : evaluations), exponent(k)});
    }
    return points;
}

struct ChartLine {
    std::string name; ///< Markup.
    Path points{};
    /// For a line of errors, the height below which they are not measured.
    std::optional<double> floor{};
};

/// A line for each run: its errors, or its step lengths if it has no root. A single run without a root also
/// gets a line for |f|.
std::vector<ChartLine> chartLines(const std::vector<ComparedRun>& comparedRuns, XAxisQuantity against) {
    std::vector<ChartLine> lines;
    for (const auto& [title, trace, refusal] : comparedRuns) {
        if (!trace) {
            lines.push_back({tr("%1: cannot start", literal(title))});
        } else if (!trace->rootBounds()) {
            lines.push_back({comparedRuns.size() == 1 ? tr("step length")
                                                      : tr("%1: no root, step length shown", literal(title)),
                             chartOf(*trace, logStepAt, against)});
        } else {
            const std::string order = against == XAxisQuantity::PreviousError ? orderWords(*trace, 2) : "";
            // In a few digits, the level at which rounding stops the errors from falling is what the plot is
            // for.
            const Measure logError =
                against != XAxisQuantity::PreviousError && RunView(*trace).isInFewDigits()
                    ? logAnyErrorAt
                    : logErrorOfMethodAt;
            lines.push_back({order.empty() ? literal(title) : tr("%1: %2", literal(title), order),
                             chartOf(*trace, logError, against), RunView(*trace).logErrorFloor()});
        }
    }
    if (const TracePointer& main = comparedRuns.front().trace;
        comparedRuns.size() == 1 && main && !main->rootBounds())
        lines.push_back(
            {math("|" + ProblemNotation(main->task).inTex(filled(main->task.form().residual, "x")) + "|"),
             chartOf(*main, logHeightAt, against)});
    return lines;
}

std::string axesCaption(XAxisQuantity against, bool hasErrors, bool hasUnmeasured) {
    if (hasUnmeasured)
        return tr("The error is the distance to the root, on a logarithmic scale. A downward triangle bounds "
                  "an error too small to measure.");
    if (!hasErrors)
        return against == XAxisQuantity::PreviousError
                   ? tr("The run found no root, so it has no errors. Each value is plotted against the "
                        "previous one.")
                   : tr("The run found no root, so it has no errors to plot.");
    return against == XAxisQuantity::PreviousError
               ? tr("Each error against the previous one. The slope is the order of convergence.")
               : tr("The error is the distance from the estimate to the root. The scale is logarithmic.");
}

std::string horizontalName(XAxisQuantity against) {
    if (against == XAxisQuantity::PreviousError)
        return {};
    return against == XAxisQuantity::Steps ? tr("step") : tr("evaluations");
}

/// Hides the outcomes: cuts each line off after `step`, and removes the result from its name.
void hideLineOutcomes(std::vector<ChartLine>& lines, const std::vector<ComparedRun>& comparedRuns, int step) {
    for (std::size_t i = 0; i < lines.size(); ++i) {
        lines[i].points.resize(std::min(lines[i].points.size(), static_cast<std::size_t>(step) + 1));
        if (i < comparedRuns.size() && comparedRuns[i].trace && step < comparedRuns[i].trace->stepCount() &&
            (i > 0 || lines.size() == comparedRuns.size()))
            lines[i].name = literal(comparedRuns[i].title);
    }
}

/// The number of a line's points up to its last measured one. After that, the errors are 0 or lost in
/// rounding.
std::size_t measuredCount(const Path& errors) {
    const auto isMeasured = [](Point p) { return !std::isnan(p.y); };
    return static_cast<std::size_t>(errors.rend() - std::find_if(errors.rbegin(), errors.rend(), isMeasured));
}

/// A line's last measured point, followed by an upper bound for each later error. It is empty if there are no
/// later errors. A bound far below all that is measured is raised to `lowest`, which keeps it true.
Path unmeasuredTail(const ChartLine& line, double lowest) {
    const std::size_t measured = measuredCount(line.points);
    if (!line.floor || measured == 0 || measured == line.points.size())
        return {};
    Path tail{line.points[measured - 1]};
    const double bound = std::min(std::fmax(*line.floor, lowest), tail.front().y);
    for (const Point step : std::span(line.points).subspan(measured))
        tail.push_back({step.x, bound});
    return tail;
}

/// Draws a tail, as far as the line that it continues has been revealed.
void addTail(Plot& plot, const Path& tail, const Path& line, std::size_t series, double scale) {
    const Paint paint{Ink::Series, 1, series};
    Path path;
    for (const Point point : tail) {
        const Point at = plot.panel.map.toPage(point);
        if (point.x > line.back().x || (path.size() > 1 && at.x - path.back().x < 11 * scale))
            continue;
        if (!path.empty() && plot.panel.map.frame.holds(at))
            plot.panel.markers.push_back({at, Mark::Triangle, paint, 4.6 * scale, std::numbers::pi});
        path.push_back(at);
    }
    plot.addStroke(path, paint, 1.6 * scale, LineStyle::Dotted);
}

/// The guaranteed bound at each step of the main run that has a measurable error, and at its start.
Path boundLine(const Path& errors, const std::vector<double>& bounds) {
    Path line;

    for (std::size_t k = 0; k < std::min(measuredCount(errors), bounds.size()) && std::isfinite(bounds[k]);
         ++k)
        line.push_back({errors[k].x, bounds[k]});
    return line;
}

/// A line of known order, for comparison with the slope of a run.
struct GuideSlope {
    double order;
    Path onPage; ///< From the left edge of the plot to the main run's first point.
};

std::vector<GuideSlope> addGuideSlopes(Plot& plot, const Path& main) {
    const Mapping& map = plot.panel.map;
    const auto first = std::ranges::find_if(main, [](Point p) { return !std::isnan(p.y); });
    const Point from = first != main.end() ? *first : Point{map.view.right, map.view.top};
    std::vector<GuideSlope> guides;
    for (const double order : {1.0, 1.62, 2.0, 3.0}) {
        const Point end{map.view.left, from.y + order * (map.view.left - from.x)};
        // A guide is a broad, pale band, since in black and white the runs take every kind of dash.
        const std::size_t before = plot.panel.strokes.size();
        plot.add(Polyline{{end, from}, Role::Guide, LineStyle::Solid});
        for (Stroke& band : std::span(plot.panel.strokes).subspan(before))
            band = {std::move(band.points), {Ink::Muted, 0.2}, 6};
        guides.push_back({order, {map.toPage(end), map.toPage(from)}});
    }
    return guides;
}

/// The guides fan out from one point, so a label beside one could be taken for its neighbour's. Each label
/// therefore sits on its own line, where no other line passes. A guide with no such place goes unlabelled.
void labelGuideSlope(Plot& plot, const GuideSlope& guide, Font font, const TextMetrics& metrics) {
    for (const Point at : evenlyAlong(clipped(guide.onPage, plot.panel.map.frame), 40)) {
        Label label =
            labelAt(metrics, tr("order %1", shortest(guide.order)), at, {0.5, 0.5}, font, {Ink::Muted});
        const auto crosses = [&](const Stroke& stroke) { return !clipped(stroke.points, label.box).empty(); };
        if (plot.layout.isFree(label.box) && std::ranges::count_if(plot.panel.strokes, crosses) == 1) {
            label.backed = true;
            plot.layout.noteLabel(label.box);
            plot.panel.labels.push_back(std::move(label));
            return;
        }
    }
}

} // namespace

Panel convergencePanel(const std::vector<ComparedRun>& comparedRuns, const ConvergenceStyle& style,
                       const Box& box, const TextMetrics& metrics) {
    const XAxisQuantity against = style.against;
    const std::optional<int> step = style.step;
    const double scale = style.scale;
    std::vector<ChartLine> lines = chartLines(comparedRuns, against);
    // The axes suit the whole run, so that they have their ticks from the first step, and stay still.
    Path all;
    for (const ChartLine& line : lines)
        std::ranges::copy_if(line.points, std::back_inserter(all), [](Point p) { return !std::isnan(p.y); });
    if (all.empty())
        return captionPanel({{tr("There is nothing to plot: no step has an error that can be measured."),
                              scaledFont(15, scale),
                              {Ink::Muted}}},
                            box.grown(-30), metrics);
    const bool counts = against != XAxisQuantity::PreviousError;
    const Path bound = counts ? boundLine(lines.front().points, style.guaranteed) : Path();
    all.insert(all.end(), bound.begin(), bound.end());
    const View measured = hullOf(all);
    std::vector<Path> tails;
    for (const ChartLine& line : lines) {
        tails.push_back(counts ? unmeasuredTail(line, measured.bottom - measured.height() - 16) : Path());
        all.insert(all.end(), tails.back().begin(), tails.back().end());
    }
    const bool hasTails = !std::ranges::all_of(tails, [](const Path& tail) { return tail.empty(); });
    const View hull = hullOf(all);
    const View fitted = padded(
        {counts ? 0 : hull.left - 0.3, hull.right + (counts ? 0.3 : 0.5), hull.bottom - 0.5, hull.top + 0.5},
        0.04, 0.04);
    const View view = style.view.value_or(fitted);
    if (style.suspense && step)
        hideLineOutcomes(lines, comparedRuns, *step);
    Box room = box;
    std::vector<Panel> texts;
    if (style.captioned)
        texts.push_back(takeCaption(room, Edge::Top,
                                    {axesCaption(against, lines.size() == comparedRuns.size(), hasTails),
                                     scaledFont(13.5, scale),
                                     {Ink::Muted}},
                                    metrics));
    std::vector<LegendEntry> entries;
    entries.reserve(lines.size());
    for (const ChartLine& line : lines)
        entries.push_back(seriesEntry(line.name, entries.size()));
    if (bound.size() > 1)
        entries.push_back(
            {lines.size() > 1 ? tr("guaranteed bound for %1", lines.front().name) : tr("guaranteed bound"),
             Mark::None,
             {Ink::Function}});
    if (entries.size() > 1 || !counts)
        texts.push_back(takeLegend(room, entries, scale, metrics));
    room.top -= texts.empty() ? 0 : 12 * scale; // The plot needs no margin for a caption of its own.
    const Box frame = Plot::frameWithin(room, scale);
    Plot plot(Panel::Kind::Chart, {view, frame}, metrics, scale);
    plot.addScales(
        (counts ? countingScale : logarithmicScale)(view.left, view.right, frame.width() / (70 * scale)),
        logarithmicScale(view.bottom, view.top, frame.height() / (34 * scale)));
    plot.nameAxis(style.namesSteps ? horizontalName(against) : "");
    std::vector<GuideSlope> guides;
    if (!counts && lines.size() == comparedRuns.size())
        guides = addGuideSlopes(plot, lines.front().points);
    if (bound.size() > 1)
        plot.add(Polyline{bound, Role::Function, LineStyle::Dashed});
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const Path& points = lines[i].points;
        if (step && *step < std::ssize(points) &&
            frame.holds(plot.panel.map.toPage(points[static_cast<std::size_t>(*step)])))
            plot.panel.markers.push_back({plot.panel.map.toPage(points[static_cast<std::size_t>(*step)]),
                                          Mark::Ring,
                                          {Ink::Series, 1, i},
                                          9 * scale});
        plot.addSeries(points, i);
        addTail(plot, tails[i], points, i, scale);
    }
    for (const GuideSlope& guide : guides)
        labelGuideSlope(plot, guide, scaledFont(15, scale), metrics);
    Panel chart = plot.finish();
    for (const Panel& text : texts)
        chart.absorb(text);
    return chart;
}

std::vector<Panel> orderPanels(const OrderEvidence& evidence, const Box& box, const TextMetrics& metrics) {
    const Box left{box.left, box.top + 74, box.centre().x - 6, box.bottom};
    const Box right{box.centre().x + 6, left.top, box.right, box.bottom};
    const auto heading = [&](const std::string& words, const Box& over) {
        return captionPanel({{words, {15}, {Ink::Text}}}, {over.left + 50, box.top, over.right, over.top},
                            metrics);
    };
    return {
        heading(tr("A simple root of $x^3+4x^2-10$, with 1,000 digits: the three-point method has order 2, "
                   "as the paper states."),
                left),
        convergencePanel(evidence.simpleRoot, {.against = XAxisQuantity::PreviousError, .scale = 0.9}, left,
                         metrics),
        heading(tr("The quadruple root of $(x-2)^3(x+2)^4$. With $N$ from Eq. 21 and either fit, the correct "
                   "digits double only every second step, because $\\delta$ is much larger than the error."),
                right),
        convergencePanel(evidence.multipleRoot, {.scale = 0.9}, right, metrics)};
}

} // namespace rootlens
