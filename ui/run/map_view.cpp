#include "ui/run/map_view.h"

#include "core/numerics/complex_text.h"
#include "core/presentation/drawing/paths.h"

#include <QMouseEvent>

namespace rootlens {

MapView::MapView(Workspace& shown, Appearance& shared)
    : NavigableView(shown, shared,
                    [this](Figure& canvas, const TextMetrics& metrics) { layOut(canvas, metrics); }) {
    setObjectName("map");
    setAccessibleName(tr("Plot of many starts"));
    dimTimer.setSingleShot(true);
    dimTimer.setInterval(200);
    connect(&dimTimer, &QTimer::timeout, this, [this] { setDimmed(result.has_value()); });
    for (const auto signal : {&Playback::runsChanged, &Playback::figureChanged, &Playback::viewChanged,
                              &Playback::positionChanged})
        connect(&workspace.playback, signal, this, &MapView::requestStudy);
    connect(&workspace.document, &Document::changed, this, &MapView::requestStudy);
}

Scene MapView::sceneWith(const Page& look) const {
    return {look, workspace.solution.comparedRuns(), studied, workspace.playback.figurePosition(), &result};
}

void MapView::layOut(Figure& canvas, const TextMetrics& metrics) const {
    const TracePointer run = workspace.solution.trace();
    if (!result.has_value() || !run)
        return canvas.panels.push_back(captionPanel({{tr("Calculating…").toStdString(), {16}, {Ink::Muted}}},
                                                    canvas.box().grown(-40), metrics));
    canvas.add(scenePanels(sceneWith(workspace.playback.displaySettings()), {}, canvas.box(), metrics));
    if (maps() == nullptr)
        return;
    // The page's own start is ringed, so that a run that was chosen here can be found again.
    for (Panel& panel : canvas.panels)
        if (const Point at = panel.map.toPage({run->inPlane(0).x.re, run->inPlane(0).x.im});
            run->complex && maps()->made.plan.axis.isPlane() && panel.kind == Panel::Kind::Chart &&
            panel.map.frame.holds(at))
            panel.markers.push_back({at, Mark::Ring, {Ink::Text}, 6});
    if (!isRefined)
        canvas.panels.back().labels.push_back(labelAt(metrics, tr("Refining…").toStdString(),
                                                      {canvas.width - 6, canvas.height}, {1, 1}, {12},
                                                      {Ink::Muted}));
}

void MapView::requestStudy() {
    const FigureKind& kind = workspace.playback.kind();
    if (!isVisible() || !kind.study || !kind.hasOwnSteps())
        return;
    clickJob.cancel();
    forgetSpot();
    if (std::exchange(studied, kind.id) != kind.id) {
        result.reset();
        inputs.reset();
    }
    if (!workspace.solution.isCurrent()) {
        studyJob.cancel();
        inputs.reset();
        dimTimer.start();
        return refresh();
    }
    Page wanted = kind.study->inputs(workspace.playback.pageAsShown(), *workspace.solution.trace());
    Page withEarlySteps = wanted; // Such a map can show its last step too.
    withEarlySteps.openingStep = 0;
    if (inputs != wanted && inputs != withEarlySteps) {
        if (dimTimer.isActive() && studyJob.isPending()) // The last coarse map never arrived.
            quickSide = std::max(0.7 * quickSide, 12.0);
        inputs = std::move(wanted);
        if (!dimTimer.isActive())
            dimTimer.start();
        studyJob.cancel();
        requestedSide = 0;
        // A map that is being panned moves with the pointer at once, and is filled in afterwards.
        if (maps() != nullptr)
            starting.request();
        else
            startCoarseMap();
    } else if (result.has_value()) {
        workspace.playback.setOwnLastStep(kind.study->lastStep(result));
    }
    updatePicture();
}

void MapView::startCoarseMap() {
    sinceRequest.start();
    compute(qRound(quickSide), true);
    studyJob.waitBriefly(12);
}

void MapView::compute(int side, bool isFirst) {
    const std::optional<FigureStudy>& study = kindOf(studied).study;
    if (!study || !inputs)
        return;
    requestedSide = side;
    const auto work = [run = study->compute, page = *inputs, comparedRuns = workspace.solution.comparedRuns(),
                       side](const std::stop_token& cancel) {
        return run({.inputs = page, .comparedRuns = comparedRuns, .cancel = cancel, .mapSide = side});
    };
    studyJob.start(work, [this, isFirst, lastStep = study->lastStep](std::any fresh) {
        constexpr double wantedMilliseconds = 6;
        result = std::move(fresh);
        if (const double taken = static_cast<double>(sinceRequest.nsecsElapsed()) / 1e6;
            isFirst && maps() != nullptr)
            quickSide = std::clamp(quickSide * std::clamp(std::sqrt(wantedMilliseconds / taken), 0.3, 1.5),
                                   12.0, 300.0);
        dimTimer.stop();
        setDimmed(false);
        updatePicture();
        workspace.playback.setOwnLastStep(lastStep(result));
        refining.request();
    });
}

/// The side of the map that has a pixel for each pixel of the screen, or 0 if no map is on show.
int MapView::fullSide() {
    if (maps() == nullptr || !isVisible() || mainPanel() == nullptr)
        return 0;
    const Box frame = mainPanel()->map.frame;
    return qRound(std::sqrt(frame.width() * frame.height()) * width() / figure().width * devicePixelRatioF());
}

void MapView::refine() {
    const int full = fullSide();
    if (studyJob.isPending() || starting.isPending())
        return;
    if (std::exchange(isRefined, requestedSide >= full) != (requestedSide >= full))
        refresh();
    if (!isRefined)
        compute(requestedSide * 5 > full ? full : requestedSide * 3, false);
}

void MapView::updatePicture() {
    if (result.has_value() && workspace.solution.trace())
        setAccessibleDescription(
            QString::fromStdString(describeScene(sceneWith(workspace.playback.displaySettings()), false)));
    refresh();
}

void MapView::figureComposed(const Figure& fresh) {
    NavigableView::figureComposed(fresh);
    setOverlay(spotPath); // The path under the pointer outlasts a refinement of the map.
}

void MapView::showEvent(QShowEvent* /*event*/) {
    requestStudy();
}

void MapView::hideEvent(QHideEvent* /*event*/) {
    studyJob.cancel();
    clickJob.cancel();
    dimTimer.stop();
    inputs.reset();
    result.reset();
    forgetSpot();
}

void MapView::resizeEvent(QResizeEvent* event) {
    NavigableView::resizeEvent(event);
    forgetSpot();
    QTimer::singleShot(100, this, &MapView::refine);
}

void MapView::mousePressEvent(QMouseEvent* event) {
    const Point at = toFigure(event->position());
    if (const Panel* panel = panelAt(at); panel != nullptr && event->button() == Qt::LeftButton)
        drag = Drag{panel->map, at};
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    const Point at = toFigure(event->position());
    if (!drag)
        return runFromPoint(at, Purpose::Show);
    drag->moved = drag->moved || lengthOf(at, drag->pressed) > 4;
    if (const Drag held = *drag; held.moved)
        pan(Panel::Kind::Chart, held.map, held.pressed, at);
}

void MapView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const std::optional<Drag> held = std::exchange(drag, std::nullopt); held && !held->moved)
        runFromPoint(held->pressed, Purpose::StepThrough);
}

