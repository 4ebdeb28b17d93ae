#pragma once

#include "ui/render/painter_surface.h"

class QPaintDevice;

namespace rootlens {

struct RenderStyle {
    Theme theme = Theme::Light;
    double zoom = 1; ///< Device units per point of the figure.
    bool transparent = false;
    Medium medium = Medium::Pixels;
    bool operator==(const RenderStyle&) const = default;
};

/// Draws figures on any paint device, and keeps the caches of text and markers between drawings.
class Renderer {
public:
    /// A callback that calls `drawPage` once for each page of a document.
    using Pages = std::function<void(const std::function<void(const Figure&)>& drawPage)>;

    void draw(QPaintDevice& device, const RenderStyle& look, const Figure& figure);
    void drawPages(QPaintDevice& device, const RenderStyle& look, const Pages& pages);
    /// A surface that draws with `painter`, in the painter's own units.
    [[nodiscard]] PainterSurface surfaceOn(QPainter& painter, const RenderStyle& look);
    [[nodiscard]] const TextMetrics& metrics() const { return typesetter.metrics(); }

    Typesetter typesetter;

private:
    MarkerCache markerCache;
};

} // namespace rootlens
