#include "ui/plot/figure_plot.h"

#include "ui/plot/damage.h"

namespace rootlens {
namespace {

/// How near the pointer must be to a handle, in the figure's points.
constexpr int handleReach = 15;

/// The position of a panel's axis rect, as fractions of the figure's size. A text panel covers the figure.
QRectF placeOf(const Panel& panel, const Figure& figure, double zoom) {
    if (panel.kind == Panel::Kind::Words)
        return {0, 0, 1, 1};
    // A curve is cut off at its axis rect, so the rect is rounded outward. QCustomPlot truncates the
    // fractions to pixels, so half a pixel is added first.
    const Box& frame = panel.map.frame;
    const QRect pixels =
        QRectF(QPointF(frame.left, frame.top) * zoom, QPointF(frame.right, frame.bottom) * zoom)
            .toAlignedRect();
    return QTransform::fromScale(1 / (figure.width * zoom), 1 / (figure.height * zoom))
        .mapRect(QRectF(pixels).adjusted(0.5, 0.5, 1, 1));
}

} // namespace

FigurePlot::FigurePlot(Renderer& renderer, QWidget* parent)
    : QCustomPlot(parent), plotStyle{renderer}, overlay(new SurfaceItem(this, plotStyle)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    // QCustomPlot has queued a first replot, which would fill buffers that only an overlay needs.
    QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
    setAutoAddPlottableToLegend(false);
    setSelectionTolerance(handleReach);
    overlay->setLayer("overlay");
    // The default axis rect fills the widget, and serves only as a container for the panels' axis rects.
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMargins({});
    axisRect()->insetLayout()->setMargins({});
    for (QCPAxis* unused : axisRect()->axes()) {
        unused->setVisible(false);
        unused->setTicks(false);
        unused->setTickLabels(false);
        unused->grid()->setVisible(false);
    }
}

void FigurePlot::setFigure(Figure shown, const RenderStyle& look) {
    shown.panels.resize(std::max(shown.panels.size(), rects.size())); // Spare rects show empty panels.
    if (look != plotStyle.look || overlay->paint)
        damage = rect();
    else if (const QRectF changed = damageBetween(figure, shown); !changed.isNull())
        damage |= QTransform::fromScale(look.zoom, look.zoom)
                      .mapRect(changed & QRectF(0, 0, shown.width, shown.height))
                      .toAlignedRect();
    figure = std::move(shown);
    plotStyle.look = look;
    setBackground(colourOf({Ink::Paper}, look.theme));
    overlay->paint = nullptr;
    buffered = false;
    axisRect()->setBackground(Qt::NoBrush);

    QCPLayoutInset& layout = *axisRect()->insetLayout();
    bool grew = rects.size() < figure.panels.size();
    while (rects.size() < figure.panels.size()) {
        rects.push_back(new PanelRect(this, plotStyle));
        layout.addElement(rects.back(), QRectF());
    }
    for (std::size_t i = 0; i < rects.size(); ++i) {
        // The layout's first element is QCustomPlot's own legend.
        layout.setInsetRect(static_cast<int>(i) + 1, placeOf(figure.panels[i], figure, look.zoom));
        grew |= rects[i]->setPanel(figure.panels[i]);
    }
    if (grew)
        std::ranges::for_each(rects, &PanelRect::raise);
}

void FigurePlot::setOverlay(std::vector<Panel> panels) {
    if (panels.empty() && !overlay->paint)
        return;
    overlay->paint = nullptr;
    if (!panels.empty())
        overlay->paint = [shown = Figure{.panels = std::move(panels)}](Surface& surface) {
            drawFigure(shown, surface);
        };
    if (std::exchange(buffered, true))
        return overlay->layer()->replot();
    axisRect()->setBackground(mBackgroundBrush); // On a transparent buffer, Qt would draw the text bolder.
    setBufferDevicePixelRatio(devicePixelRatioF());
    replot(rpQueuedRefresh);
}

void FigurePlot::paintEvent(QPaintEvent* event) {
    if (buffered) {
        QCustomPlot::paintEvent(event);
    } else {
        // A figure that is being dragged or animated is painted once, so filling buffers would only slow it.
        QCPPainter painter(this);
        painter.fillRect(rect(), mBackgroundBrush);
        const double zoom = plotStyle.look.zoom;
        plotStyle.exposed = QTransform::fromScale(1 / zoom, 1 / zoom).mapRect(QRectF(event->rect()));
        draw(&painter);
        plotStyle.exposed.reset();
    }
    if (dimmed)
        QPainter(this).fillRect(rect(), colourOf(dimmingPaint, plotStyle.look.theme));
}

void FigurePlot::resizeEvent(QResizeEvent* /*event*/) {
    setViewport(rect()); // QCustomPlot would also replot the old figure, which is about to be replaced.
}

} // namespace rootlens
