#include "ui/window/annotation_overlay.h"

#include <QMouseEvent>
#include <QPainter>

namespace rootlens {

AnnotationOverlay::AnnotationOverlay(QWidget* slide) : QWidget(slide) {
    setObjectName("chalk");

    setMouseTracking(true);
    slide->installEventFilter(this);
    hide();
}

void AnnotationOverlay::setTool(Tool wanted) {
    currentTool = wanted;
    pointer = mapFromGlobal(QPointF(QCursor::pos()));
    applyState();
}

void AnnotationOverlay::setBlank(bool on) {
    blank = on;
    applyState();
}

void AnnotationOverlay::clearStrokes() {
    strokes.clear();
    applyState();
}

void AnnotationOverlay::applyState() {
    setGeometry(parentWidget()->rect());
    setAttribute(Qt::WA_TransparentForMouseEvents, currentTool == Tool::None && !blank);
    setCursor(currentTool == Tool::Pen ? Qt::CrossCursor : Qt::BlankCursor);
    setVisible(blank || currentTool != Tool::None || !strokes.isEmpty());
    raise();
    update();
}

bool AnnotationOverlay::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize)
        setGeometry(parentWidget()->rect());
    return QWidget::eventFilter(watched, event);
}

void AnnotationOverlay::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (blank)
        painter.fillRect(rect(), Qt::black);
    const QColor red(0xf0, 0x28, 0x3c);
    const double unit = height() / 180.0;
    painter.setPen(QPen(red, unit, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const QPolygonF& stroke : blank ? QList<QPolygonF>() : strokes)
        painter.drawPolyline(stroke);
    if (currentTool == Tool::Pointer && !blank) {
        painter.setBrush(red);
        painter.setPen(QPen(QColor(0xf0, 0x28, 0x3c, 80), 4 * unit));
        painter.drawEllipse(pointer, 2 * unit, 2 * unit);
    }
}

void AnnotationOverlay::mousePressEvent(QMouseEvent* event) {
    if (currentTool == Tool::Pen && !blank)
        strokes.push_back(QPolygonF({event->position(), event->position() + QPointF(0.1, 0)}));
    update();
}

void AnnotationOverlay::mouseMoveEvent(QMouseEvent* event) {
    // Repaint only the area that the pointer has crossed.
    const double reach = height() / 30.0;
    update(QRectF(pointer, event->position()).normalized().adjusted(-reach, -reach, reach, reach).toRect());
    pointer = event->position();
    if (currentTool == Tool::Pen && !blank && event->buttons().testFlag(Qt::LeftButton) && !strokes.isEmpty())
        strokes.back().push_back(pointer);
}

} // namespace rootlens
