#pragma once

#include "ui/render/surface.h"
#include "ui/render/theme.h"
#include "ui/render/typesetter.h"

#include <QPen>

namespace rootlens {

/// A recording is replayed into pixels on another thread, where fonts cannot follow.
enum class Medium { Pixels, Recording, Vector };

class PainterSurface : public Surface {
public:
    PainterSurface(QPainter& target, Typesetter& setter, Theme colours, Medium kind)
        : painter(target), typesetter(setter), theme(colours), medium(kind) {}

    void fill(const Area& area) override;
    void stroke(const Stroke& stroke) override;
    void disc(Point centre, double radius, Paint paint) override;
    void write(const Label& label) override;

    [[nodiscard]] QPen penOf(const Stroke& stroke) const;
    void polyline(const QList<QPointF>& points, const QPen& pen);

private:
    QPainter& painter;
    Typesetter& typesetter;
    Theme theme;
    Medium medium;
};

} // namespace rootlens
