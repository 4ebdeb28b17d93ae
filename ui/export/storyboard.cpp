#include "ui/export/storyboard.h"

#include "core/presentation/figures/branch_figure.h"
#include "core/presentation/figures/paper_figures.h"
#include "core/presentation/figures/search_figure.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/solver.h"
#include "core/text/markup_output.h"
#include "core/text/translate.h"
#include "ui/render/typesetter.h"

namespace rootlens {

namespace {

/// The type of a scale's numbers, in a figure's units. On paper, this is what has the size that was asked
/// for.
constexpr double bodyType = 16;

Font nearBodyType(Font font) {
    return {std::clamp(font.size, 0.8 * bodyType, 1.125 * bodyType), font.bold};
}

} // namespace

Storyboard::Storyboard(ExportRequest asked, const std::stop_token& cancel) : request(std::move(asked)) {
    if (request.subject == Subject::Paper) {
        auto result = reproducePaper(request.lesson.pages.front()->problem);
        if (const auto* error = std::get_if<InputError>(&result))
            throw std::runtime_error(error->message);
        cells = std::get<std::vector<PaperCell>>(std::move(result));
        if (std::ranges::count(request.paperFigures, orderFigure) > 0)
            evidence = gatherOrderEvidence(cancel);
        pageEnds = {request.paperFigures.size()};
        return;
    }
    opening = std::make_shared<const Scenario>(scenarioOf(0, cancel));
    pageEnds = {opening->figureCount()};
    for (std::size_t page = 1; page < request.lesson.pages.size() && !cancel.stop_requested(); ++page) {
        const Page& next = *request.lesson.pages[page];
        const bool isCounted = (goesStepByStep() || asks(next)) &&
                               (goesByStep(figureOf(next)) || figureOf(next) == PageFigure::Roots);
        if (!isCounted && next.figure != PageFigure::Text)
            static_cast<void>(taskOf(page)); // A faulty page is refused before any work is done.
        pageEnds.push_back(pageEnds.back() +
                           (isCounted ? scenarioOf(page, cancel).figureCount() : 1 + moreSheetsOf(next)));
        if (pageEnds.back() > mostFigures)
            throw std::runtime_error(
                tr("By page %1 this comes to more than 100,000 figures, which is the limit. "
                   "Export one step of each page, or lower the most steps.",
                   page + 1));
    }
}

bool Storyboard::goesStepByStep() const {
    return (request.subject == Subject::Steps || request.subject == Subject::WholeRun) &&
           request.coverage != Coverage::OneStep;
}

bool Storyboard::asks(const Page& page) const {
    return page.predicts && request.subject == Subject::Steps &&
           (page.figure == PageFigure::Steps || page.figure == PageFigure::Fit);
}

Task Storyboard::taskOf(std::size_t pageIndex) const {
    auto task = prepare(request.lesson.pages[pageIndex]->problem);
    if (const auto* error = std::get_if<InputError>(&task))
        throw std::runtime_error(
            tr("Page %1, field “%2”: %3", pageIndex + 1, infoOf(error->field).key, error->message));
    return std::get<Task>(std::move(task));
}

PageFigure Storyboard::figureOf(const Page& page) const {
    constexpr std::array figures{PageFigure::Steps,  PageFigure::WholeRun, PageFigure::Convergence,
                                 PageFigure::Starts, PageFigure::Steps,    PageFigure::Follow};
    return request.subject == Subject::Steps || page.figure == PageFigure::Text
               ? page.figure
               : figures.at(static_cast<std::size_t>(request.subject));
}

std::size_t Storyboard::moreSheetsOf(const Page& page) const {
    const bool isText = page.figure == PageFigure::Text;
    const QSizeF size = QSizeF(request.size) / zoom();
    // Measuring is slow, and a sentence or two of plain lines is sure to fit.
    const bool isShort =
        !isText && static_cast<double>(page.notes.size()) < size.width() * size.height() / 2000 &&
        std::ranges::none_of(std::array{"\n", "$$", "\\[", "\\begin"},
                             [&](const char* mark) { return page.notes.find(mark) != std::string::npos; });
    if (isShort || (!isText && request.print && !request.heading) || request.binding == Binding::Web ||
        (!isText && request.binding == Binding::Single && !goesStepByStep()))
        return 0;
    Typesetter typesetter; // Its fonts belong to this thread.
    return sheetCount(page, isText, size.width(), size.height(), typesetter.ruler()) - 1;
}

Scenario Storyboard::scenarioOf(std::size_t pageIndex, const std::stop_token& cancel) const {
    const auto& page = request.lesson.pages[pageIndex];
    Scenario scenario{.pageIndex = pageIndex,
                      .page = page,
                      .contenders = {},
                      .moments = {{}},
                      .figure = figureOf(*page),
                      .moreSheets = moreSheetsOf(*page)};
    if (scenario.figure == PageFigure::Text)
        return scenario;
    // As in the window, a page that asks shows its main method alone.
    scenario.contenders = compare(solve(taskOf(pageIndex), cancel),
                                  asks(*page) ? std::vector<std::string>() : page->rivals, cancel);
    const Trace& trace = *scenario.contenders.front().trace;
    const auto followed = followRangeOf(*page, trace.task);
    if (request.subject == Subject::Follow && !followed)
        throw std::runtime_error(tr("Page %1 has no parameter to follow a root against.", pageIndex + 1));
    if (followed && scenario.figure == PageFigure::Follow)
        scenario.branch = followRoot(trace, *followed, cancel);
    if (scenario.figure == PageFigure::Starts) {
        const SweepRange usual = page->view ? SweepRange{page->view->left, page->view->right, startsInFigure}
                                            : startsAround(trace, startsInFigure);
        scenario.strips = sweepStrips(scenario.contenders, request.starts.value_or(usual), cancel);
        std::vector<Interval> seen = firstRootSeen(trace);
        colourRoots(scenario.strips, seen);
    }
    if (scenario.figure == PageFigure::Roots)
        scenario.search =
            findRootsOf(trace.task, holdingTypedEnds(searchRangeOf(*page, trace)), rootsInFigure, cancel);
    scenario.moments = momentsOf(scenario);
    // Slides that are to be shown one after another keep their ending to the end.
    scenario.suspense =
        asks(*page) ||
        (goesStepByStep() &&
         (!page->show.empty() || (request.lesson.pages.size() > 1 && scenario.moments.size() > 1)));
    return scenario;
}

std::vector<Moment> Storyboard::momentsOf(const Scenario& scenario) const {
    const Page& page = *scenario.page;
    const int last = scenario.search ? stagesOf(*scenario.search) : longestRun(scenario.contenders);
    if (scenario.search) {
        std::vector<Moment> stages;
        for (const int stage : goesStepByStep() ? stepsShown(page.show, last).value_or(std::vector{last})
                                                : std::vector{page.openingStep})
            stages.push_back({std::clamp(stage, 1, last)});
        return stages;
    }
    const bool isOnePicture = request.subject == Subject::Steps && page.show.empty() &&
                              (scenario.figure == PageFigure::WholeRun || !hasWords(scenario.figure));
    if (const int k = std::min(page.openingStep, last);
        !goesStepByStep() && asks(page) && k > 0 && !request.isRevealed)
        return request.binding == Binding::Single ? std::vector<Moment>{{k, Moment::wholeStep, true}}
                                                  : std::vector<Moment>{{k, Moment::wholeStep, true}, {k}};
    if (!goesStepByStep() || !goesByStep(scenario.figure) || isOnePicture)
        return {{request.subject == Subject::Steps && hasWords(scenario.figure)
                     ? std::min(page.openingStep, last)
                     : last}};
    std::vector<Moment> moments;
    for (const int k : stepsShown(page.show, last).value_or(std::vector{last})) {
        if (asks(page) && k > 0)
            moments.push_back({.step = k, .concealed = true});
        const int beats = request.coverage == Coverage::EveryBeat ? beatCount(scenario.contenders, k) : 1;
        for (int shown = 1; shown < beats; ++shown)
            moments.push_back({k, shown});
        moments.push_back({k});
    }
    return moments;
}

Shot Storyboard::shot(std::size_t index, const Shot& earlier, const std::stop_token& cancel) const {
    const auto page = static_cast<std::size_t>(std::ranges::upper_bound(pageEnds, index) - pageEnds.begin());
    const std::size_t place = index - (page == 0 ? 0 : pageEnds[page - 1]);
    Shot found{.index = index, .opensPage = place == 0, .closesPage = index + 1 == pageEnds.at(page)};
    if (request.subject == Subject::Paper) {
        found.paperFigure = request.paperFigures[index];
        return found;
    }
    found.scenario = page == 0 ? opening : earlier.scenario;
    if (!found.scenario || found.scenario->pageIndex != page)
        found.scenario = std::make_shared<const Scenario>(scenarioOf(page, cancel));
    if (cancel.stop_requested())
        throw Cancelled();
    const std::size_t sheets = found.scenario->moreSheets;
    found.sheet = place <= sheets ? place : 0;
    found.moment = found.scenario->moments.at(place - std::min(place, sheets));
    return found;
}

void Storyboard::forEachShot(Progress& progress, const std::function<void(const Shot&)>& use) const {
    Shot current;
    for (std::size_t i = 0; i < figureCount(); ++i) {
        progress.report(i, figureCount());
        if (current.closesPage) {
            current = {};
            current = progress.offload([&](const std::stop_token& cancel) { return shot(i, {}, cancel); });
        } else {
            current = shot(i, current);
        }
        use(current);
    }
}

double Storyboard::zoom() const {
    const double width = request.size.width();
    const double height = request.size.height();
    if (request.print)
        return request.print->text / bodyType * printDotsPerInch / 72;
    // Type keeps its share of the picture, except in small ones, where it must stay legible.
    const double proportional = std::max(std::sqrt(width * height) / 800, 0.85) * request.typeScale;
    return std::min(
        {proportional, width / (request.worked ? 560 : 400), height / (request.worked ? 400 : 260)});
}

std::string Storyboard::title() const {
    if (!opening)
        return tr("The paper, computed afresh");
    if (request.lesson.title.empty() && opening->contenders.empty())
        return plainText(opening->page->title);
    return plainText(request.lesson.title.empty() ? problemHeading(opening->contenders.front().trace->task)
                                                  : request.lesson.title);
}

PageStyle Storyboard::styleOf(const Shot& shot) const {
    PageStyle style{.heading = request.heading,
                    .worked = request.worked,
                    .namesAxes = request.print.has_value(),
                    .smallestType = request.print ? 0.9 : 0};
    if (const auto& scenario = shot.scenario) {
        // An inset needs smaller type than a small figure on paper may have.
        style.plot = {.view = scenario->page->view,
                      .insets = !request.print || request.size.width() / zoom() > 700,
                      .leastSquares = request.trial,
                      .suspense = scenario->suspense};
        style.notes = (request.subject == Subject::Steps || request.subject == Subject::WholeRun) &&
                      (request.heading || !request.print);
        style.sheet = scenario->moreSheets > 0 ? std::optional(shot.sheet) : std::nullopt;
    }
    return style;
}

Figure Storyboard::compose(const Shot& shot, const PageStyle& style, QSizeF size, const Ruler& ruler) const {
    // On paper, all type is held near the size that was asked for. Only what is never cut may be smaller.
    const Scenario* scenario = shot.scenario.get();
    const bool isEven = request.print && scenario != nullptr && shot.sheet == 0 &&
                        (scenario->page->notes.empty() || !style.notes) && !scenario->page->inFull &&
                        scenario->figure != PageFigure::Text && scenario->figure != PageFigure::Table;
    const Ruler measure =
        isEven ? [&](const std::string& markup, Font font) { return ruler(markup, nearBodyType(font)); }
               : ruler;
    Figure figure{size.width(), size.height()};
    if (scenario == nullptr) {
        const Box room = figure.box().grown(-6);
        figure.add(shot.paperFigure == orderFigure ? orderPanels(evidence, room, measure)
                                                   : paperPanels(shot.paperFigure, cells, room, measure));
    } else {
        figure = pageSlide(scenario->sceneAt(shot.moment), style, size.width(), size.height(), measure);
    }
    for (Panel& panel : figure.panels)
        for (Label& label : panel.labels)
            label.font = isEven ? nearBodyType(label.font) : label.font;
    if (request.theme == Theme::Print)
        suitToBlackAndWhite(figure);
    return figure;
}

Figure Storyboard::figure(const Shot& shot, const Ruler& ruler) const {
    return compose(shot, styleOf(shot), QSizeF(request.size) / zoom(), ruler);
}

Figure Storyboard::figureFrom(const View& view, const Figure& settled, const Shot& shot,
                              const Ruler& ruler) const {
    PageStyle style = styleOf(shot);
    style.plot.framesEach = !style.plot.view;
    style.plot.view = view;
    style.plot.insetsLike = &settled;
    return compose(shot, style, {settled.width, settled.height}, ruler);
}

Figure Storyboard::bareFigure(const Shot& shot, double width, double height, const Ruler& ruler) const {
    return compose(shot, {.plot = styleOf(shot).plot, .heading = false, .notes = false}, {width, height},
                   ruler);
}

} // namespace rootlens
