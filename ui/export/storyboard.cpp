#include "ui/export/storyboard.h"

#include "core/figure/paper_figures.h"
#include "core/solve/solver.h"
#include "core/text/markup_output.h"
#include "core/text/translate.h"

namespace rootlens {

Storyboard::Storyboard(ExportRequest asked, const std::stop_token& cancel) : request(std::move(asked)) {
    if (request.subject == Subject::Paper) {
        auto result = reproducePaper(request.lesson.pages.front()->problem);
        if (const auto* error = std::get_if<InputError>(&result))
            throw std::runtime_error(error->message);
        cells = std::get<std::vector<PaperCell>>(std::move(result));
        for (const int number : request.paperFigures)
            shots.push_back({.paperFigure = number});
        return;
    }
    for (const auto& page : request.lesson.pages) {
        const auto result = solve(page->problem, cancel);
        if (const auto* error = std::get_if<InputError>(&result))
            throw std::runtime_error(tr("Page %1, field “%2”: %3", scenarios.size() + 1,
                                        infoOf(error->field).key, error->message));
        Scenario& scenario = scenarios.emplace_back(
            Scenario{page, compare(std::get<TracePointer>(result), page->rivals, cancel)});
        if (request.subject == Subject::Starts)
            scenario.strips = sweepStrips(
                scenario.contenders,
                request.starts.value_or(startsAround(*scenario.contenders.front().trace, startsInFigure)),
                cancel);
        addShots(scenarios.size() - 1);
    }
}

void Storyboard::addShots(std::size_t index) {
    const Scenario& scenario = scenarios[index];
    const int last = longestRun(scenario.contenders);
    const bool stepwise = request.subject == Subject::Step || request.subject == Subject::Run;
    if (!stepwise || request.coverage == Coverage::OneStep) {
        shots.push_back(
            {index, {request.subject == Subject::Step ? std::min(scenario.page->openingStep, last) : last}});
        return;
    }
    for (int k = std::min(1, last); k <= last; ++k) {
        for (int beats = 1;
             request.coverage == Coverage::EveryBeat && beats < beatCount(scenario.contenders, k); ++beats)
            shots.push_back({index, {k, beats}});
        shots.push_back({index, {k}});
    }
}

double Storyboard::zoom() const {
    const double width = request.size.width();
    const double height = request.size.height();
    // Type keeps its share of the picture, except in small ones, where it must stay legible.
    const double proportional = std::max(std::sqrt(width * height) / 800, 0.85) * request.typeScale;
    return std::min(
        {proportional, width / (request.worked ? 560 : 400), height / (request.worked ? 400 : 260)});
}

std::string Storyboard::title() const {
    if (scenarios.empty())
        return tr("The paper, computed afresh");
    return plainText(request.lesson.title.empty()
                         ? problemHeading(scenarios.front().contenders.front().trace->task)
                         : request.lesson.title);
}

SlideStyle Storyboard::styleOf(const Shot& shot) const {
    SlideStyle style{.plot = {.wholeRun = request.subject == Subject::Run},
                     .heading = request.heading,
                     .worked = request.worked};
    if (!scenarios.empty()) {
        const Page& page = *scenarios[shot.scenario].page;
        style.plot.view = page.view;
        style.title = page.title;
        style.notes = page.notes;
    }
    return style;
}

Figure Storyboard::compose(const Shot& shot, const SlideStyle& style, QSizeF size, const Ruler& ruler) const {
    Figure figure{size.width(), size.height()};
    Box room = figure.box().grown(-6);
    if (request.subject == Subject::Paper) {
        figure.add(paperPanels(shot.paperFigure, cells, room, ruler));
        return figure;
    }
    const Scenario& scenario = scenarios[shot.scenario];
    if (request.subject == Subject::Step || request.subject == Subject::Run)
        return stepSlide(scenario.contenders, shot.moment, style, size.width(), size.height(), ruler);
    const Trace& trace = *scenario.contenders.front().trace;
    if (style.heading)
        room = addHeading(figure, problemHeading(trace.task), style.title, ruler);
    if (request.subject == Subject::Convergence)
        figure.panels.push_back(convergencePanel(scenario.contenders, {request.against}, room, ruler));
    else
        figure.add(startsPanels(trace, scenario.strips, room, ruler));
    return figure;
}

Figure Storyboard::figure(const Shot& shot, const Ruler& ruler) const {
    return compose(shot, styleOf(shot), QSizeF(request.size) / zoom(), ruler);
}

Figure Storyboard::figureFrom(const View& view, const Figure& settled, const Shot& shot,
                              const Ruler& ruler) const {
    SlideStyle style = styleOf(shot);
    style.plot.view = view;
    style.plot.insetsLike = &settled;
    return compose(shot, style, {settled.width, settled.height}, ruler);
}

Figure Storyboard::bareFigure(const Shot& shot, double width, double height, const Ruler& ruler) const {
    return compose(shot, {.plot = styleOf(shot).plot, .heading = false}, {width, height}, ruler);
}

} // namespace rootlens
