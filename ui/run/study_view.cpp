#include "ui/run/study_view.h"

#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <QMouseEvent>

namespace rootlens {

Page StudyView::Question::background() const {
    Page rest = inputs;
    if (const auto& study = kindOf(figure).study; study && study->pick != nullptr)
        study->pick(rest, inputs, "");
    return rest;
}

StudyView::StudyView(Workspace& shown, Appearance& shared)
    : PlottedView(shared, [this](Figure& empty, const TextMetrics& metrics) { layOut(empty, metrics); }),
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
    if (hasSheets() && !workspace.playback.isPresenting()) {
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
        empty.add(scenePanels(sceneOf(*answer, workspace.playback.look()), {}, room, metrics));
    else
        empty.panels.push_back(captionPanel({{tr("Working…").toStdString(), {16}, {Ink::Muted}}},
                                            empty.box().grown(-40), metrics));
}

Scene StudyView::sceneOf(const Answer& shown, const Page& look) const {
    const int step =
        hasSheets() ? static_cast<int>(workspace.playback.sheet()) + 1 : workspace.playback.position().step;
    return {look, workspace.solution.comparedRuns(), shown.question.figure, {step}, &shown.result};
}

std::optional<StudyView::Question> StudyView::question() const {
    const FigureKind& kind = workspace.playback.kind();
    if (!isVisible() || !workspace.solution.isCurrent() || !kind.study)
        return std::nullopt;
    return Question{kind.id,
                    kind.study->inputs(workspace.playback.pageAsShown(), *workspace.solution.trace())};
}

void StudyView::ask() {
    refresh();
    const std::optional<Question> wanted = question();
    if (wanted == asked)
        return;
    following.cancel();
    pause.stop();
    asked = wanted;
    if (answer && wanted && answer->question.figure != wanted->figure)
        answer.reset();
    setDimmed(answer && (!wanted || answer->question.background() != wanted->background()));
    if (wanted)
        pause.start();
}

void StudyView::follow() {
    const std::optional<FigureStudy> study = asked ? kindOf(asked->figure).study : std::nullopt;
    if (!asked || !study)
        return;
    const auto work = [wanted = *asked, compute = study->compute,
                       comparedRuns = workspace.solution.comparedRuns()](const std::stop_token& cancel) {
        return Answer{wanted, compute({.inputs = wanted.inputs,
                                       .comparedRuns = comparedRuns,
                                       .startCount = 900,
                                       .cancel = cancel})};
    };
    following.start(work, [this, sheetCount = study->sheetCount](Answer fresh) {
        if (sheetCount != nullptr)
            workspace.playback.setSheetCount(static_cast<std::size_t>(sheetCount(fresh.result)));
        answer = std::move(fresh);
        setDimmed(false);
        describe();
    });
}

void StudyView::describe() {
    if (answer && isVisible())
        setAccessibleDescription(
            QString::fromStdString(describeScene(sceneOf(*answer, workspace.playback.look()), false)));
    refresh();
}

void StudyView::showEvent(QShowEvent* /*event*/) {
    ask();
}

void StudyView::mousePressEvent(QMouseEvent* event) {
    if (hasSheets())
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
    const Question shown = answer->question; // The edit may replace the answer.
    if (const auto& study = kindOf(shown.figure).study; study && study->pick != nullptr)
        workspace.document.editPage([&](Page& page) { study->pick(page, shown.inputs, value); }, "drag");
}

void StudyView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    workspace.document.endGesture();
}

} // namespace rootlens
