#pragma once

#include "ui/render/painter_surface.h"

#include <memory>

class QPaintDevice;

namespace rootlens {

struct RenderStyle {
    Theme theme = Theme::Light;
    double zoom = 1; ///< Units of the device for each point of the figure.
    bool transparent = false;
    Medium medium = Medium::Pixels;
};

/// Draws figures with QCustomPlot. That is a widget, so this belongs to the interface thread.
class Renderer {
public:
    Renderer();
    ~Renderer();

    /// Called with a function that draws one figure, so that a document can be given many pages.
    using Pages = std::function<void(const std::function<void(const Figure&)>& drawPage)>;

    void draw(QPaintDevice& device, const RenderStyle& look, const Figure& figure);
    void drawPages(QPaintDevice& device, const RenderStyle& look, const Pages& pages);
    [[nodiscard]] const TextMetrics& metrics() const { return typesetter.metrics(); }

    Typesetter typesetter;

private:
    class Scene;
    std::unique_ptr<Scene> scene;
    Stamps stamps;
};

} // namespace rootlens
