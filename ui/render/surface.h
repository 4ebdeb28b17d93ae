#pragma once

#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// The few things that a medium must be able to draw. How a figure is made of them is decided once, below.
class Surface {
public:
    virtual ~Surface() = default;
    virtual void fill(const Area& area) = 0;
    virtual void stroke(const Stroke& stroke) = 0;
    virtual void disc(Point centre, double radius, Paint paint) = 0;
    virtual void write(const Label& label) = 0;
    /// It is made of the above, unless a medium has a shorter way.
    virtual void mark(const Marker& marker);
};

/// What lies between a panel's grid and its curves.
void drawBackdrop(const Panel& panel, Surface& surface);
/// What lies over them.
void drawForeground(const Panel& panel, Surface& surface);
/// Everything, for a medium that QCustomPlot does not paint.
void drawFigure(const Figure& figure, Surface& surface);

/// The lengths of dash and gap in line widths; none for an unbroken line.
std::vector<double> dashesOf(LineStyle style);

} // namespace rootlens
