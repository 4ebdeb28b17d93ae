#include "ui/render/painter_surface.h"

#include "ui/render/line_pieces.h"
#include "ui/render/raster_image.h"

#include <QPainter>

namespace rootlens {
namespace {

/// Qt hands a translucent shape of more runs of pixels than about this to other threads, and waiting for them
/// takes longer than the work. Such shapes are therefore painted in parts.
constexpr double mostTranslucentSpans = 64;

/// A line or a box that reaches far beyond any screen would give too many pieces, and is left to Qt to clip.
constexpr double largestCutShape = 1e5;

QPolygonF polygonOf(const Path& path) {
    QPolygonF polygon;
    polygon.reserve(std::ssize(path));
    for (const Point point : path)
        polygon.push_back({point.x, point.y});
    return polygon;
}

int oscillationCount(const QList<QPointF>& points) {
    int oscillations = 0;
    for (qsizetype i = 2; i < points.size(); ++i)
        oscillations +=
            (points[i].y() - points[i - 1].y()) * (points[i - 1].y() - points[i - 2].y()) < 0 ? 1 : 0;
    return oscillations;
}

} // namespace

QPen penOf(const Stroke& stroke, Theme theme, Medium medium) {
    QPen pen(colourOf(stroke.paint, theme), stroke.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (const std::vector<double> dashes = dashesOf(stroke.style); !dashes.empty())
        pen.setDashPattern({dashes.begin(), dashes.end()});
    // Round caps and joins are several times slower to draw, and look no different at these widths.
    if (medium == Medium::Pixels) {
        pen.setCapStyle(Qt::SquareCap);
        pen.setJoinStyle(Qt::BevelJoin);
    }
    return pen;
}

QPen gridPen(Theme theme, double pixelsPerUnit) {
    return {colourOf({Ink::Grid}, theme), std::max(1.0, std::round(pixelsPerUnit)) / pixelsPerUnit};
}

void PainterSurface::gridLine(Point from, Point to) {
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(gridPen(theme, medium == Medium::Vector ? 1 : painter.deviceTransform().m11()));
    painter.drawLine(QLineF(from.x, from.y, to.x, to.y));
}

void PainterSurface::fill(const Area& area) {
    const Path& p = area.corners;
    const bool isBox =
        p.size() == 4 && p[0].y == p[1].y && p[1].x == p[2].x && p[2].y == p[3].y && p[3].x == p[0].x;
    // No antialiasing for boxes, which would show seams, or for the many-sided edge of a band, which is slow.
    painter.setRenderHint(QPainter::Antialiasing, !isBox && p.size() <= 12);
    if (isBox)
        return fillBox(QRectF(QPointF(p[0].x, p[0].y), QPointF(p[2].x, p[2].y)).normalized(),
                       colourOf(area.paint, theme));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(area.paint, theme));
    painter.drawPolygon(polygonOf(p));
}

void PainterSurface::fillBox(QRectF box, const QColor& colour) {
    if (medium == Medium::Pixels && colour.alpha() < 255 && box.height() < largestCutShape) {
        const double band = mostTranslucentSpans / painter.deviceTransform().m11();
        for (; box.height() > band; box.setTop(box.top() + band))
            painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), band)), colour);
    }
    painter.fillRect(box, colour);
}

void PainterSurface::polyline(const QList<QPointF>& points, const QPen& pen) {
    const QRectF bounds = QPolygonF(points).boundingRect();
    const double extent = bounds.width() + bounds.height();
    // For a line of zero length, Qt writes a path that PDF readers report as an error.
    if (medium == Medium::Vector && extent < 0.01)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(pen);
    if (const double scale = painter.deviceTransform().m11();
        medium == Medium::Pixels && scale * pen.widthF() > 1 && extent < largestCutShape) {
        // Qt fills straight pieces several times faster than it strokes a polyline.
        constexpr double spansInRow = 4;
        const double longest = pen.color().alpha() == 255 ? 1e9 : mostTranslucentSpans / spansInRow / scale;
        painter.setPen(QPen(pen.color(), pen.widthF(), Qt::SolidLine, Qt::FlatCap));
        return painter.drawLines(piecesOf(points, pen, longest));
    }
    // The time that Qt takes to stroke a polyline is quadratic in its number of oscillations. Separate
    // segments take a fast path.
    if (medium == Medium::Vector ||
        (points.size() > 2 && (oscillationCount(points) < 4 || pen.style() != Qt::SolidLine)))
        return painter.drawPolyline(points.data(), static_cast<int>(points.size()));
    QList<QLineF> segments;
    for (qsizetype i = 1; i < points.size(); ++i)
        segments.push_back({points[i - 1], points[i]});
    QPen squareEnded = pen;
    squareEnded.setCapStyle(Qt::SquareCap);
    painter.setPen(medium == Medium::Recording && points.size() == 2 ? pen : squareEnded);
    painter.drawLines(segments);
}

void PainterSurface::stroke(const Stroke& stroke) {
    polyline(polygonOf(stroke.points), penOf(stroke, theme, medium));
}

void PainterSurface::disc(Point centre, double radius, Paint paint) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(paint, theme));
    painter.drawEllipse(QPointF(centre.x, centre.y), radius, radius);
}

void PainterSurface::write(const Label& label) {
    painter.setRenderHint(QPainter::Antialiasing);
    if (medium == Medium::Recording)
        typesetter.drawOutlined(painter, label, theme);
    else
        typesetter.draw(painter, label, theme);
}

void PainterSurface::image(const Raster& raster) {
    const double scale = medium == Medium::Vector ? vectorTextureFineness : painter.deviceTransform().m11();
    const QImage picture = imageOf(raster, theme, scale);
    const Box& box = raster.box;
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          medium != Medium::Vector && picture.width() > scale * box.width());
    painter.drawImage(QRectF(box.left, box.top, box.width(), box.height()), picture);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
}

/// Copies the marker from a cached image, which is faster than antialiasing a small shape again.
void PainterSurface::mark(const Marker& marker) {
    if (medium != Medium::Pixels || markerCache == nullptr || marker.turn != 0)
        return Surface::mark(marker);
    const QTransform toPixels = painter.deviceTransform();
    const double scale = toPixels.m11();
    const int reach = qCeil(2 * marker.radius * scale) + 1;
    const QPoint quarters = (toPixels.map(QPointF(marker.at.x, marker.at.y)) * 4).toPoint();
    const QPoint subpixel(quarters.x() & 3, quarters.y() & 3);
    if (markerCache->size() > 1000)
        markerCache->clear();
    QImage& stamp = (*markerCache)[{marker.mark, colourOf(marker.paint, theme).rgba(), theme,
                                    marker.radius * scale, subpixel.x(), subpixel.y()}];
    if (stamp.isNull()) {
        stamp = QImage(2 * reach, 2 * reach, QImage::Format_ARGB32_Premultiplied);
        stamp.fill(Qt::transparent);
        QPainter stampPainter(&stamp);
        PainterSurface(stampPainter, typesetter, theme, medium)
            .mark({{reach + subpixel.x() / 4.0, reach + subpixel.y() / 4.0},
                   marker.mark,
                   marker.paint,
                   marker.radius * scale});
    }
    painter.drawImage(
        toPixels.inverted().mapRect(QRectF((quarters - subpixel) / 4 - QPoint(reach, reach), stamp.size())),
        stamp);
}

} // namespace rootlens
