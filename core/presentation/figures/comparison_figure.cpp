#include "core/presentation/figures/comparison_figure.h"

#include "core/analysis/convergence.h"
#include "core/numerics/complex_text.h"
#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/framing.h"
#include "core/presentation/figures/shared_curve.h"
#include "core/presentation/words/verdict_words.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/problem/problem_notation.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

bool shareHeights(const ComparedRun& one, const ComparedRun& other) {
    return one.trace->complex || &one.trace->task.form() == &other.trace->task.form();
}

/// A view with the x range of `view` that shows the problem's target line. A cobweb plot and a plot of f can
/// share only their x range.
View aboutTarget(const ParsedProblem& task, const View& view) {
    const std::array ends{task.onTarget(view.left), task.onTarget(view.right)};
    const View target = hullOf(ends);
    return target.height() > 0 ? target : View{view.left, view.right, -view.width(), view.width()};
}

/// The number of columns that makes the small plots largest, at an aspect ratio of 5:4.
std::size_t columnsFor(std::size_t count, const Box& box) {
    const auto size = [&](std::size_t columns) {
        const std::size_t rows = (count + columns - 1) / columns;
        return std::min(box.width() / static_cast<double>(columns) / 1.25,
                        box.height() / static_cast<double>(rows));
    };
    std::size_t best = 1;
    for (std::size_t columns = 2; columns <= count; ++columns)
        best = size(columns) > size(best) ? columns : best;
    return best;
}

std::string estimateOf(const ComparedRun& compared, int step) {
    if (!compared.trace || step == 0 || step > compared.trace->stepCount())
        return {};
    const Complex x = compared.trace->inPlane(step).x;
    return math(filled("%1_{%2}=%3", ProblemNotation(compared.trace->task).inTex("x"),
                       compared.trace->task.subscript(step),
                       tex(x, digitsToResolve(abs(x), errorAt(*compared.trace, step).value_or(abs(x)), 6))));
}

Paragraph titleIn(const ComparedRun& compared, std::size_t series, double scale) {
    return {literal(compared.title), scaledFont(16, scale, true), {Ink::Series, 1, series}};
}

constexpr double titleIndent = 26;

Panel titlePanel(const ComparedRun& compared, std::size_t series, const Box& cell, double scale,
                 const TextMetrics& metrics) {
    const auto [title, font, paint] = titleIn(compared, series, scale);
    TextColumn column({cell.left + titleIndent, cell.top + 4, cell.right - 4, cell.bottom}, metrics);
    column.write(title, font, paint);
    column.write(literal(compared.refusal), scaledFont(15, scale), {Ink::Muted});
    return {.map = {{}, cell},
            .markers = {{{cell.left + 14, cell.top + 4 + 0.55 * font.size}, seriesMark(series), paint, 5}},
            .labels = column.labels()};
}

/// What a reader must know to compare a small plot with its neighbours.
std::string captionOf(const Trace& trace, const PlaybackPosition& position, bool hasOwnScale) {
    if (trace.stepCount() < position.step)
        return tr("ended at step %1", trace.stepCount());
    if (hasOwnScale)
        return tr("different scale");
    if (position.step > 1 || trace.starts.size() < 2 || !trace.task.problem[Field::X1].empty())
        return {};
    return trace.task.method->needsBracket ? tr("bracket chosen automatically")
                                           : tr("further starts chosen automatically");
}

View ownFrame(const Trace& trace, const PlaybackPosition& position, bool wholeRun) {
    return wholeRun ? frameRun(trace, trace.stepCount())
                    : frameStep(trace, std::min(position.step, trace.stepCount()), position.concealed);
}

/// Whether a step whose own view is `own` is still legible in the shared view.
bool suits(const View& shared, const View& own, bool sharesHeights) {
    const View both = joined(shared, own);
    return both.width() < 1.2 * shared.width() && shared.width() < 12 * own.width() &&
           (!sharesHeights || (both.height() < 1.2 * shared.height() && shared.height() < 25 * own.height()));
}

/// The shared view, adapted to this run; or nothing if the run's step needs a view of its own.
std::optional<View> linkedView(const ComparedRun& compared, const ComparedRun& main,
                               const PlaybackPosition& position, const StepStyle& style, const View& shown,
                               const View& settled) {
    const Trace& trace = *compared.trace;
    if (isBeyondDoubles(trace, std::min(position.step, trace.stepCount())) && !style.wholeRun &&
        (style.framesEach || !style.view))
        return std::nullopt;
    const bool same = shareHeights(compared, main);
    const bool restsInView =
        trace.stepCount() < position.step && !style.wholeRun && trace.latest().x >= settled.left &&
        trace.latest().x <= settled.right &&
        (!trace.complex || Interval{settled.bottom, settled.top}.holds(trace.complex->latest().x.im));
    if ((style.framesEach || !style.view) && !restsInView &&
        !suits(settled, ownFrame(trace, position, style.wholeRun), same))
        return std::nullopt;
    return same ? shown : aboutTarget(trace.task, shown);
}

} // namespace

View frameComparison(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                     bool wholeRun) {
    const int step = std::min(position.step, longestRun(comparedRuns));
    const ComparedRun& main = comparedRuns.front();
    // A run that is diverging or far ahead is ignored, since it would shrink the others to a dot.
    std::vector<View> views;
    for (const bool rootsOnly : {true, false}) {
        for (const ComparedRun& compared : comparedRuns) {
            if (!compared.trace || (compared.trace->stepCount() < step && !wholeRun) ||
                (rootsOnly && !compared.trace->rootBounds() && step > 1))
                continue;
            const View own = ownFrame(*compared.trace, position, wholeRun);
            if (shareHeights(compared, main))
                views.push_back(own);
            else if (views.empty())
                views.push_back(aboutTarget(main.trace->task, own));
            else
                views.push_back(View{own.left, own.right, views[0].bottom, views[0].top});
        }
        if (!views.empty())
            break;
    }
    View shared = views.empty() ? View{} : views.front();
    std::vector<View> linked{shared};
    for (const View& own : views) {
        linked.push_back(own);
        if (std::ranges::all_of(linked,
                                [&](const View& each) { return suits(joined(shared, own), each, true); }))
            shared = joined(shared, own);
        else
            linked.pop_back();
    }
    return drawable(shared);
}

