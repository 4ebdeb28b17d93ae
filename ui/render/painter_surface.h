#pragma once

#include "ui/render/surface.h"
#include "ui/render/theme.h"
#include "ui/render/typesetter.h"

#include <QImage>
#include <QPen>

#include <map>

namespace rootlens {

/// The kind of paint device. A Recording is rasterised on another thread, so it must not refer to fonts.
enum class Medium { Pixels, Recording, Vector };

/// A cache of rendered markers, keyed by shape, colour, theme, size and subpixel position.
using MarkerCache = std::map<std::tuple<Mark, QRgb, Theme, double, int, int>, QImage>;

[[nodiscard]] QPen penOf(const Stroke& stroke, Theme theme, Medium medium);
/// The pen for grid lines: a whole number of pixels wide, so that they stay sharp.
[[nodiscard]] QPen gridPen(Theme theme, double pixelsPerUnit);

class PainterSurface : public Surface {
public:
    PainterSurface(QPainter& target, Typesetter& setter, Theme colours, Medium kind,
                   MarkerCache* cache = nullptr)
        : painter(target), typesetter(setter), theme(colours), medium(kind), markerCache(cache) {}

    void fill(const Area& area) override;
    void stroke(const Stroke& stroke) override;
    void disc(Point centre, double radius, Paint paint) override;
    void write(const Label& label) override;
    void image(const Raster& raster) override;
    void mark(const Marker& marker) override;
    void gridLine(Point from, Point to) override;

    void polyline(const QList<QPointF>& points, const QPen& pen);

private:
    QPainter& painter;
    Typesetter& typesetter;
    Theme theme;
    Medium medium;
    MarkerCache* markerCache;

    void fillBox(QRectF box, const QColor& colour);
};

} // namespace rootlens
