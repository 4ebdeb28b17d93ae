#include "ui/run/study_view.h"

#include "core/presentation/drawing/paths.h"
#include "core/text/numbers.h"

#include <QMouseEvent>

namespace rootlens {

Page StudyView::Question::withoutPickedValue() const {
    Page rest = inputs;
    rest.chartView.reset();
    if (const auto& study = kindOf(figure).study; study && study->pick != nullptr)
        study->pick(rest, inputs, "");
    return rest;
}

StudyView::StudyView(Workspace& shown, Appearance& shared)
    : NavigableView(shown, shared,
                    [this](Figure& canvas, const TextMetrics& metrics) { layOut(canvas, metrics); }) {
    setObjectName("study");
    setAccessibleName(tr("Plot of many runs"));
    describe = [this] { return description(); };
    setCursor(Qt::PointingHandCursor);
    debounceTimer.setSingleShot(true);
    debounceTimer.setInterval(30);
    connect(&debounceTimer, &QTimer::timeout, this, &StudyView::startStudy);
    connect(&workspace.playback, &Playback::runsChanged, this, &StudyView::requestStudy);
    connect(&workspace.document, &Document::changed, this, &StudyView::requestStudy);
    connect(&workspace.playback, &Playback::figureChanged, this, &StudyView::requestStudy);
    connect(&workspace.playback, &Playback::viewChanged, this, &StudyView::requestStudy);
    connect(&workspace.playback, &Playback::positionChanged, this, &StudyView::requestStudy);
}

void StudyView::layOut(Figure& canvas, const TextMetrics& metrics) const {
    if (answer)
        canvas.add(scenePanels(sceneOf(*answer, workspace.playback.displaySettings()),
                               {.plot = {.marksHandles = hasHandles() && !workspace.playback.showsSlide()}},
                               canvas.box(), metrics));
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
    if (!isVisible() || !workspace.solution.isCurrent() || !kind.study || kind.hasOwnSteps())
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
    pointAtTopic(std::nullopt);
    if (wanted && hasHandles()) { // Such a study takes a moment, so the figure keeps up with the pointer.
        startStudy();
        studyJob.waitBriefly(12);
        return setDimmed(answer && studyJob.isPending() && !drag);
    }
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
        refresh();
    });
}

std::string StudyView::description() const {
    return answer ? describeScene(sceneOf(*answer, workspace.playback.displaySettings()), false) : "";
}

void StudyView::showEvent(QShowEvent* /*event*/) {
    requestStudy();
}

void StudyView::mousePressEvent(QMouseEvent* event) {
    const Point at = toFigure(event->position());
    if (event->button() != Qt::LeftButton) {
        if (hasSheets() && workspace.playback.isPresenting())
            workspace.playback.previous();
    } else if (const auto found = hasHandles() ? handleAt(event->position()) : std::nullopt) {
        drag = Drag{.kind = Panel::Kind::Chart,
                    .map = found->second,
                    .pressed = at,
                    .picks = false,
                    .handle = found->first.handle,
                    .holdsView = !workspace.playback.chartView()};
        workspace.playback.setChartView(found->second.view);
    } else if (const Panel* main = mainPanel()) {
        drag = Drag{main->kind, main->map, at,
                    !hasSheets() && (handleAt(event->position()) || !main->map.frame.holds(at))};
    }
}

void StudyView::mouseMoveEvent(QMouseEvent* event) {
    const Point at = toFigure(event->position());
    if (!drag) {
        const auto found = hasHandles() ? handleAt(event->position()) : std::nullopt;
        const Qt::CursorShape overHandle = found && found->first.handle.value_or(Handle{}).isVertical
                                               ? Qt::SizeVerCursor
                                               : Qt::SizeHorCursor;
        const Qt::CursorShape plain = hasHandles() ? Qt::ArrowCursor : Qt::PointingHandCursor;
        setCursor(found ? overHandle : plain);
        return describeAt(at);
    }
    drag->moved = drag->moved || lengthOf(at, drag->pressed) > 4;
    if (const Drag held = *drag; held.handle)
        dragHandle(held, *held.handle, at);
    else if (held.picks)
        pick(at);
    else if (held.moved)
        pan(held.kind, held.map, held.pressed, at);
}

void StudyView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const std::optional<Drag> held = std::exchange(drag, std::nullopt); held && held->holdsView) {
        workspace.playback.resetView();
    } else if (held && !held->moved) {
        if (hasSheets())
            workspace.playback.next();
        else
            pick(held->pressed);
    }
    workspace.document.endGesture();
}

