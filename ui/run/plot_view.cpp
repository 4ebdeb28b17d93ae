#include "ui/run/plot_view.h"

#include "core/numerics/complex_text.h"
#include "core/numerics/floats.h"
#include "core/presentation/drawing/paths.h"
#include "core/presentation/drawing/quantity_tags.h"
#include "core/presentation/figures/plane_figure.h"
#include "core/presentation/figures/pointing.h"
#include "core/presentation/figures/search_figure.h"
#include "core/presentation/figures/slide.h"
#include "core/presentation/words/proof_words.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <QMenu>
#include <QMouseEvent>
#include <QScopedValueRollback>

#include <cmath>

namespace rootlens {

namespace {

/// Whether PlotView draws this kind of figure. Studies and pages of text have their own views.
bool showsKind(const FigureKind& kind) {
    return kind.build != nullptr && !kind.study;
}

/// The quantity whose mark is at a point. Any part of the label of the method's curve stands for the curve.
std::optional<std::size_t> quantityIn(const Panel& panel, const std::vector<Quantity>& quantities, Point at) {
    const auto isModelLabel = [&](const Label& label) {
        return label.paint == paintOf(Role::Model, panel.run.value_or(0)) && label.box.holds(at);
    };
    const auto model = std::ranges::find_if(
        quantities, [](const Quantity& each) { return each.role == Role::Model && !each.marks.empty(); });
    if (model != quantities.end() && std::ranges::any_of(panel.labels, isModelLabel))
        return static_cast<std::size_t>(model - quantities.begin());
    return panel.kind == Panel::Kind::Chart ? std::nullopt : quantityAt(quantities, panel.map, at);
}

} // namespace

PlotView::PlotView(Workspace& shown, Appearance& shared)
    : NavigableView(shown, shared,
                    [this](Figure& canvas, const TextMetrics& metrics) { layOut(canvas, metrics); }),
      overrides(shown.document.page().touches) {
    setObjectName("plot");
    setAccessibleName(tr("Plot of the current step"));
    describe = [this] { return description(); };
    const Playback& playback = workspace.playback;
    connect(&playback, &Playback::runsChanged, this, [this] { updateFromModel(false); });
    connect(&playback, &Playback::viewChanged, this, [this] { updateFromModel(false); });
    connect(&playback, &Playback::positionChanged, this, [this] { updateFromModel(true); });
    connect(&workspace.document, &Document::changed, this, [this] {
        if (!isDraggingHandle) // Undo, for example, can change f in the middle of a drag.
            curveInDrag.reset();
        if (std::exchange(overrides, workspace.document.page().touches) != overrides)
            refresh();
    });
    connect(&camera, &Camera::moved, this, &FigureView::refresh);
    connect(&camera, &Camera::targetChanged, this, [this] {
        workspace.finder.setSearchRange({camera.target().left, camera.target().right});
    });
    connect(&workspace.finder, &RootFinder::rootsChanged, this, &FigureView::refresh);
    connect(&workspace.pointing, &Pointing::changed, this, &PlotView::showHighlight);
    handover.setStartValue(0.0);
    handover.setEndValue(1.0);
    handover.setDuration(900);
    connect(&handover, &QVariantAnimation::valueChanged, this, &FigureView::refresh);
    connect(&handover, &QVariantAnimation::finished, this, &FigureView::refresh);
    updateFromModel(false);
}

void PlotView::startHandover(bool animates) {
    const Playback& playback = workspace.playback;
    const int before = std::exchange(shownStep, playback.position().step);
    // Someone who is stepping quickly does not want to wait for each step to appear.
    const bool wasRunning = handover.state() == QAbstractAnimation::Running;
    handover.stop();
    if (animates && !wasRunning && shownStep == before + 1 && shownStep > 1 &&
        playback.figure() == PageFigure::Steps && !workspace.solution.trace()->complex)
        handover.start();
}

void PlotView::updateFromModel(bool animates) {
    const Playback& playback = workspace.playback;
    setDimmed(!workspace.solution.isCurrent());
    settled.reset();
    startHandover(animates && appearance.animates && isVisible());
    if (workspace.solution.trace() && !(drag && drag->handle)) {
        const Page look = playback.displaySettings();
        const View wanted =
            playback.view() ? *playback.view()
                            : sceneView({look, playback.comparedRuns(), look.figure, playback.position()});
        camera.setTarget(wanted,
                         animates && appearance.animates && isVisible() && playback.kind().usesPageView);
    }
    refresh();
}

std::string PlotView::description() const {
    const Playback& playback = workspace.playback;
    const Page look = playback.displaySettings();
    if (const auto fit = playback.shownFit())
        return plainText(fitReadout(*fit, playback.fitTrial().value_or(FitTrial{})));
    if (!workspace.solution.trace() || !showsKind(playback.kind()))
        return {};
    std::string words = describeScene({look, playback.comparedRuns(), look.figure, playback.position()},
                                      playback.hidesOutcome());
    if (const RootSearch* found = workspace.finder.roots(); found != nullptr && !playback.hidesOutcome())
        words += " " + plainText(searchSummary(*found));
    return words;
}

void PlotView::aimAtNextRoot() {
    const RootSearch* found = workspace.finder.roots();
    if (found == nullptr || found->roots.empty() || workspace.playback.hidesOutcome())
        return;
    const Trace& trace = *workspace.solution.trace();
    const double reached = trace.rootBounds().value_or(Interval{-infinity, -infinity}).high;
    const auto next =
        std::ranges::upper_bound(found->roots, reached, {}, &Interval::low) - found->roots.begin();
    workspace.document.setProblem(
        aimedAt(trace.task, *found, static_cast<std::size_t>(next) % found->roots.size()));
}

void PlotView::layOut(Figure& canvas, const TextMetrics& metrics) {
    if (!workspace.solution.trace())
        return;
    const Playback& playback = workspace.playback;
    const Page look = playback.displaySettings();
    if (!showsKind(playback.kind()))
        return;
    StepStyle style{.view = camera.target(),
                    .memo = drag && drag->handle && !camera.isMoving() ? &curveInDrag : nullptr,
                    .suspense = playback.showsSlide(),
                    .framesEach = !playback.view(),
                    .marksHandles = showsHints && !playback.position().concealed,
                    .isForAudience = playback.showsSlide()};
    if (const auto guess = playback.guess()) {
        style.guess = guess->x;
        style.imaginaryGuess = guess->imaginaryPart;
    }
    const RootSearch* roots = workspace.finder.roots();
    style.insets = roots == nullptr; // Insets would cover some of the roots.
    Box room = canvas.box();
    style.leastSquares = playback.fitTrial();
    const bool marksRoots = roots != nullptr && !playback.hidesOutcome() && playback.kind().usesPageView;
    const auto addHint = [&](const std::string& hint) {
        if (showsHints)
            canvas.panels.push_back(takeCaption(room, Edge::Bottom, {hint, {13}, {Ink::Muted}}, metrics));
    };
    if (style.leastSquares)
        addHint(
            rootlens::tr("Drag $b$ or $N$, or use Shift + arrow keys. Press F to restore the method's fit."));
    else if (marksRoots)
        addHint(
            rootlens::tr("Proved roots in view: %1. Undecided intervals: %2. Click a root to start near it.",
                         roots->roots.size(), roots->open.size()));
    const auto panels = [&] {
        return scenePanels({look, playback.comparedRuns(), look.figure, playback.position()}, {.plot = style},
                           room, metrics);
    };
    if (camera.isMoving()) {
        if (!settled || settled->width != canvas.width || settled->height != canvas.height)
            settled = Figure{canvas.width, canvas.height, panels()};
        style.view = camera.view();
        style.insetsLike = &*settled;
    }
    if (handover.state() == QAbstractAnimation::Running)
        style.handover = handover.currentValue().toDouble();
    canvas.add(panels());
    if (marksRoots)
        addRootMarks(canvas, *roots, metrics);
}

void PlotView::addRootMarks(Figure& canvas, const RootSearch& roots, const TextMetrics& metrics) const {
    const Panel* plot = canvas.first(Panel::Kind::Plot);
    if (plot == nullptr)
        return;
    Panel marks = rootMarksPanel(workspace.solution.trace()->task, roots, plot->map, metrics);
    // In a view this wide, the roots' labels take priority over the step's labels that they overlap.
    for (Panel& panel : canvas.panels)
        std::erase_if(panel.labels, [&](const Label& own) {
            return panel.map.frame.holds(own.box.centre()) &&
                   std::ranges::any_of(marks.labels,
                                       [&](const Label& root) { return root.box.overlaps(own.box); });
        });
    canvas.panels.push_back(std::move(marks));
}

std::optional<std::size_t> PlotView::rootUnder(Point at) {
    const RootSearch* found = workspace.finder.roots();
    const Panel* plot = figure().first(Panel::Kind::Plot);
    std::optional<std::size_t> nearest;
    double least = 12;
    for (std::size_t i = 0;
         found != nullptr && plot != nullptr && !workspace.playback.hidesOutcome() && i < found->roots.size();
         ++i)
        if (const double distance = lengthOf(
                at, plot->map.toPage(workspace.solution.trace()->task.onTarget(found->roots[i].low)));
            distance < least) {
            least = distance;
            nearest = i;
        }
    return nearest;
}

std::optional<PlotView::Drag> PlotView::dragAt(QPointF position) {
    const Point at = toFigure(position);
    if (const auto found = handleAt(position); found && !workspace.playback.position().concealed)
        return Drag{Panel::Kind::Plot, found->second, at, found->first.handle, found->first.at.x - at.x};
    if (const Panel* panel = panelAt(at))
        return Drag{panel->kind, panel->map, at};
    return std::nullopt;
}

void PlotView::addMenuEntries(QMenu& menu, QPoint position) {
    Document& document = workspace.document;
    if (const auto label = movableLabelAt(position))
        menu.addAction(tr("&Hide this label"), this, [&document, key = labelKey(*label)] {
            document.editPage([&](Page& page) { page.touches.labels[key] = {.hidden = true}; });
        });
    menu.addAction(tr("&Reset the plot's own labels"), this,
                   [&document] { document.editPage([](Page& page) { page.touches.labels.clear(); }); })
        ->setEnabled(!overrides.labels.empty());
}

void PlotView::dragHandle(const Drag& held, const Handle& handle, Point at) {
    if (handle.isInPlane)
        return workspace.document.setField(handle.field, shortestWithUnit(pointUnder(held.map, at)), "drag");
    const auto valueAt = [&](double pageX) {
        const double x = held.map.fromPage({pageX + held.offset, 0}).x;
        return handle.origin ? std::abs(x - *handle.origin) * handle.factor : x;
    };
    const double a = valueAt(at.x - 0.5);
    const double b = valueAt(at.x + 0.5);
    const double value = simplestBetween(std::min(a, b), std::max(a, b));
    if (std::isfinite(value) && (value > 0 || !handle.origin))
        workspace.document.setField(handle.field, shortest(value), "drag");
}

void PlotView::dragFit(Point at) {
    if (const auto trial = workspace.playback.fitTrial(); trial && fitDrag)
        workspace.playback.tryFit(fitDrag->moved(*trial, at));
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    workspace.document.endGesture();
    const Point at = toFigure(event->position());
    if (event->button() != Qt::LeftButton)
        return;
    if (const auto fit = workspace.playback.shownFit()) {
        fitDrag = FitDrag::at(figure(), at, tried(*fit, workspace.playback.fitTrial().value_or(FitTrial{})));
        if (const Panel* panel = fitDrag ? nullptr : panelAt(at))
            drag = Drag{panel->kind, panel->map, at};
        dragFit(at);
    } else {
        drag = dragAt(event->position());
        curveInDrag.reset();
        if (const auto label = movableLabelAt(event->position());
            label && drag && !drag->handle && !workspace.playback.position().concealed) {
            const auto existing = overrides.labels.find(labelKey(*label));
            drag->label = {labelKey(*label),
                           existing != overrides.labels.end() ? existing->second.shift : Point{}};
        }
    }
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    const Point at = toFigure(event->position());
    if (fitDrag)
        return dragFit(at);
    if (!drag)
        return showValuesAt(event->position());
    drag->moved =
        drag->moved || std::hypot(at.x - drag->pressed.x, at.y - drag->pressed.y) > (drag->handle ? 0 : 4);
    const Drag held = *drag;
    if (held.moved && held.handle) {
        const QScopedValueRollback dragging(isDraggingHandle, true);
        dragHandle(held, *held.handle, at);
    } else if (held.moved && held.label) {
        const auto moved = [](double from, double by, double room) {
            return std::round(1000 * (from + by / room)) / 1000;
        };
        const Point shift{moved(held.label->second.x, at.x - held.pressed.x, held.map.frame.width()),
                          moved(held.label->second.y, at.y - held.pressed.y, held.map.frame.height())};
        workspace.document.editPage(
            [&, key = held.label->first](Page& page) { page.touches.labels[key] = {shift}; }, "label");
    } else if (held.moved) {
        setCursor(Qt::ClosedHandCursor);
        pan(held.kind, held.map, held.pressed, at);
    }
}

void PlotView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const auto trial = workspace.playback.fitTrial(); std::exchange(fitDrag, std::nullopt) && trial)
        workspace.playback.tryFit({trial->zero, trial->power});
    const std::optional<Drag> held = std::exchange(drag, std::nullopt);
    workspace.document.endGesture();
    unsetCursor();
    if (const auto root = held && !held->moved ? rootUnder(held->pressed) : std::nullopt)
        workspace.document.setProblem(
            aimedAt(workspace.solution.trace()->task, *workspace.finder.roots(), *root));
    else if (held && held->handle)
        updateFromModel(true);
    else if (const Point at = held ? held->map.fromPage(held->pressed) : Point{};
             held && !held->moved && held->kind == Panel::Kind::Plot)
        workspace.playback.predict({at.x, at.y}, GuessKind::Clicked);
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    Playback& playback = workspace.playback;
    const QPoint by = shiftedArrow(*event);
    if (const auto fit = playback.shownFit(); fit && !by.isNull())
        playback.tryFit(nudged(*fit, playback.fitTrial().value_or(FitTrial{}), figure(), by.x(), by.y()));
    else
        NavigableView::keyPressEvent(event);
}

