#pragma once

#include "ui/plot/panel_rect.h"

namespace rootlens {

/// The QCustomPlot widget that shows a figure: one axis rect for each panel, and a buffered layer on top.
class FigurePlot : public QCustomPlot {
public:
    FigurePlot(Renderer& renderer, QWidget* parent);

    /// Shows `shown` at the next paint, and removes the overlay.
    void setFigure(Figure shown, const RenderStyle& look);
    /// Asks for a repaint of the part that setFigure() has changed since the last call.
    void updateDamage() { update(std::exchange(damage, {})); }
    /// Draws panels over the figure. While the figure stays the same, only their layer is drawn again.
    void setOverlay(std::vector<Panel> panels);

    bool dimmed = false;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    PlotStyle plotStyle;
    Figure figure;
    QRect damage;
    std::vector<PanelRect*> rects;
    SurfaceItem* overlay;
    bool buffered = false; ///< The layers' buffers hold the figure.
};

} // namespace rootlens
