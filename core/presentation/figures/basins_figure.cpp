#include "core/presentation/figures/basins_figure.h"

#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/framing.h"
#include "core/presentation/words/verdict_words.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/true_root.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

std::vector<Basin> sharedBasins(const std::vector<BasinStrip>& strips) {
    std::vector<StartResult> all;
    for (const BasinStrip& strip : strips)
        all.insert(all.end(), strip.results.begin(), strip.results.end());
    return basinsOf(all);
}

/// The first root gets the third series colour, green, which is also the colour of an estimate.
Paint rootPaint(const BasinStrip& strip, std::size_t basin, double opacity) {
    const std::size_t colour = basin < strip.colours.size() ? strip.colours[basin] : basin;
    return {Ink::Series, opacity, colour < 3 ? 2 - colour : colour};
}

Paint paintOf(const BasinStrip& strip, const StartResult& result, std::size_t basin) {
    if (result.verdict != Verdict::Root) // Each kind of failure has its own grey.
        return {Ink::Muted, result.verdict ? 0.14 + 0.06 * static_cast<int>(*result.verdict) : 0.08};
    const double slowness = std::round(4 * std::log2(std::max(result.steps, 3) / 3.0)) / 4;
    return rootPaint(strip, basin, std::max(0.24, 0.95 - 0.28 * slowness));
}

bool isReachedBy(Interval root, double place, double accuracy) {
    const double slack = accuracy + 1e-12 * std::abs(place);
    return root.low - slack <= place && place <= root.high + slack;
}

std::string nameOf(const BasinStrip& strip, const Basin& basin) {
    if (basin.verdict != Verdict::Root)
        return lowerCase(outcomeName(basin.verdict));
    if (const auto root = std::ranges::find_if(
            strip.roots, [&](Interval each) { return isReachedBy(each, basin.root, basin.accuracy); });
        root != strip.roots.end())
        return math(filled("\\to r_{%1}", static_cast<int>(root - strip.roots.begin()) + 1));
    return math("\\to " + tex(std::abs(basin.root) <= basin.accuracy ? 0 : basin.root, 4));
}

void fillStrip(Panel& panel, const BasinStrip& strip, const TextMetrics& metrics) {
    const std::vector<Basin>& basins = *strip.basins;
    const Box& frame = panel.map.frame;
    const auto& results = strip.results;
    const auto edge = [&](std::size_t i) {
        const double x =
            results[std::max<std::size_t>(i, 1) - 1].x0 / 2 + results[std::min(i, results.size() - 1)].x0 / 2;
        return std::round(std::clamp(panel.map.pageX(x), frame.left, frame.right));
    };
    std::size_t paintedTo = 0;
    std::size_t namedTo = 0;
    std::size_t basin = results.empty() ? 0 : basinIndex(basins, results[0]);
    for (std::size_t i = 1; i <= results.size(); ++i) {
        const std::size_t next = i < results.size() ? basinIndex(basins, results[i]) : basins.size();
        const Paint paint = paintOf(strip, results[i - 1], basin);
        if (next != basin || paintOf(strip, results[i], next).opacity != paint.opacity) {
            if (edge(i) > edge(paintedTo))
                panel.areas.push_back(
                    {cornersOf({edge(paintedTo), frame.top, edge(i), frame.bottom}), paint});
            paintedTo = i;
        }
        if (next == basin)
            continue;
        const double room = edge(i) - edge(namedTo);
        const Font font{std::min(std::floor(frame.height() * 0.8), 16.0)};
        if (room > 40 && font.size >= smallestFontSize &&
            room > metrics(nameOf(strip, basins[basin]), font).width + 10) {
            panel.labels.push_back(labelAt(metrics, nameOf(strip, basins[basin]),
                                           {edge(i) - room / 2, frame.centre().y}, {0.5, 0.5}, font,
                                           {Ink::Text}));
            panel.labels.back().backed = basins[basin].verdict == Verdict::Root;
        }
        namedTo = i;
        basin = next;
    }
}

} // namespace

SweepRange startsAround(const Trace& trace, std::size_t count) {
    const double start = trace.starts.front().x;
    const double end = trueRoot(trace).value_or(start);
    const double reach = std::max({4.0, 2 * std::abs(end - start), std::abs(start) / 2});
    const View view = drawable({std::min(start, end) - reach, std::max(start, end) + reach});
    return {view.left, view.right, count};
}