std::vector<Panel> comparisonPanels(const std::vector<ComparedRun>& comparedRuns,
                                    const PlaybackPosition& position, const StepStyle& style, const Box& box,
                                    const TextMetrics& metrics) {
    const View settled = style.view && !style.framesEach
                             ? *style.view
                             : frameComparison(comparedRuns, position, style.wholeRun);
    const std::size_t columns = columnsFor(comparedRuns.size(), box);
    const std::size_t rows = (comparedRuns.size() + columns - 1) / columns;
    const double width = std::floor(box.width() / static_cast<double>(columns));
    const double height = std::floor(box.height() / static_cast<double>(rows));
    const double scale = std::clamp(std::round(std::min(width / 520, height / 340) * 10) / 10, 0.7, 0.9);
    double titleHeight = 0;
    for (const ComparedRun& compared : comparedRuns)
        titleHeight = std::max(titleHeight,
                               4 + heightOf({titleIn(compared, 0, scale)}, width - titleIndent - 4, metrics));
    Figure figure;
    std::optional<CurveMemo> ownMemo;
    std::optional<CurveMemo>* memo = style.memo != nullptr ? style.memo : &ownMemo;
    for (std::size_t i = 0; i < comparedRuns.size(); ++i) {
        const ComparedRun& compared = comparedRuns[i];
        const std::size_t row = i / columns;
        const Point corner{box.left + static_cast<double>(i % columns) * width,
                           box.top + static_cast<double>(row) * height};
        const Box cell{corner.x, corner.y, corner.x + width, corner.y + height};
        const auto linked = compared.trace ? linkedView(compared, comparedRuns.front(), position, style,
                                                        style.view.value_or(settled), settled)
                                           : std::nullopt;
        if (compared.trace) {
            const StepStyle small{
                .view = linked,
                .wholeRun = style.wholeRun,
                .insets = false,
                .scale = scale,
                .guess = i == 0 ? style.guess : std::nullopt,
                .memo = linked && shareCurve(*compared.trace, *comparedRuns.front().trace) ? memo : nullptr,
                .suspense = style.suspense,
                .namesAxis = style.namesAxis,
                .series = i,
                .marksHandles = style.marksHandles && i == 0,
                .handover = compared.trace->stepCount() < position.step ? 1 : style.handover,
                .caption = captionOf(*compared.trace, position, !linked)};
            const bool ended = compared.trace->stepCount() < position.step;
            figure.add(stepPanels(
                *compared.trace, ended ? PlaybackPosition{compared.trace->stepCount()} : position, small,
                {cell.left, cell.top + std::ceil(titleHeight), cell.right, cell.bottom}, metrics));
        }
        figure.panels.push_back(titlePanel(compared, i, cell, scale, metrics));
    }
    return std::move(figure.panels);
}

std::string summaryOf(const ComparedRun& compared) {
    if (!compared.trace)
        return tr("This method could not start.");
    const std::string order = orderWords(*compared.trace, 1);
    const std::string cost =
        order.empty() ? costOf(*compared.trace) : tr("%1, %2", costOf(*compared.trace), order);
    return verdictHeadline(*compared.trace) + "\n" + cost;
}

Panel summaryPanel(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                   const WorkedStyle& style, const Box& box, const TextMetrics& metrics) {
    const double scale = std::max(style.largestType, style.smallestType);
    // If the box is too short, the costs are hidden first, then the verdicts, and then the estimates.
    for (int detail = 3;; --detail) {
        TextColumn column(box, metrics);
        std::vector<Marker> markers;
        if (style.hasHeading)
            column.write(stepHeading(position, longestRun(comparedRuns), style.suspense),
                         scaledFont(18, scale, true), {Ink::Text});
        for (std::size_t i = 0; i < comparedRuns.size(); ++i) {
            const ComparedRun& compared = comparedRuns[i];
            const Paint paint{Ink::Series, 1, i};
            column.skip(detail > 0 ? 8 * scale : 0);
            if (column.bottom() + 16 * scale < box.bottom)
                markers.push_back(
                    {{box.left + 6 * scale, column.bottom() + 8 * scale}, seriesMark(i), paint, 5 * scale});
            column.write(literal(compared.title), scaledFont(14.5, scale, true), paint, 20 * scale);
            if (detail > 0)
                column.write(estimateOf(compared, position.step), scaledFont(17.5, scale), {Ink::Text},
                             20 * scale);
            if (const std::string summary = summaryOf(compared);
                detail > 1 &&
                (!style.suspense || !compared.trace || position.step >= compared.trace->stepCount()))
                column.write(detail > 2 ? summary : summary.substr(0, summary.find('\n')),
                             scaledFont(13.5, scale), {Ink::Muted}, 20 * scale);
        }
        column.skip(style.notes.empty() ? 0 : 12 * scale);
        column.write(style.notes, scaledFont(14, scale), {Ink::Text});
        if (column.bottom() <= box.bottom + 4 || detail == 0)
            return {.map = {{}, box}, .markers = markers, .labels = column.labels()};
    }
}

} // namespace rootlens
