#include "ui/plot/plotted_view.h"

#include "ui/plot/figure_plot.h"

namespace rootlens {

PlottedView::PlottedView(Appearance& shared, Composer composer)
    : FigureView(shared, std::move(composer)), widget(new FigurePlot(shared.renderer, this)) {
    // A drag or a zoom changes the document, and so the figure, and never the plot's axes directly.
    widget->setAttribute(Qt::WA_TransparentForMouseEvents);
    widget->setFocusPolicy(Qt::NoFocus);
    widget->installEventFilter(this);
}

void PlottedView::setOverlay(std::vector<Panel> panels) {
    if (!panels.empty())
        figure();
    if (isComposed())
        widget->setOverlay(std::move(panels));
}

std::optional<std::pair<Marker, Mapping>> PlottedView::handleAt(QPointF position) {
    figure();
    const MarkerItem* item = widget->itemAt<MarkerItem>(position, true);
    return item != nullptr ? std::optional(std::pair(item->marker, item->map)) : std::nullopt;
}

std::optional<Label> PlottedView::movableLabelAt(QPointF position) {
    figure();
    const LabelItem* item = widget->itemAt<LabelItem>(position, true);
    return item != nullptr ? std::optional(item->label) : std::nullopt;
}

bool PlottedView::event(QEvent* event) {
    if (event->type() == QEvent::Resize)
        widget->resize(size());
    return FigureView::event(event);
}

bool PlottedView::eventFilter(QObject* /*watched*/, QEvent* event) {
    // A view that has just been shown or resized has not been laid out yet.
    if (event->type() == QEvent::Paint)
        figure();
    return false;
}

void PlottedView::figureComposed(const Figure& fresh) {
    widget->setFigure(fresh, renderStyle());
}

void PlottedView::scheduleRepaint() {
    if (std::exchange(widget->dimmed, isDimmed()) != isDimmed())
        widget->update();
    if (std::exchange(isRepaintQueued, true))
        return;
    // The part to repaint is known only after the layout, so update() cannot be called yet. The request for a
    // frame is posted now all the same, so that Qt paints straight after the layout and before AfterFrame's
    // work.
    QMetaObject::invokeMethod(this, &PlottedView::repaintChanges, Qt::QueuedConnection);
    if (isVisible())
        QCoreApplication::postEvent(window(), new QEvent(QEvent::UpdateRequest), Qt::LowEventPriority);
}

void PlottedView::repaintChanges() {
    isRepaintQueued = false;
    if (!isVisible())
        return;
    figure();
    widget->updateDamage();
}

} // namespace rootlens
