#include "core/presentation/figures/slide.h"

#include "core/formulas/printer.h"
#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/figures/comparison_figure.h"
#include "core/presentation/figures/fit_figure.h"
#include "core/presentation/figures/framing.h"
#include "core/solving/explanations/step_writer.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/problem_notation.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {

std::string problemHeading(const ParsedProblem& task) {
    std::string text = filled("%1(%2)=%3", ProblemNotation(task).inTex(task.form().curve),
                              texName(task.formula.variable), formulaTex(task.formula));
    for (const auto& [name, value] : task.parameters)
        text += filled(",\\quad %1=%2", texName(name), tex(value, 6));
    return math(text);
}

std::string titledProblem(const std::string& title, const ParsedProblem& task) {
    return (title.empty() ? "" : title + "\u2003") + problemHeading(task);
}

Box addHeading(Figure& figure, const std::string& left, const std::string& right,
               const TextMetrics& metrics) {
    const Box page = figure.box().grown(-8);
    const double width = page.width() - 20;
    const double rightWidth = std::min(metrics(right, {15}).width, width / 2);
    if (const double room = width - rightWidth - 20; 0.7 * metrics(left, {21}).width > room && room > 200) {
        // A heading with many parameter values wraps onto several lines, so that none is cut off.
        TextColumn column({page.left + 10, page.top + 2, page.left + 10 + room, page.top + 110}, metrics);
        column.write(left, {16}, {Ink::Text});
        std::vector<Label> labels = column.labels();
        const double bottom = std::max(bottomOf(labels), page.top + 28);
        labels.push_back(fittedLabel(metrics, right, {page.right - 10, page.top + 15}, {1, 0.5}, {15},
                                     {Ink::Muted}, width / 2));
        figure.panels.push_back({.map = {{}, page}, .labels = std::move(labels)});
        return {page.left, bottom + 6, page.right, page.bottom};
    }
    const double height = std::clamp(metrics(left, {21}).height(), 26.0, 90.0);
    const double middle = page.top + 2 + height / 2;
    figure.panels.push_back({.map = {{}, page},
                             .labels = {fittedLabel(metrics, left, {page.left + 10, middle}, {0, 0.5}, {21},
                                                    {Ink::Text}, width - rightWidth - 20),
                                        fittedLabel(metrics, right, {page.right - 10, middle}, {1, 0.5}, {15},
                                                    {Ink::Muted}, width / 2)}});
    return {page.left, page.top + height + 6, page.right, page.bottom};
}

std::string stepHeading(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position) {
    return stepHeading(position, longestRun(comparedRuns));
}

Panel wordsPanel(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                 const WorkedStyle& style, const Box& box, const TextMetrics& metrics) {
    const Trace& main = *comparedRuns.front().trace;
    if (style.picked && *style.picked < comparedRuns.size() && comparedRuns.size() > 1 &&
        comparedRuns[*style.picked].trace) {
        const auto& [title, trace, refusal] = comparedRuns[*style.picked];
        const Label name = fittedLabel(metrics, literal(title), {box.left, box.top}, {}, {16, true},
                                       {Ink::Series, 1, *style.picked}, box.width());
        Panel panel = workedPanel(
            *trace, position.step > trace->stepCount() ? PlaybackPosition{trace->stepCount()} : position,
            style, {box.left, name.box.bottom + 4, box.right, box.bottom}, metrics);
        panel.labels.push_back(name);
        return panel;
    }
    if (comparedRuns.size() > 1)
        return summaryPanel(comparedRuns, position, style, box, metrics);
    return workedPanel(main, position, style, box, metrics);
}

std::string spokenWords(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position) {
    if (comparedRuns.size() == 1)
        return spokenStep(*comparedRuns.front().trace, position);
    std::string words = stepHeading(comparedRuns, position) + ".";
    for (const ComparedRun& compared : comparedRuns)
        words += filled("\n%1: %2", compared.title, plainText(summaryOf(compared)));
    return words;
}

std::vector<Panel> plotPanels(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                              const StepStyle& style, const Box& box, const TextMetrics& metrics) {
    const Trace& main = *comparedRuns.front().trace;
    if (const auto fit = style.leastSquares ? fitOnShow(main, position) : std::nullopt)
        return fitPanels(main, *fit, style, box, metrics);
    return comparedRuns.size() > 1 ? comparisonPanels(comparedRuns, position, style, box, metrics)
                                   : stepPanels(main, position, style, box, metrics);
}

int stageCount(const std::vector<ComparedRun>& comparedRuns, int k) {
    const Trace& main = *comparedRuns.front().trace;
    return k > main.stepCount() ? 1 : static_cast<int>(explainStep(main, k).beats.size());
}

View followingView(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                   bool wholeRun) {
    if (comparedRuns.size() > 1)
        return frameComparison(comparedRuns, position, wholeRun);
    const Trace& trace = *comparedRuns.front().trace;
    return wholeRun ? frameRun(trace, trace.stepCount())
                    : frameStep(trace, position.step, position.concealed);
}

Box takeRoomForWords(Box& room, std::optional<double> width) {
    const Box words =
        width ? Box{room.right - *width, room.top + 10, room.right - 8, room.bottom}
              : Box{room.left + 14, room.bottom - 0.5 * room.height(), room.right - 8, room.bottom};
    (width ? room.right : room.bottom) = width ? words.left - 10 : words.top - 8;
    return words;
}

} // namespace rootlens
