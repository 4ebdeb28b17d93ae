#include "ui/run/plot_view.h"

#include "core/numerics/floats.h"
#include "core/presentation/drawing/paths.h"
#include "core/presentation/figures/search_figure.h"
#include "core/presentation/figures/slide.h"
#include "core/presentation/words/proof_words.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <QGestureEvent>
#include <QMenu>
#include <QMouseEvent>

#include <cmath>

namespace rootlens {

namespace {

/// Whether PlotView draws this kind of figure. Studies and pages of text have their own views.
bool showsKind(const FigureKind& kind) {
    return kind.build != nullptr && !kind.study;
}

} // namespace

PlotView::PlotView(Workspace& shown, Appearance& shared)
    : PlottedView(shared, [this](Figure& canvas, const TextMetrics& metrics) { layOut(canvas, metrics); }),
      workspace(shown), overrides(shown.document.page().touches) {
    setObjectName("plot");
    setAccessibleName(tr("Plot of the current step"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(260, 160);
    grabGesture(Qt::PinchGesture);
    describe = [this] { return description(); };
    const Playback& playback = workspace.playback;
    connect(&playback, &Playback::runsChanged, this, [this] { updateFromModel(false); });
    connect(&playback, &Playback::viewChanged, this, [this] { updateFromModel(false); });
    connect(&playback, &Playback::positionChanged, this, [this] { updateFromModel(true); });
    connect(&workspace.document, &Document::changed, this, [this] {
        if (std::exchange(overrides, workspace.document.page().touches) != overrides)
            refresh();
    });
    connect(&camera, &Camera::moved, this, &FigureView::refresh);
    connect(&camera, &Camera::targetChanged, this, [this] {
        workspace.finder.setSearchRange({camera.target().left, camera.target().right});
    });
    connect(&workspace.finder, &RootFinder::rootsChanged, this, &FigureView::refresh);
    updateFromModel(false);
}

void PlotView::updateFromModel(bool animates) {
    const Playback& playback = workspace.playback;
    setDimmed(!workspace.solution.isCurrent());
    settled.reset();
    if (workspace.solution.trace() && !(drag && drag->handle)) {
        const Page look = playback.displaySettings();
        const View wanted =
            playback.view() ? *playback.view()
                            : sceneView({look, playback.comparedRuns(), look.figure, playback.position()});
        camera.setTarget(wanted, animates && appearance.animates && isVisible() && !playback.shownFit());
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
    StepStyle style{
        .view = camera.target(), .suspense = playback.isPresenting(), .framesEach = !playback.view()};
    if (const auto guess = playback.guess())
        style.guess = guess->x;
    const RootSearch* roots = workspace.finder.roots();
    style.insets = roots == nullptr; // Insets would cover some of the roots.
    Box room = canvas.box();
    style.leastSquares = playback.fitTrial();
    if (style.leastSquares && showsHints) {
        room.bottom -= 24;
        canvas.panels.push_back(
            {.map = {{}, room},
             .labels = {fittedLabel(
                 metrics,
                 rootlens::tr(
                     "Drag $b$ or $N$, or use Shift + arrow keys. Press F to restore the method's fit."),
                 {room.centre().x, room.bottom + 13}, {0.5, 0.5}, {13}, {Ink::Muted}, room.width() - 16)}});
    }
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
    canvas.add(panels());
    if (const Panel* plot = canvas.first(Panel::Kind::Plot);
        plot != nullptr && roots != nullptr && !playback.hidesOutcome() && !style.leastSquares) {
        Panel marks = rootMarksPanel(workspace.solution.trace()->task, *roots, plot->map, metrics);
        if (const Box& frame = plot->map.frame; showsHints)
            marks.labels.push_back(fittedLabel(
                metrics,
                rootlens::tr(
                    "Proved roots in view: %1. Undecided intervals: %2. Click a root to start near it.",
                    roots->roots.size(), roots->open.size()),
                {frame.left, frame.top - 1}, {0, 1}, {13}, {Ink::Muted}, room.right - frame.left - 8));
        // In a view this wide, the roots' labels take priority over the step's labels that they overlap.
        for (Panel& panel : canvas.panels)
            std::erase_if(panel.labels, [&](const Label& own) {
                return panel.map.frame.holds(own.box.centre()) &&
                       std::ranges::any_of(marks.labels,
                                           [&](const Label& root) { return root.box.overlaps(own.box); });
            });
        canvas.panels.push_back(std::move(marks));
    }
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
        return Drag{found->second, at, found->first.handle, found->first.at.x - at.x};
    for (const Panel& panel : figure().panels)
        if (panel.kind == Panel::Kind::Plot && panel.map.frame.grown(12).holds(at))
            return Drag{panel.map, at};
    return std::nullopt;
}

void PlotView::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    Document& document = workspace.document;
    if (const auto label = movableLabelAt(event->pos()))
        menu.addAction(tr("&Hide this label"), this, [&document, key = labelKey(*label)] {
            document.editPage([&](Page& page) { page.touches.labels[key] = {.hidden = true}; });
        });
    menu.addAction(tr("&Reset all labels"), this,
                   [&document] { document.editPage([](Page& page) { page.touches.labels.clear(); }); })
        ->setEnabled(!overrides.labels.empty());
    menu.addAction(tr("&Axes and lines…"), this, &PlotView::axesWanted);
    menu.exec(event->globalPos());
}

void PlotView::dragHandle(const Drag& held, const Handle& handle, Point at) {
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
        dragFit(at);
    } else {
        drag = dragAt(event->position());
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
        const auto& [view, frame] = held.map;
        setCursor(Qt::ClosedHandCursor);
        workspace.playback.setView(panned(view, {(held.pressed.x - at.x) / frame.width() * view.width(),
                                                 (at.y - held.pressed.y) / frame.height() * view.height()}));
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
    else if (held && !held->moved)
        workspace.playback.predict(held->map.fromPage(held->pressed).x, GuessKind::Clicked);
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    workspace.playback.follow();
}

void PlotView::zoomAt(Point at, double xFactor, double yFactor) {
    if (workspace.playback.shownFit())
        return;
    for (const Panel& panel : figure().panels)
        if (panel.kind == Panel::Kind::Plot && panel.map.frame.grown(30).holds(at))
            return workspace.playback.setView(
                zoomed(panel.map.view, panel.map.fromPage(at), xFactor, yFactor));
}

void PlotView::zoomBy(double factor) {
    if (const Panel* plot = figure().first(Panel::Kind::Plot))
        zoomAt(plot->map.frame.centre(), factor, factor);
}

void PlotView::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(0.8, (event->angleDelta().y() + event->angleDelta().x()) / 120.0);
    const bool onlyX = event->modifiers().testFlag(Qt::ShiftModifier);
    const bool onlyY = event->modifiers().testFlag(Qt::AltModifier);
    zoomAt(toFigure(event->position()), onlyY ? 1 : factor, onlyX ? 1 : factor);
}

bool PlotView::event(QEvent* event) {
    const auto pinch = [this](QPointF at, double growth) {
        if (growth > 0)
            zoomAt(toFigure(at), 1 / growth, 1 / growth);
        return true;
    };
    if (event->type() == QEvent::NativeGesture)
        if (const auto* touchpad = dynamic_cast<QNativeGestureEvent*>(event);
            touchpad->gestureType() == Qt::ZoomNativeGesture)
            return pinch(touchpad->position(), 1 + touchpad->value());
    if (event->type() == QEvent::Gesture)
        if (const auto* fingers =
                qobject_cast<QPinchGesture*>(dynamic_cast<QGestureEvent*>(event)->gesture(Qt::PinchGesture)))
            return pinch(mapFromGlobal(fingers->centerPoint()), fingers->scaleFactor());
    return PlottedView::event(event);
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    const auto along = [event](Qt::Key less, Qt::Key more) {
        return (event->key() == more ? 0.15 : 0) - (event->key() == less ? 0.15 : 0);
    };
    const View view = camera.view();
    const Point by{along(Qt::Key_Left, Qt::Key_Right) * view.width(),
                   along(Qt::Key_Down, Qt::Key_Up) * view.height()};
    const auto sign = [](double value) { return (value > 0 ? 1 : 0) - (value < 0 ? 1 : 0); };
    Playback& playback = workspace.playback;
    if (!event->modifiers().testFlag(Qt::ShiftModifier) || by == Point{})
        PlottedView::keyPressEvent(event);
    else if (const auto fit = playback.shownFit())
        playback.tryFit(
            nudged(*fit, playback.fitTrial().value_or(FitTrial{}), figure(), sign(by.x), sign(by.y)));
    else
        playback.setView(panned(view, by));
}

void PlotView::leaveEvent(QEvent* /*event*/) {
    setOverlay(std::nullopt);
}

void PlotView::showValuesAt(QPointF position) {
    const Point at = toFigure(position);
    if (const auto fit = workspace.playback.shownFit()) {
        setCursor(FitDrag::at(figure(), at, *fit) ? Qt::SizeHorCursor : Qt::ArrowCursor);
        return setOverlay(std::nullopt);
    }
    if (rootUnder(at)) {
        setCursor(Qt::PointingHandCursor);
        return setOverlay(std::nullopt);
    }
    const std::optional<Drag> under = dragAt(position);
    const bool concealed = workspace.playback.position().concealed;
    const Qt::CursorShape plain = concealed ? Qt::CrossCursor : Qt::ArrowCursor;
    setCursor(under && under->handle ? Qt::SizeHorCursor : plain);
    if (!under || under->handle || !under->map.frame.holds(at) || isDimmed())
        return setOverlay(std::nullopt);
    setOverlay(readoutPanel(*workspace.solution.trace(), under->map, at, appearance.renderer.metrics()));
}

} // namespace rootlens
