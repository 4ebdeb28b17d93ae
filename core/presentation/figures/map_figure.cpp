#include "core/presentation/figures/map_figure.h"

#include "core/formulas/printer.h"
#include "core/numerics/complex_text.h"
#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/paths.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/map_legend.h"
#include "core/presentation/words/verdict_words.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/solver/solver.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

std::string mapCaption(const MapStudy& study, int step) {
    if (step == 0 && study.made.earlySteps > 0)
        return tr("Before any step, each start has the colour of the nearest root.");
    if (step < study.made.earlySteps)
        return tr("After step %1, each start has the colour of the root that is nearest to its estimate.",
                  step);
    const MapAxis& axis = study.made.plan.axis;
    const std::string shades =
        tr("A fainter colour means more steps, from %1 to %2 or more.", study.fewSteps, study.manySteps);
    return axis.isPlane()
               ? tr("Each start in the complex plane is shaded by the root that it reaches. %1", shades)
               : tr("Each pair of a start and a value of $%1$ is shaded by the root that it reaches. %2",
                    axisSymbol(axis), shades);
}

/// Marks and names the main roots, so that no basin has to be recognised by its colour alone.
void markMainRoots(Panel& panel, const MapStudy& study, std::size_t map, const TextMetrics& metrics) {
    const Box& frame = panel.map.frame;
    const std::size_t ticks = panel.labels.size();
    for (const std::size_t root : study.mainRoots) {
        const MapOutcome& outcome = study.made.outcomes[root];
        const Complex z = outcome.root.centre;
        Point at = panel.map.toPage({z.re, z.im});
        if (!study.made.plan.axis.isPlane()) {
            // A root that moves is marked in the first row that reaches it. Any other is marked on the axis
            // of starts.
            const std::vector<MapRow>& rows = study.made.maps[map].rows;
            const auto first = std::ranges::find_if(
                rows, [&](const MapRow& row) { return std::ranges::count(row.outcomes, root) > 0; });
            at.y = outcome.movesTo ? std::max(panel.map.pageY(study.made.plan.grid.yAt(
                                                  static_cast<int>(first - rows.begin()))),
                                              frame.top + 5)
                                   : frame.bottom;
        }
        if (!frame.holds(at) || study.made.maps[map].tallies[root].starts == 0)
            continue;
        panel.markers.push_back({at, Mark::Disc, {Ink::Text}, frame.width() < 250 ? 3 : 4.5});
        Label name =
            labelAt(metrics, math(rootNameOf(study, root)),
                    {at.x + (at.x + 40 > frame.right ? -32 : 8), std::min(at.y + 12, frame.bottom - 12)},
                    {0, 0.5}, {frame.width() < 250 ? 13.0 : 17.0}, {Ink::Text});
        name.backed = true;
        if (frame.holds(name.box) && frame.width() >= 160 &&
            std::ranges::none_of(std::span(panel.labels).subspan(ticks),
                                 [&](const Label& other) { return other.box.overlaps(name.box); }))
            panel.labels.push_back(std::move(name));
    }
}

Panel mapPanel(const MapStudy& study, std::size_t map, int step, const Mapping& shown,
               std::size_t closeColumns, const TextMetrics& metrics) {
    const auto& [view, frame] = shown;
    const MapAxis& axis = study.made.plan.axis;
    const std::string start = study.variable + "_0";
    const auto named = [&](const char* part, const std::string& otherwise) {
        return math(axis.isPlane() ? filled("\\operatorname{%1}%2", part, start) : otherwise);
    };
    Plot plot(Panel::Kind::Chart, shown, metrics);
    Scale vertical = verticalScale(view.bottom, view.top, frame.height() / 70);
    const bool isUncaptioned = vertical.caption.empty(); // Otherwise the ticks mean nothing without it.
    vertical.caption =
        named("Im", axisSymbol(axis)) + (vertical.caption.empty() ? "" : "\u2003" + vertical.caption);
    Scale horizontal = horizontalScaleOf(study.variable, view.left, view.right, frame.width() / 100);
    if (closeColumns > 0) {
        vertical = {.ticks = map % closeColumns == 0 && isUncaptioned ? vertical.ticks : std::vector<Tick>()};
        if (map + closeColumns < study.titles.size() || !horizontal.caption.empty())
            horizontal = {};
        // A tick at either end would meet that of the next map.
        std::erase_if(horizontal.ticks, [](const Tick& tick) { return std::abs(tick.share - 0.5) > 0.42; });
    }
    plot.addScales(horizontal, vertical);
    plot.nameAxis(closeColumns > 0 ? "" : named("Re", start));
    Panel panel = plot.finish();
    panel.gridX.clear();
    panel.gridY.clear();
    panel.rasters.push_back(mapRaster(study, map, step, shown));
    markMainRoots(panel, study, map, metrics);
    return panel;
}

