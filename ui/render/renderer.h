#pragma once

#include "ui/render/painter_surface.h"

class QPaintDevice;

namespace rootlens {

struct RenderStyle {
    Theme theme = Theme::Light;
    double zoom = 1; ///< Units of the device for each point of the figure.
    bool transparent = false;
    Medium medium = Medium::Pixels;
};

/// Draws figures on any paint device, and keeps the caches of text and markers between drawings.
class Renderer {
public:
    /// Called with a function that draws one figure, so that a document can be given many pages.
    using Pages = std::function<void(const std::function<void(const Figure&)>& drawPage)>;

    void draw(QPaintDevice& device, const RenderStyle& look, const Figure& figure);
    void drawPages(QPaintDevice& device, const RenderStyle& look, const Pages& pages);
    /// A surface that draws with `painter`, in the painter's own units.
    [[nodiscard]] PainterSurface surfaceOn(QPainter& painter, const RenderStyle& look);
    [[nodiscard]] const TextMetrics& metrics() const { return typesetter.metrics(); }

    Typesetter typesetter;

private:
    Stamps stamps;
};

} // namespace rootlens
