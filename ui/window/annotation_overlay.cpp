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
    inHand = wanted;
    pointer = mapFromGlobal(QPointF(QCursor::pos()));
    follow();
}

void AnnotationOverlay::setBlank(bool on) {
    blank = on;
    follow();
}

void AnnotationOverlay::wipe() {
    strokes.clear();
    follow();
}

void AnnotationOverlay::follow() {
    setGeometry(parentWidget()->rect());
    setAttribute(Qt::WA_TransparentForMouseEvents, inHand == Tool::None && !blank);
    setCursor(inHand == Tool::Pen ? Qt::CrossCursor : Qt::BlankCursor);
    setVisible(blank || inHand != Tool::None || !strokes.isEmpty());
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
    if (inHand == Tool::Pointer && !blank) {
        painter.setBrush(red);
        painter.setPen(QPen(QColor(0xf0, 0x28, 0x3c, 80), 4 * unit));
        painter.drawEllipse(pointer, 2 * unit, 2 * unit);
    }
}

void AnnotationOverlay::mousePressEvent(QMouseEvent* event) {
    if (inHand == Tool::Pen && !blank)
        strokes.push_back(QPolygonF({event->position(), event->position() + QPointF(0.1, 0)}));
    update();
}

void AnnotationOverlay::mouseMoveEvent(QMouseEvent* event) {
    // Only what the hand has touched is painted again.
    const double reach = height() / 30.0;
    update(QRectF(pointer, event->position()).normalized().adjusted(-reach, -reach, reach, reach).toRect());
    pointer = event->position();
    if (inHand == Tool::Pen && !blank && event->buttons().testFlag(Qt::LeftButton) && !strokes.isEmpty())
        strokes.back().push_back(pointer);
}

} // namespace rootlens