Panel refusalPanel(const std::string& refusal, const Box& box, const TextMetrics& metrics) {
    Paragraph words{tr("This map cannot be drawn. %1", literal(refusal)), {13}, {Ink::Text}};
    if (heightOf({words}, box.width(), metrics) > box.height())
        words.markup = tr("No map");
    Panel panel = captionPanel({words}, box, metrics);
    panel.kind = Panel::Kind::Chart;
    return panel;
}

/// Whether two runs from one pixel end in the same way. A root may move a little with the parameter.
bool endAlike(const SpotRun& a, const SpotRun& b, const MapAxis& axis) {
    if (!a.trace || !b.trace)
        return !a.trace && !b.trace;
    MapOutcome first = mapOutcomeOf(&a.trace->outcome);
    first.root.radius += axis.parameter.empty() ? 0 : 0.01 * generic::scaleAt(first.root.centre);
    return first.matches(mapOutcomeOf(&b.trace->outcome));
}

/// Joins the estimates of a real run by arches, since they all lie at one height.
Path archesThrough(const Path& points) {
    constexpr int pieces = 12;
    Path arches{points.front()};
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double span = points[i].x - points[i - 1].x;
        for (int piece = 1; piece <= pieces; ++piece) {
            const double t = piece / static_cast<double>(pieces);
            arches.push_back(
                {points[i - 1].x + t * span, points[i].y - std::clamp(span, -200.0, 200.0) * t * (1 - t)});
        }
    }
    return arches;
}

} // namespace

std::string axisSymbol(const MapAxis& axis) {
    return axis.setting == Field::Power ? "N" : texName(axis.key());
}

std::vector<Panel> mapPanels(const MapStudy& study, int step, const std::optional<View>& view, Box box,
                             const TextMetrics& metrics) {
    if (study.refusals.size() == 1 && !study.refusals.front().empty())
        return {captionPanel(
            {{tr("This map cannot be drawn. %1", literal(study.refusals.front())), {17}, {Ink::Text}}},
            box.grown(-30), metrics)};
    const View shown = view.value_or(study.view());
    // The caption of the last step is the longest. Its room is kept at every step, so that the maps stay
    // still.
    Box above = box;
    takeCaption(box, Edge::Top, {mapCaption(study, lastMapStep), {14}, {Ink::Text}}, metrics);
    const Panel caption =
        takeCaption(above, Edge::Top, {mapCaption(study, step), {14}, {Ink::Text}}, metrics);
    box.top = std::max(box.top, above.top);
    const auto aspect = study.made.plan.axis.isPlane()
                            ? std::optional(std::clamp(shown.width() / shown.height(), 0.3, 4.0))
                            : std::nullopt;
    const MapCells cells = layOutMaps(study, aspect, LegendKeys::Swatches, box, metrics);
    std::vector<Panel> panels;
    for (std::size_t map = 0; map < cells.frames.size(); ++map) {
        panels.push_back(
            study.refusals[map].empty()
                ? mapPanel(study, map, step, {shown, cells.frames[map]}, cells.closeColumns, metrics)
                : refusalPanel(study.refusals[map], cells.frames[map], metrics));
        panels.back().map = {shown, cells.frames[map]};
    }
    panels.insert(panels.end(), {cells.words, caption});
    return panels;
}

