#include "ui/kit/scrolling_text.h"

#include <QScrollBar>
#include <QTimer>
#include <QWheelEvent>

namespace rootlens {

ScrollingText::ScrollingText(Appearance& shared, Writer writer)
    : FigureView(shared, [this](Figure& canvas, const TextMetrics& metrics) { layOut(canvas, metrics); }),
      write(std::move(writer)), bar(new QScrollBar(Qt::Vertical, this)) {
    bar->setAccessibleName(tr("Scroll bar"));
    bar->setSingleStep(20);
    bar->hide();
    connect(bar, &QScrollBar::valueChanged, this, &FigureView::refresh);
}

void ScrollingText::setScrolls(bool on) {
    scrolls = on;
    refresh();
}

void ScrollingText::layOut(Figure& canvas, const TextMetrics& metrics) {
    // The scroll bar's space is always kept, so that the text does not wrap anew when the bar appears.
    const double right = canvas.width - (scrolls ? bar->sizeHint().width() + 2 : 6);
    Panel panel = write({8, 2, right, scrolls ? 1e6 : canvas.height - 2}, metrics);
    wholeHeight = qCeil((bottomOf(panel.labels) + 4) * zoomFactor());
    const QSignalBlocker blocker(bar);
    bar->setRange(0, scrolls ? std::max(0, wholeHeight - height()) : 0);
    bar->setPageStep(height());
    if (bar->isHidden() == (bar->maximum() > 0)) // A widget must not be shown while its parent is painting.
        QTimer::singleShot(0, bar, [this] { bar->setVisible(bar->maximum() > 0); });
    const double shift = -bar->value() / zoomFactor();
    for (Label& label : panel.labels)
        label = moved(label, {0, shift});
    for (Marker& marker : panel.markers)
        marker.at.y += shift;
    canvas.panels.push_back(std::move(panel));
}

void ScrollingText::scrollTo(const QRectF& box) {
    const int below = qCeil(box.bottom() * zoomFactor()) + 6 - height();
    const int above = qFloor(box.top() * zoomFactor()) - 6;
    bar->setValue(bar->value() + (below > 0 ? below : std::min(above, 0)));
}

int ScrollingText::contentHeight() {
    figure();
    return wholeHeight;
}

void ScrollingText::resizeEvent(QResizeEvent* /*event*/) {
    const int barWidth = bar->sizeHint().width();
    bar->setGeometry(width() - barWidth, 0, barWidth, height());
}

void ScrollingText::wheelEvent(QWheelEvent* event) {
    bar->setValue(bar->value() - event->angleDelta().y() / 2);
}

} // namespace rootlens
