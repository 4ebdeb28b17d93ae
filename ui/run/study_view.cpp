#include "ui/run/study_view.h"

#include "core/presentation/figures/branch_figure.h"
#include "core/presentation/figures/search_figure.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <QMouseEvent>

namespace rootlens {

StudyView::Question StudyView::Question::background() const {
    Question rest = *this;
    if (followed)
        rest.problem.parameters.erase(followed->parameter);

    return rest;
}

StudyView::StudyView(Workspace& shown, Appearance& shared)
    : FigureView(shared, [this](Figure& empty, const TextMetrics& metrics) { layOut(empty, metrics); }),
      workspace(shown) {
    setObjectName("study");
    setAccessibleName(tr("Plot of many runs"));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setMinimumSize(260, 160);
    pause.setSingleShot(true);
    pause.setInterval(30);
    connect(&pause, &QTimer::timeout, this, &StudyView::follow);
    connect(&workspace.playback, &Playback::runsChanged, this, &StudyView::ask);
    connect(&workspace.document, &Document::changed, this, &StudyView::ask);
    connect(&workspace.playback, &Playback::figureChanged, this, &StudyView::ask);
    connect(&workspace.playback, &Playback::positionChanged, this, &StudyView::describe);
}

void StudyView::layOut(Figure& empty, const TextMetrics& metrics) const {
    Box room = empty.box();
    if (answer && answer->question.searched && !workspace.playback.isPresenting()) {
        room.bottom -= 22;
        empty.panels.push_back(
            {.map = {{}, room},
             .labels = {fittedLabel(metrics,
                                    rootlens::tr("Click, or press Page Down, for the next round. Page Up "
                                                 "goes back, and H returns to the steps."),
                                    {room.centre().x, room.bottom + 11}, {0.5, 0.5}, {13}, {Ink::Muted},
                                    room.width())}});
    }
    if (answer)
        empty.add(scenePanels({workspace.playback.look(),
                               workspace.solution.comparedRuns(),
                               answer->question.figure(),
                               {stage()},
                               &answer->strips,
                               &answer->branch,
                               &answer->search},
                              {}, room, metrics));
    else
        empty.panels.push_back(captionPanel({{tr("Working…").toStdString(), {16}, {Ink::Muted}}},
                                            empty.box().grown(-40), metrics));
}

std::optional<StudyView::Question> StudyView::question() const {
    const Page& page = workspace.document.page();
    const PageFigure figure = workspace.playback.figure();
    if (!isVisible() || !workspace.solution.isCurrent() || goesByStep(figure) || figure == PageFigure::Text)
        return std::nullopt;
    if (figure == PageFigure::Roots)
        return Question{.problem = page.problem,
                        .searched = searchRangeOf(workspace.playback.look(), *workspace.solution.trace())};
    if (figure == PageFigure::Follow)
        return Question{.problem = page.problem,
                        .followed = followRangeOf(page, workspace.solution.trace()->task)};
    // The range stays put while starts are picked from it.
    return Question{.problem = page.problem.with(Field::X0, ""),
                    .methodSpecs = page.rivals,
                    .view = workspace.playback.view()};
}

void StudyView::ask() {
    refresh();
    const std::optional<Question> wanted = question();
    if (wanted == asked)
        return;
    following.cancel();
    pause.stop();
    asked = wanted;
    if (answer && wanted && answer->question.figure() != wanted->figure())
        answer.reset();
    setDimmed(answer && (!wanted || answer->question.background() != wanted->background()));
    if (wanted)
        pause.start();
}

void StudyView::follow() {
    if (!asked)
        return;
    const auto work = [wanted = *asked,
                       comparedRuns = workspace.solution.comparedRuns()](const std::stop_token& cancel) {
        const Trace& trace = *comparedRuns.front().trace;
        if (wanted.searched)
            return Answer{wanted,
                          {},
                          {},
                          findRootsOf(trace.task, holdingTypedEnds(*wanted.searched), rootsInFigure, cancel)};
        if (wanted.followed)
            return Answer{wanted, followRoot(trace, *wanted.followed, cancel)};
        constexpr std::size_t count = 900;
        Answer swept{wanted,
                     {},
                     sweepStrips(comparedRuns,
                                 wanted.view ? SweepRange{wanted.view->left, wanted.view->right, count}
                                             : startsAround(trace, count),
                                 cancel)};
        std::vector<Interval> seen = firstRootSeen(trace);
        colourRoots(swept.strips, seen);
        return swept;
    };
    following.start(work, [this](Answer fresh) {
        answer = std::move(fresh);
        if (answer->question.searched)
            workspace.playback.setSheetCount(static_cast<std::size_t>(roundsOf(answer->search)));
        setDimmed(false);
        describe();
    });
}

void StudyView::describe() {
    if (answer && isVisible())
        setAccessibleDescription(QString::fromStdString(describeScene({workspace.playback.look(),
                                                                       workspace.solution.comparedRuns(),
                                                                       answer->question.figure(),
                                                                       {stage()},
                                                                       &answer->strips,
                                                                       &answer->branch,
                                                                       &answer->search},
                                                                      false)));
    refresh();
}

void StudyView::showEvent(QShowEvent* /*event*/) {
    ask();
}

void StudyView::mousePressEvent(QMouseEvent* event) {
    if (answer && answer->question.searched)
        event->button() == Qt::LeftButton ? void(workspace.playback.next()) : workspace.playback.previous();
    mouseMoveEvent(event);
}

void StudyView::mouseMoveEvent(QMouseEvent* event) {
    const Panel* plot = figure().first(Panel::Kind::Plot);
    if (plot == nullptr || !answer || isDimmed() || !event->buttons().testFlag(Qt::LeftButton))
        return;
    const View view = plot->map.view;
    const auto valueAt = [&](double shift) {
        return std::clamp(plot->map.fromPage({toFigure(event->position()).x + shift, 0}).x, view.left,
                          view.right);
    };
    const std::string value = shortest(simplestBetween(valueAt(-0.5), valueAt(0.5)));
    const std::optional<FollowRange> range = answer->question.followed;
    workspace.document.editPage(
        [&](Page& page) {
            if (range)
                page.ranges[range->parameter] = {range->from, range->to}; // Or it would shift under the hand.
            (range ? page.problem.parameters[range->parameter] : page.problem[Field::X0]) = value;
        },
        "drag");
}

void StudyView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    workspace.document.endGesture();
}

} // namespace rootlens