void MapView::leaveEvent(QEvent* /*event*/) {
    forgetSpot();
}

void MapView::forgetSpot() {
    spotJob.cancel();
    spotPath.clear();
    setOverlay({});
    workspace.pointing.clear();
}

void MapView::runFromPoint(Point at, Purpose purpose) {
    const std::vector<Panel>& panels = figure().panels;
    const auto panel = std::ranges::find_if(panels, [&](const Panel& each) {
        return each.kind == Panel::Kind::Chart && each.map.frame.holds(at);
    });
    const auto index = static_cast<std::size_t>(panel - panels.begin());
    const auto spot = maps() != nullptr && panel != panels.end() && !isDimmed()
                          ? spotAt(*maps(), index, panel->map.fromPage(at))
                          : std::nullopt;
    setCursor(spot ? Qt::CrossCursor : Qt::ArrowCursor);
    if (!spot)
        return forgetSpot();
    // A click has a job of its own, so that a movement of the pointer does not cancel it.
    LatestJob& job = purpose == Purpose::StepThrough ? clickJob : spotJob;
    job.start(
        [spot = *spot](const std::stop_token& cancel) { return runFrom(spot, cancel); },
        [this, purpose, index, axis = spot->axis, map = panel->map](const SpotRun& run) {
            if (purpose == Purpose::StepThrough)
                return stepThrough(run, axis, index);
            spotPath = {spotPathPanel(run, axis, map)};
            setOverlay(spotPath);
            // The words go under the map, where they hide none of the path.
            workspace.pointing.pointAt(Pointed{
                run.words, toGlobal({map.frame.left, map.frame.top, map.frame.width(), map.frame.height()})});
        });
    job.waitBriefly(8);
}

void MapView::stepThrough(const SpotRun& run, const MapAxis& axis, std::size_t map) {
    if (!run.trace || maps() == nullptr)
        return;
    Playback& playback = workspace.playback;
    const View shown = playback.chartView().value_or(maps()->view());
    Problem problem = axis.problemFrom(workspace.document.page().problem, run.start.x, run.start.y);
    if (axis.isPlane())
        problem[Field::X0] = shortestWithUnit({run.start.x, run.start.y});
    playback.setChartView(
        shown); // The map returns to this view, although its usual one may follow the start.
    playback.setFigure(PageFigure::Steps);
    workspace.document.setProblem(problem);
    playback.resetView();
    if (workspace.solution.comparedRuns().size() > 1)
        playback.pick(static_cast<int>(map) + 1);
    playback.goTo(1);
}

} // namespace rootlens
