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
    /// Draws a marker from the shapes above. A medium may override it with a shorter way.
    virtual void mark(const Marker& marker);
    virtual void gridLine(Point from, Point to) { stroke({{from, to}, {Ink::Grid}}); }
};

/// Draws the card and the filled areas, which lie between a panel's grid and its curves.
void drawBackdrop(const Panel& panel, Surface& surface);
/// Draws the patches of paper that keep labels readable where they cross a line.
void drawLabelPatches(const Panel& panel, Surface& surface);
void drawPanel(const Panel& panel, Surface& surface);
void drawFigure(const Figure& figure, Surface& surface);

/// The lengths of dash and gap in line widths; none for an unbroken line.
std::vector<double> dashesOf(LineStyle style);

} // namespace rootlens
