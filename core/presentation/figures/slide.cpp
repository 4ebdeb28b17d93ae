#include "core/presentation/figures/slide.h"

#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/figures/comparison_figure.h"
#include "core/presentation/figures/fit_figure.h"
#include "core/presentation/figures/framing.h"
#include "core/formulas/printer.h"
#include "core/solving/methods/narrator.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/own_letters.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {

std::string problemHeading(const Task& task) {
    std::string text = filled("%1(%2)=%3", OwnLetters(task).inTex(task.form().curve),
                              texName(task.formula.variable), formulaTex(task.formula));
    for (const auto& [name, value] : task.parameters)
        text += filled(",\\quad %1=%2", texName(name), tex(value, 6));
    return math(text);
}

std::string titledProblem(const std::string& title, const Task& task) {
    return (title.empty() ? "" : title + "\u2003") + problemHeading(task);
}

Box addHeading(Figure& figure, const std::string& left, const std::string& right, const Ruler& ruler) {
    const Box page = figure.box().grown(-8);
    const double width = page.width() - 20;
    const double rightWidth = std::min(ruler(right, {15}).width, width / 2);
    if (const double room = width - rightWidth - 20; 0.7 * ruler(left, {21}).width > room && room > 200) {
        // A problem with many values takes several lines, rather than lose some.
        TextColumn column({page.left + 10, page.top + 2, page.left + 10 + room, page.top + 110}, ruler);
        column.write(left, {16}, {Ink::Text});
        std::vector<Label> labels = column.labels();
        const double bottom = std::max(bottomOf(labels), page.top + 28);
        labels.push_back(fittedLabel(ruler, right, {page.right - 10, page.top + 15}, {1, 0.5}, {15},
                                     {Ink::Muted}, width / 2));
        figure.panels.push_back({.map = {{}, page}, .labels = std::move(labels)});
        return {page.left, bottom + 6, page.right, page.bottom};
    }
    const double height = std::clamp(ruler(left, {21}).height(), 26.0, 90.0);
    const double middle = page.top + 2 + height / 2;
    figure.panels.push_back({.map = {{}, page},
                             .labels = {fittedLabel(ruler, left, {page.left + 10, middle}, {0, 0.5}, {21},
                                                    {Ink::Text}, width - rightWidth - 20),
                                        fittedLabel(ruler, right, {page.right - 10, middle}, {1, 0.5}, {15},
                                                    {Ink::Muted}, width / 2)}});
    return {page.left, page.top + height + 6, page.right, page.bottom};
}

std::string stepHeading(const std::vector<Contender>& contenders, const Moment& moment) {
    return stepHeading(moment, longestRun(contenders));
}

Panel wordsPanel(const std::vector<Contender>& contenders, const Moment& moment, const WorkedStyle& style,
                 const Box& box, const Ruler& ruler) {
    const Trace& main = *contenders.front().trace;
    if (style.picked && *style.picked < contenders.size() && contenders.size() > 1 &&
        contenders[*style.picked].trace) {
        const auto& [title, trace, refusal] = contenders[*style.picked];
        const Label name = fittedLabel(ruler, literal(title), {box.left, box.top}, {}, {16, true},
                                       {Ink::Series, 1, *style.picked}, box.width());
        Panel panel =
            workedPanel(*trace, moment.step > trace->stepCount() ? Moment{trace->stepCount()} : moment, style,
                        {box.left, name.box.bottom + 4, box.right, box.bottom}, ruler);
        panel.labels.push_back(name);
        return panel;
    }
    if (contenders.size() > 1)
        return summaryPanel(contenders, moment, style, box, ruler);
    return workedPanel(main, moment, style, box, ruler);
}

std::string spokenWords(const std::vector<Contender>& contenders, const Moment& moment) {
    if (contenders.size() == 1)
        return spokenStep(*contenders.front().trace, moment);
    std::string words = stepHeading(contenders, moment) + ".";
    for (const Contender& contender : contenders)
        words += filled("\n%1: %2", contender.title, plainText(summaryOf(contender)));
    return words;
}

std::vector<Panel> plotPanels(const std::vector<Contender>& contenders, const Moment& moment,
                              const StepStyle& style, const Box& box, const Ruler& ruler) {
    const Trace& main = *contenders.front().trace;
    if (const auto fit = style.leastSquares ? fitOnShow(main, moment) : std::nullopt)
        return fitPanels(main, *fit, style, box, ruler);
    return contenders.size() > 1 ? comparisonPanels(contenders, moment, style, box, ruler)
                                 : stepPanels(main, moment, style, box, ruler);
}

int beatCount(const std::vector<Contender>& contenders, int k) {
    const Trace& main = *contenders.front().trace;
    return k > main.stepCount() ? 1 : static_cast<int>(explainStep(main, k).beats.size());
}

View followingView(const std::vector<Contender>& contenders, const Moment& moment, bool wholeRun) {
    if (contenders.size() > 1)
        return frameComparison(contenders, moment, wholeRun);
    const Trace& trace = *contenders.front().trace;
    return wholeRun ? frameRun(trace, trace.stepCount()) : frameStep(trace, moment.step, moment.concealed);
}

Box takeRoomForWords(Box& room, std::optional<double> width) {
    const Box words =
        width ? Box{room.right - *width, room.top + 10, room.right - 8, room.bottom}
              : Box{room.left + 14, room.bottom - 0.5 * room.height(), room.right - 8, room.bottom};
    (width ? room.right : room.bottom) = width ? words.left - 10 : words.top - 8;
    return words;
}

Figure stepSlide(const std::vector<Contender>& contenders, const Moment& moment, const SlideStyle& style,
                 double width, double height, const Ruler& ruler) {
    Figure figure{width, height};
    Box room = figure.box().grown(-4);
    const Trace& main = *contenders.front().trace;
    if (style.heading) {
        std::string aside = contenders.size() > 1 ? "" : literal(contenders.front().title);
        if (!style.worked)
            aside += (aside.empty() ? "" : " · ") + stepHeading(contenders, moment);
        room = addHeading(figure, titledProblem(style.title, main.task), aside, ruler);
    }
    if (style.worked) {
        const double column =
            style.full && !style.plot.leastSquares ? 0.54 * width : std::min(0.37 * width, 480.0);
        const Box words =
            takeRoomForWords(room, width > 1.15 * height ? std::optional(column) : std::nullopt);
        figure.panels.push_back(
            wordsPanel(contenders, moment, {1.1, true, style.notes, style.full}, words, ruler));
    } else if (!style.notes.empty()) {
        TextColumn trial({room.left + 14, 0, room.right - 14, height / 3}, ruler);
        trial.write(style.notes, {14}, {Ink::Text});
        const double top = room.bottom - std::min(trial.bottom(), height / 3);
        TextColumn column({room.left + 14, top, room.right - 14, room.bottom}, ruler);
        column.write(style.notes, {14}, {Ink::Text});
        figure.panels.push_back({.map = {{}, room}, .labels = column.labels()});
        room.bottom = top - 8;
    }
    figure.add(plotPanels(contenders, moment, style.plot, room, ruler));
    return figure;
}

} // namespace rootlens
