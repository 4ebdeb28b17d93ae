#include "core/presentation/figures/comparison_figure.h"

#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/framing.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/own_letters.h"
#include "core/solving/problem/precise_run.h"
#include "core/analysis/convergence.h"
#include "core/presentation/words/verdict_words.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

bool shareHeights(const Contender& one, const Contender& other) {
    return &one.trace->task.form() == &other.trace->task.form();
}

/// Only x can be shared with a cobweb. This is a view over the same x's that shows a task's target line.
View aboutTarget(const Task& task, const View& view) {
    const std::array ends{task.onTarget(view.left), task.onTarget(view.right)};
    const View target = hullOf(ends);
    return target.height() > 0 ? target : View{view.left, view.right, -view.width(), view.width()};
}

/// The number of columns that makes the small plots largest, at a pleasant shape.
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

std::string estimateOf(const Contender& contender, int step) {
    if (!contender.trace || step == 0 || step > contender.trace->stepCount())
        return {};
    const double x = contender.trace->at(step).x;
    return math(filled("%1_{%2}=%3", OwnLetters(contender.trace->task).inTex("x"),
                       contender.trace->task.method->subscript(step),
                       tex(x, digitsToResolve(x, errorAt(*contender.trace, step).value_or(x), 6))));
}

Panel titlePanel(const Contender& contender, std::size_t series, const Moment& moment, const Box& cell,
                 double scale, bool ownScale, const Ruler& ruler) {
    const Paint paint{Ink::Series, 1, series};
    const Point at{cell.left + 14, cell.top + 13};
    std::string title = literal(contender.title);
    if (contender.trace && contender.trace->stepCount() < moment.step)
        title = tr("%1 (ended at step %2)", title, contender.trace->stepCount());
    if (ownScale)
        title = tr("%1 (own scale)", title);
    Panel panel{.map = {{}, cell}, .markers = {{at, seriesMark(series), paint, 5}}};
    panel.labels.push_back(fittedLabel(ruler, title, {at.x + 12, at.y}, {0, 0.5},
                                       {std::round(17 * scale), true}, paint, cell.width() - 36));
    TextColumn refusal({cell.left + 26, cell.top + 34, cell.right - 12, cell.bottom}, ruler);
    refusal.write(literal(contender.refusal), {14}, {Ink::Muted});
    std::ranges::move(refusal.labels(), std::back_inserter(panel.labels));
    return panel;
}

View ownFrame(const Trace& trace, const Moment& moment, bool wholeRun) {
    return wholeRun ? frameRun(trace, trace.stepCount())
                    : frameStep(trace, std::min(moment.step, trace.stepCount()), moment.concealed);
}

/// Whether a step can be made out in a view that others share.
bool suits(const View& shared, const View& own, bool sharesHeights) {
    const View both = joined(shared, own);
    return both.width() < 1.2 * shared.width() && shared.width() < 12 * own.width() &&
           (!sharesHeights || (both.height() < 1.2 * shared.height() && shared.height() < 25 * own.height()));
}

/// The shared view, as near as this contender can share it; or none, if its step needs a view of its own.
std::optional<View> linkedView(const Contender& contender, const Contender& main, const Moment& moment,
                               const StepStyle& style, const View& shown, const View& settled) {
    const Trace& trace = *contender.trace;
    if (isBeyondDoubles(trace, std::min(moment.step, trace.stepCount())) && !style.wholeRun &&
        (style.framesEach || !style.view))
        return std::nullopt;
    const bool same = shareHeights(contender, main);
    const bool restsInView = trace.stepCount() < moment.step && !style.wholeRun &&
                             trace.latest().x >= settled.left && trace.latest().x <= settled.right;
    if ((style.framesEach || !style.view) && !restsInView &&
        !suits(settled, ownFrame(trace, moment, style.wholeRun), same))
        return std::nullopt;
    return same ? shown : aboutTarget(trace.task, shown);
}

} // namespace