void PlotView::leaveEvent(QEvent* /*event*/) {
    workspace.pointing.clear();
    setOverlay({});
}

bool PlotView::pointAtMark(Point at) {
    Pointing& pointing = workspace.pointing;
    const std::vector<Panel>& panels = figure().panels;
    // An inset lies over the main plot, and comes after it.
    const auto panel = std::find_if(panels.rbegin(), panels.rend(),
                                    [&](const Panel& each) { return each.run && each.map.frame.holds(at); });
    if (panel == panels.rend() || isDimmed())
        return false;
    const std::size_t run = panel->run.value_or(0);
    if (const auto found = tagAt(*panel, at)) {
        const Box& box = found->second.box;
        pointing.pointAtQuantity(run, found->first.tag.index,
                                 toGlobal({box.left, box.top, box.width(), box.height()}));
        return true;
    }
    const auto index = quantityIn(*panel, pointing.quantitiesOf(run), at);
    // The explanation stays where it first appeared while the pointer moves along a mark.
    if (const std::optional<Pointed>& now = pointing.current();
        index && !(now && now->run == run && now->quantity == index))
        pointing.pointAtQuantity(run, *index, toGlobal({at.x + 22, at.y - 22, 1, 44}));
    return index.has_value();
}

void PlotView::showHighlight() {
    const Quantity* quantity = workspace.pointing.currentQuantity();
    std::vector<Panel> overlays;
    if (quantity != nullptr && isVisible() && workspace.playback.kind().hasWorking) {
        const std::size_t run = workspace.pointing.current().value_or(Pointed{}).run;
        for (const Panel& panel : figure().panels)
            if ((panel.kind == Panel::Kind::Plot || panel.kind == Panel::Kind::Magnifier) &&
                panel.run.value_or(run) == run)
                overlays.push_back(
                    highlightPanel(*quantity, run, panel, figure(), appearance.renderer.metrics()));
    }
    setOverlay(std::move(overlays));
}

void PlotView::showValuesAt(QPointF position) {
    const Point at = toFigure(position);
    if (const auto fit = workspace.playback.shownFit())
        return setCursor(FitDrag::at(figure(), at, *fit) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    const std::optional<Drag> under = dragAt(position);
    const bool isOnRoot = rootUnder(at).has_value();
    const Qt::CursorShape plain = workspace.playback.position().concealed ? Qt::CrossCursor : Qt::ArrowCursor;
    const Qt::CursorShape moving = workspace.solution.trace() && workspace.solution.trace()->complex
                                       ? Qt::SizeAllCursor
                                       : Qt::SizeHorCursor;
    const Qt::CursorShape overHandle = under && under->handle ? moving : plain;
    setCursor(isOnRoot ? Qt::PointingHandCursor : overHandle);
    if (!isOnRoot && pointAtMark(at))
        return;
    workspace.pointing.clear();
    if (isOnRoot || !under || under->handle || under->kind != Panel::Kind::Plot ||
        !under->map.frame.holds(at) || isDimmed())
        return setOverlay({});
    setOverlay({readoutPanel(*workspace.solution.trace(), under->map, at, appearance.renderer.metrics())});
}

} // namespace rootlens
