#include "ui/run/study_view.h"

#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <QMouseEvent>

namespace rootlens {

Page StudyView::Question::withoutPickedValue() const {
    Page rest = inputs;
    if (const auto& study = kindOf(figure).study; study && study->pick != nullptr)
        study->pick(rest, inputs, "");
    return rest;
}

StudyView::StudyView(Workspace& shown, Appearance& shared)
    : PlottedView(shared, [this](Figure& canvas, const TextMetrics& metrics) { layOut(canvas, metrics); }),
      workspace(shown) {
    setObjectName("study");
    setAccessibleName(tr("Plot of many runs"));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setMinimumSize(260, 160);
    debounceTimer.setSingleShot(true);
    debounceTimer.setInterval(30);
    connect(&debounceTimer, &QTimer::timeout, this, &StudyView::startStudy);
    connect(&workspace.playback, &Playback::runsChanged, this, &StudyView::requestStudy);
    connect(&workspace.document, &Document::changed, this, &StudyView::requestStudy);
    connect(&workspace.playback, &Playback::figureChanged, this, &StudyView::requestStudy);
    connect(&workspace.playback, &Playback::positionChanged, this, &StudyView::updateDescription);
}

void StudyView::layOut(Figure& canvas, const TextMetrics& metrics) const {
    Box room = canvas.box();
    if (hasSheets() && !workspace.playback.isPresenting()) {
        room.bottom -= 22;
        canvas.panels.push_back(
            {.map = {{}, room},
             .labels = {fittedLabel(metrics,
                                    rootlens::tr("Click or press Page Down for the next round, Page Up for "
                                                 "the previous round, or H to return to the steps."),
                                    {room.centre().x, room.bottom + 11}, {0.5, 0.5}, {13}, {Ink::Muted},
                                    room.width())}});
    }
    if (answer)
        canvas.add(scenePanels(sceneOf(*answer, workspace.playback.displaySettings()), {}, room, metrics));
    else
        canvas.panels.push_back(captionPanel({{tr("Calculating…").toStdString(), {16}, {Ink::Muted}}},
                                             canvas.box().grown(-40), metrics));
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

void StudyView::requestStudy() {
    refresh();
    const std::optional<Question> wanted = question();
    if (wanted == requested)
        return;
    studyJob.cancel();
    debounceTimer.stop();
    requested = wanted;
    if (answer && wanted && answer->question.figure != wanted->figure)
        answer.reset();
    setDimmed(answer && (!wanted || answer->question.withoutPickedValue() != wanted->withoutPickedValue()));
    if (wanted)
        debounceTimer.start();
}

void StudyView::startStudy() {
    const std::optional<FigureStudy> study = requested ? kindOf(requested->figure).study : std::nullopt;
    if (!requested || !study)
        return;
    const auto work = [wanted = *requested, compute = study->compute,
                       comparedRuns = workspace.solution.comparedRuns()](const std::stop_token& cancel) {
        return Answer{wanted, compute({.inputs = wanted.inputs,
                                       .comparedRuns = comparedRuns,
                                       .startCount = 900,
                                       .cancel = cancel})};
    };
    studyJob.start(work, [this, sheetCount = study->sheetCount](Answer fresh) {
        if (sheetCount != nullptr)
            workspace.playback.setSheetCount(static_cast<std::size_t>(sheetCount(fresh.result)));
        answer = std::move(fresh);
        setDimmed(false);
        updateDescription();
    });
}

void StudyView::updateDescription() {
    if (answer && isVisible())
        setAccessibleDescription(QString::fromStdString(
            describeScene(sceneOf(*answer, workspace.playback.displaySettings()), false)));
    refresh();
}

void StudyView::showEvent(QShowEvent* /*event*/) {
    requestStudy();
}

void StudyView::mousePressEvent(QMouseEvent* event) {
    if (hasSheets()) {
        if (event->button() == Qt::LeftButton)
            workspace.playback.next();
        else
            workspace.playback.previous();
    }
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
