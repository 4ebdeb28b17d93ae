#include "ui/render/painter_surface.h"

#include <QPainter>

namespace rootlens {
namespace {

QPolygonF polygonOf(const Path& path) {
    QPolygonF polygon;
    polygon.reserve(std::ssize(path));
    for (const Point point : path)
        polygon.push_back({point.x, point.y});
    return polygon;
}

} // namespace

void PainterSurface::fill(const Area& area) {
    const Path& p = area.corners;
    const bool isBox =
        p.size() == 4 && p[0].y == p[1].y && p[1].x == p[2].x && p[2].y == p[3].y && p[3].x == p[0].x;
    painter.setRenderHint(QPainter::Antialiasing, !isBox); // Boxes that touch must not show a seam.
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(area.paint, theme));
    if (isBox)
        painter.fillRect(QRectF(QPointF(p[0].x, p[0].y), QPointF(p[2].x, p[2].y)).normalized(),
                         painter.brush());
    else
        painter.drawPolygon(polygonOf(p));
    painter.setRenderHint(QPainter::Antialiasing);
}

QPen PainterSurface::penOf(const Stroke& stroke) const {
    QPen pen(colourOf(stroke.paint, theme), stroke.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (const std::vector<double> dashes = dashesOf(stroke.style); !dashes.empty())
        pen.setDashPattern({dashes.begin(), dashes.end()});
    return pen;
}

void PainterSurface::polyline(const QList<QPointF>& points, const QPen& pen) {
    painter.setBrush(Qt::NoBrush);
    painter.setPen(pen);
    painter.drawPolyline(points.data(), static_cast<int>(points.size()));
}

void PainterSurface::stroke(const Stroke& stroke) {
    polyline(polygonOf(stroke.points), penOf(stroke));
}

void PainterSurface::disc(Point centre, double radius, Paint paint) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(paint, theme));
    painter.drawEllipse(QPointF(centre.x, centre.y), radius, radius);
}

void PainterSurface::write(const Label& label) {
    if (medium == Medium::Recording)
        typesetter.drawOutlined(painter, label, colourOf(label.paint, theme));
    else
        typesetter.draw(painter, label, colourOf(label.paint, theme));
}

} // namespace rootlens