std::string mapWords(const MapStudy& study, int step) {
    std::vector<std::string> lines{mapCaption(study, step)};
    for (std::size_t map = 0; map < study.titles.size(); ++map)
        lines.insert(lines.end(),
                     {literal(study.titles[map]) + ".",
                      study.refusals[map].empty() ? outcomeWords(study, map) : literal(study.refusals[map])});
    return join(lines, "\n");
}

std::optional<MapSpot> spotAt(const MapStudy& study, std::size_t map, Point at) {
    const MapPlan& plan = study.made.plan;
    const MapGrid& grid = plan.grid;
    const Point place{grid.columnOf(at.x), grid.rowOf(at.y)};
    if (map >= study.titles.size() || !study.refusals[map].empty() ||
        !(place.x >= 0 && place.x < grid.columns && place.y >= 0 && place.y < grid.rows))
        return std::nullopt;
    const auto column = static_cast<int>(place.x);
    const auto row = static_cast<int>(place.y);
    const Point centre{grid.xAt(column), grid.yAt(row)};
    const Point half{grid.across.width() / grid.columns / 2, grid.up.width() / grid.rows / 2};
    return MapSpot{plan.axis,
                   plan.problems[map],
                   centre,
                   {simplestBetween(centre.x - half.x, centre.x + half.x),
                    simplestBetween(centre.y - half.y, centre.y + half.y)}};
}

SpotRun runFrom(const MapSpot& spot, const std::stop_token& cancel) {
    const auto runAt = [&](Point start) -> SpotRun {
        const auto result = solve(spot.axis.problemFrom(spot.problem, start.x, start.y), cancel);
        if (const auto* error = std::get_if<InputError>(&result))
            return {start, nullptr, literal(error->message)};
        return {start, std::get<TracePointer>(result), ""};
    };
    SpotRun run = runAt(spot.simplest);
    if (SpotRun exact = runAt(spot.centre); !endAlike(run, exact, spot.axis))
        run = std::move(exact);
    if (!run.trace)
        return run;
    const ProblemNotation letters(run.trace->task);
    std::string start = letters.inTex(run.trace->task.startName(0)) + "=" +
                        tex(Complex(run.start.x, spot.axis.isPlane() ? run.start.y : 0), 8);
    if (!spot.axis.isPlane())
        start += ",\\ " + axisSymbol(spot.axis) + "=" + tex(run.start.y, 6);
    run.words = tr("From $%1$: %2\nSteps: %3. Click to step through this run.", start,
                   verdictHeadline(*run.trace), run.trace->stepCount());
    return run;
}

Panel spotPathPanel(const SpotRun& run, const MapAxis& axis, const Mapping& map) {
    constexpr int mostSteps = 100;
    Panel panel{.map = map};
    Path points;
    for (int k = 0; run.trace && k <= std::min(run.trace->stepCount(), mostSteps); ++k) {
        const Complex z = run.trace->inPlane(k).x;
        if (const Point at = map.toPage({z.re, axis.isPlane() ? z.im : run.start.y});
            std::abs(at.x) + std::abs(at.y) < 1e12)
            points.push_back(at);
        else
            break;
    }
    if (points.empty())
        return panel;
    // A light edge keeps the line visible on every colour.
    for (const auto& [ink, width] : {std::pair{Ink::Paper, 4.0}, std::pair{Ink::Text, 1.8}})
        for (Path& part : clipped(axis.isPlane() ? points : archesThrough(points), map.frame))
            panel.strokes.push_back({std::move(part), {ink}, width});
    for (std::size_t k = points.size(); k-- > 0;)
        if (map.frame.holds(points[k]))
            panel.markers.push_back(
                {points[k], k == 0 ? Mark::Ring : Mark::Disc, {Ink::Text}, k == 0 ? 6 : 3.2});
    return panel;
}

} // namespace rootlens