View frameComparison(const std::vector<Contender>& contenders, const Moment& moment, bool wholeRun) {
    const int step = std::min(moment.step, longestRun(contenders));
    const Contender& main = contenders.front();
    // A run that is flying off, or far ahead, would shrink the others to a dot, so it does not count.
    std::vector<View> views;
    for (const bool rootsOnly : {true, false}) {
        for (const Contender& contender : contenders) {
            if (!contender.trace || (contender.trace->stepCount() < step && !wholeRun) ||
                (rootsOnly && !contender.trace->rootBounds() && step > 1))
                continue;
            const View own = ownFrame(*contender.trace, moment, wholeRun);
            views.push_back(shareHeights(contender, main)
                                ? own
                                : (views.empty() ? aboutTarget(main.trace->task, own)
                                                 : View{own.left, own.right, views[0].bottom, views[0].top}));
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

std::vector<Panel> comparisonPanels(const std::vector<Contender>& contenders, const Moment& moment,
                                    const StepStyle& style, const Box& box, const Ruler& ruler) {
    const View settled =
        style.view && !style.framesEach ? *style.view : frameComparison(contenders, moment, style.wholeRun);
    const std::size_t columns = columnsFor(contenders.size(), box);
    const std::size_t rows = (contenders.size() + columns - 1) / columns;
    const double width = std::floor(box.width() / static_cast<double>(columns));
    const double height = std::floor(box.height() / static_cast<double>(rows));
    const double scale = std::clamp(std::round(std::min(width / 520, height / 340) * 10) / 10, 0.7, 0.9);
    Figure figure;
    std::optional<CurveMemo> memo;
    for (std::size_t i = 0; i < contenders.size(); ++i) {
        const Contender& contender = contenders[i];
        const std::size_t row = i / columns;
        // A short last row has wider plots.
        const double wide = std::floor(
            box.width() / static_cast<double>(std::min(columns, contenders.size() - row * columns)));
        const Point corner{box.left + static_cast<double>(i % columns) * wide,
                           box.top + static_cast<double>(row) * height};
        const Box cell{corner.x, corner.y, corner.x + wide, corner.y + height};
        const auto linked = contender.trace ? linkedView(contender, contenders.front(), moment, style,
                                                         style.view.value_or(settled), settled)
                                            : std::nullopt;
        if (contender.trace) {
            const StepStyle small{.view = linked,
                                  .wholeRun = style.wholeRun,
                                  .insets = false,
                                  .scale = scale,
                                  .guess = i == 0 ? style.guess : std::nullopt,
                                  .memo =
                                      linked && shareHeights(contender, contenders.front()) ? &memo : nullptr,
                                  .suspense = style.suspense,
                                  .namesAxis = style.namesAxis};
            const bool ended = contender.trace->stepCount() < moment.step;
            figure.add(stepPanels(*contender.trace, ended ? Moment{contender.trace->stepCount()} : moment,
                                  small, {cell.left, cell.top + 22, cell.right, cell.bottom}, ruler));
        }
        figure.panels.push_back(
            titlePanel(contender, i, moment, cell, scale, contender.trace && !linked, ruler));
    }
    return std::move(figure.panels);
}

std::string summaryOf(const Contender& contender) {
    if (!contender.trace)
        return tr("It cannot start here.");
    const std::string order = orderWords(*contender.trace, 1);
    const std::string cost =
        order.empty() ? costOf(*contender.trace) : tr("%1, %2", costOf(*contender.trace), order);
    return verdictHeadline(*contender.trace) + "\n" + cost;
}

Panel summaryPanel(const std::vector<Contender>& contenders, const Moment& moment, const WorkedStyle& style,
                   const Box& box, const Ruler& ruler) {
    for (double scale = style.largestType;; scale *= 0.9) {
        TextColumn column(box, ruler);
        std::vector<Marker> markers;
        column.write(stepHeading(moment, longestRun(contenders), style.suspense),
                     {std::round(19 * scale), true}, {Ink::Text});
        for (std::size_t i = 0; i < contenders.size(); ++i) {
            const Paint paint{Ink::Series, 1, i};
            column.skip(10 * scale);
            if (column.bottom() + 16 * scale < box.bottom)
                markers.push_back(
                    {{box.left + 6 * scale, column.bottom() + 8 * scale}, seriesMark(i), paint, 5 * scale});
            column.write(literal(contenders[i].title), {std::round(15 * scale), true}, paint, 20 * scale);
            column.write(estimateOf(contenders[i], moment.step), {std::round(18 * scale)}, {Ink::Text},
                         20 * scale);
            if (!style.suspense || !contenders[i].trace || moment.step >= contenders[i].trace->stepCount())
                column.write(summaryOf(contenders[i]), {std::round(13.5 * scale)}, {Ink::Muted}, 20 * scale);
        }
        column.skip(style.notes.empty() ? 0 : 12 * scale);
        column.write(style.notes, {std::round(14 * scale)}, {Ink::Text});
        if (column.bottom() <= box.bottom || scale < 0.6)
            return {.map = {{}, box}, .markers = markers, .labels = column.labels()};
    }
}

} // namespace rootlens