std::vector<BasinStrip> sweepStrips(const std::vector<ComparedRun>& comparedRuns, const SweepRange& range,
                                    const std::stop_token& cancel) {
    return sweepStrips(comparedRuns, range, cancel, [](double) {});
}

std::vector<Interval> firstRootSeen(const Run& run) {
    const auto own = run.rootBounds();
    return own ? std::vector{*own} : std::vector<Interval>();
}

void colourRoots(std::vector<BasinStrip>& strips, std::vector<Interval>& seen) {
    std::vector<std::size_t> colours;
    for (const Basin& basin : strips.empty() ? std::vector<Basin>() : *strips.front().basins) {
        if (basin.verdict != Verdict::Root)
            break;
        const double slack = basin.accuracy + 1e-9 * std::abs(basin.root);
        const Interval place{basin.root - slack, basin.root + slack};
        colours.push_back(static_cast<std::size_t>(
            std::ranges::find_if(
                seen, [&](Interval known) { return known.low <= place.high && place.low <= known.high; }) -
            seen.begin()));
        if (colours.back() == seen.size() && seen.size() < 10'000)
            seen.push_back(place);
    }
    for (BasinStrip& strip : strips)
        strip.colours = colours;
}

std::vector<BasinStrip> sweepStrips(const std::vector<ComparedRun>& comparedRuns, const SweepRange& range,
                                    const std::stop_token& cancel,
                                    const std::function<void(double)>& progress) {
    std::vector<BasinStrip> strips;
    strips.reserve(comparedRuns.size());
    const auto report = [&](std::size_t done) {
        progress(static_cast<double>(strips.size() * range.count + done) /
                 static_cast<double>(comparedRuns.size() * range.count));
    };
    for (const ComparedRun& compared : comparedRuns)
        strips.push_back({compared.title, compared.trace ? sweep(compared.trace->task, range, cancel, report)
                                                         : std::vector<StartResult>{}});
    const auto basins = std::make_shared<const std::vector<Basin>>(sharedBasins(strips));
    for (BasinStrip& strip : strips)
        strip.basins = basins;
    return cancel.stop_requested() ? std::vector<BasinStrip>{} : strips;
}

std::vector<Panel> stripPanels(const std::vector<BasinStrip>& strips, const View& view, const Box& box,
                               const TextMetrics& metrics, bool titled) {
    const double pitch = box.height() / static_cast<double>(std::max<std::size_t>(strips.size(), 1));
    // If there is no room for the titles, each strip has the marker of its method instead.
    const bool hasTitles = titled && pitch >= 30;
    const double titleHeight = hasTitles ? 18 : 0;
    std::vector<Panel> panels;
    for (std::size_t i = 0; i < strips.size(); ++i) {
        const double top = box.top + pitch * static_cast<double>(i);
        Panel panel{
            Panel::Kind::Strip,
            {view, {box.left, std::round(top + titleHeight), box.right, std::round(top + pitch - 2)}}};
        fillStrip(panel, strips[i], metrics);
        for (const std::size_t root : unreachedRoots(strips[i]))
            if (const Point at{panel.map.pageX(strips[i].roots[root].low), panel.map.frame.centre().y};
                panel.map.frame.holds(at))
                panel.markers.push_back({at, Mark::Cross, {Ink::Alert}, std::min(7.0, pitch / 2)});
        const Point beside{box.left - 10, panel.map.frame.centre().y};
        if (hasTitles)
            panel.labels.push_back(fittedLabel(
                metrics, literal(strips[i].title), {box.left, top + titleHeight - 1}, {0, 1}, {14},
                strips.size() > 1 ? Paint{Ink::Series, 1, i} : Paint{Ink::Text}, box.width()));
        else if (strips.size() > 1)
            panel.markers.push_back({beside, seriesMark(i), {Ink::Series, 1, i}, std::min(5.0, pitch / 3)});
        else
            panel.labels.push_back(
                labelAt(metrics, tr("starts"), {box.left - 6, beside.y}, {1, 0.5}, {12}, {Ink::Muted}));
        panels.push_back(std::move(panel));
    }
    return panels;
}

Panel stripScalePanel(const View& view, const Box& box, const TextMetrics& metrics) {
    const Font font{12};
    Panel panel{.map = {view, box}};
    panel.labels.push_back(
        labelAt(metrics, tr("starts"), {box.left - 6, box.bottom}, {1, 1}, font, {Ink::Muted}));
    for (const Tick& tick : horizontalScale(view.left, view.right, box.width() / 125).ticks) {
        const double x = box.left + tick.share * box.width();
        Label label = labelAt(metrics, tick.label, {x, box.bottom}, {0.5, 1}, font, {Ink::Muted});
        if (label.box.left < box.left || label.box.right > box.right + 12 ||
            label.box.overlaps(panel.labels.back().box.grown(4)))
            continue;
        panel.strokes.push_back({{{x, box.top - 2}, {x, box.top + 2}}, {Ink::Muted}});
        panel.labels.push_back(std::move(label));
    }
    return panel;
}

std::vector<Panel> startsPanels(const Trace& trace, const std::vector<BasinStrip>& strips, const Box& box,
                                const TextMetrics& metrics) {
    const std::vector<StartResult>& starts = strips.front().results;
    return startsPanelsIn(frameRange(trace, starts.front().x0, starts.back().x0), trace, strips, box,
                          metrics);
}

std::vector<Panel> startsPanelsIn(const View& view, const Trace& trace, const std::vector<BasinStrip>& strips,
                                  const Box& box, const TextMetrics& metrics) {
    const double height = std::min(0.6 * box.height(), 50.0 * static_cast<double>(strips.size()));
    Box room{box.left, box.top, box.right, box.bottom - height - 6};
    const Panel caption = takeCaption(room, Edge::Top,
                                      {tr("Each start is coloured by where it leads. The labels name the "
                                          "root or the failure, and a fainter colour means more steps."),
                                       {13.5},
                                       {Ink::Muted}},
                                      metrics);
    const Box frame = Plot::frameWithin(room);
    Plot plot(Panel::Kind::Plot, {view, frame}, metrics);
    plot.variable = ProblemNotation(trace.task).inTex("x");
    plot.addScales();
    plot.addAxis();
    plot.nameAxis(ProblemNotation(trace.task).axisName());
    const CountingFunction f(trace.task);
    plot.addFunction([&](double x) { return f.image(x); },
                     math(ProblemNotation(trace.task).inTex(trace.task.form().curve)));

    const std::vector<Basin>& basins = *strips.front().basins;
    for (std::size_t i = 0; i < basins.size() && basins[i].verdict == Verdict::Root; ++i)
        if (const Point at = plot.panel.map.toPage(trace.task.onTarget(basins[i].root)); frame.holds(at))
            plot.panel.markers.push_back({at, Mark::Disc, rootPaint(strips.front(), i, 1), 7});
    plot.add(Dot{trace.task.onTarget(trace.starts.front().x), Role::Sample, Mark::Triangle,
                 math(ProblemNotation(trace.task).inTex(trace.task.startName(0))), -1, Handle{}});
    Figure figure{.panels = {plot.finish(), caption}};
    figure.add(stripPanels(strips, view, {frame.left, box.bottom - height - 6, frame.right, box.bottom - 6},
                           metrics, true));
    return std::move(figure.panels);
}

std::string describeStart(const BasinStrip& strip, double x) {
    const auto nearest = std::ranges::min_element(
        strip.results, {}, [x](const StartResult& result) { return std::abs(result.x0 - x); });
    if (nearest == strip.results.end())
        return literal(strip.title);
    const std::string ending =
        nearest->verdict == Verdict::Root
            ? tr("the root $%1$",
                 texNumber(
                     rootDigits(nearest->enclosure.value_or(Interval{nearest->root, nearest->root}), 7)))
            : lowerCase(outcomeName(nearest->verdict));
    return tr("%1 from $%2$: %3, at step %4", literal(strip.title), tex(nearest->x0), ending, nearest->steps);
}

std::vector<std::size_t> unreachedRoots(const BasinStrip& strip) {
    const std::vector<Basin> own = strip.roots.empty() ? std::vector<Basin>() : basinsOf(strip.results);
    std::vector<std::size_t> unreached;
    for (std::size_t i = 0; i < strip.roots.size(); ++i)
        if (std::ranges::none_of(own, [&](const Basin& basin) {
                return basin.verdict == Verdict::Root &&
                       isReachedBy(strip.roots[i], basin.root, basin.accuracy);
            }))
            unreached.push_back(i);
    return unreached;
}

} // namespace rootlens
