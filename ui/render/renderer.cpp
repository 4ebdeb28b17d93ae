#include "ui/render/renderer.h"

#include <QPainter>

namespace rootlens {

void Renderer::draw(QPaintDevice& device, const RenderStyle& look, const Figure& figure) {
    drawPages(device, look, [&](const auto& drawPage) { drawPage(figure); });
}

void Renderer::drawPages(QPaintDevice& device, const RenderStyle& look, const Pages& pages) {
    QPainter painter(&device);
    painter.scale(look.zoom, look.zoom);
    PainterSurface surface = surfaceOn(painter, look);
    pages([&](const Figure& figure) {
        if (!look.transparent)
            surface.fill({cornersOf(figure.box().grown(1)), {Ink::Paper}});
        drawFigure(figure, surface);
    });
}

PainterSurface Renderer::surfaceOn(QPainter& painter, const RenderStyle& look) {
    return {painter, typesetter, look.theme, look.medium, &markerCache};
}

} // namespace rootlens