void StudyView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (hasHandles())
        return NavigableView::mouseDoubleClickEvent(event);
    mousePressEvent(event); // Each click has a meaning here, however soon it follows the last.
}

void StudyView::leaveEvent(QEvent* /*event*/) {
    pointAtTopic(std::nullopt);
    workspace.pointing.clear();
}

void StudyView::pick(Point at) {
    const Panel* plot = mainPanel();
    if (plot == nullptr || !answer || isDimmed())
        return;
    const Mapping map = plot->map;
    const auto valueAt = [&](double shift) {
        return std::clamp(map.fromPage({at.x + shift, 0}).x, map.view.left, map.view.right);
    };
    const std::string value = shortest(simplestBetween(valueAt(-0.5), valueAt(0.5)));
    const Question shown = answer->question; // The edit may replace the answer.
    if (const auto& study = kindOf(shown.figure).study; study && study->pick != nullptr)
        workspace.document.editPage([&](Page& page) { study->pick(page, shown.inputs, value); }, "drag");
}

bool StudyView::hasHandles() const {
    const std::optional<FigureStudy>& study = workspace.playback.kind().study;
    return study && study->drag != nullptr;
}

void StudyView::dragHandle(const Drag& held, const Handle& handle, Point at) {
    const auto valueAt = [&](double shift) {
        const Point value = held.map.fromPage(held.map.frame.nearestTo({at.x + shift, at.y + shift}));
        return handle.isVertical ? value.y : value.x;
    };
    const std::string value =
        shortest(simplestBetween(std::min(valueAt(-1), valueAt(1)), std::max(valueAt(-1), valueAt(1))));
    const std::optional<Question> shown = question();
    if (const auto& study = workspace.playback.kind().study; shown && study && study->drag != nullptr)
        workspace.document.editPage([&](Page& page) { study->drag(page, shown->inputs, handle, value); },
                                    "drag");
}

std::vector<Topic> StudyView::topics() {
    std::vector<Topic> all;
    for (const Panel& panel : figure().panels)
        all.insert(all.end(), panel.topics.begin(), panel.topics.end());
    return all;
}

void StudyView::pointAtTopic(std::optional<std::size_t> index) {
    if (std::exchange(pointedTopic, index) == index)
        return;
    if (!index) {
        workspace.pointing.clear();
        return setOverlay({});
    }
    const Topic topic = topics().at(*index);
    Panel overlay{.map = {{}, figure().box()}, .areas = topic.areas, .strokes = topic.strokes};
    overlay.areas.push_back({cornersOf(topic.box), {Ink::Sample, 0.1}});
    setOverlay({overlay});
    // The explanation goes below the last topic, so that it hides none of them.
    const Box list{topic.box.left, topic.box.top, topic.box.right, topics().back().box.bottom};
    workspace.pointing.pointAt(
        Pointed{topic.meaning, toGlobal({list.left, list.top, list.width(), list.height()})});
}

std::string StudyView::pointAtNextTopic(int direction) {
    const auto count = static_cast<int>(topics().size());
    if (count == 0)
        return {};
    const int current = pointedTopic ? static_cast<int>(*pointedTopic) : std::min(-direction, 0);
    const auto index = static_cast<std::size_t>((current + direction + count) % count);
    pointAtTopic(index);
    return topics().at(index).meaning;
}

void StudyView::describeAt(Point at) {
    if (hasHandles()) {
        const std::vector<Topic> all = topics();
        const auto found = std::ranges::find_if(all, [&](const Topic& topic) { return topic.box.holds(at); });
        return pointAtTopic(
            found == all.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - all.begin())));
    }
    const std::vector<Panel>& panels = figure().panels;
    const auto strip = std::ranges::find_if(panels, [&](const Panel& panel) {
        return panel.kind == Panel::Kind::Strip && panel.map.frame.holds(at);
    });
    if (strip == panels.end() || !answer || isDimmed())
        return workspace.pointing.clear();
    if (const auto& study = kindOf(answer->question.figure).study; study && study->describeAt != nullptr)
        workspace.pointing.pointAt(
            Pointed{study->describeAt(sceneOf(*answer, workspace.playback.displaySettings()),
                                      strip->map.fromPage(at).x),
                    toGlobal({at.x, strip->map.frame.top, 1, strip->map.frame.height()})});
}

} // namespace rootlens
