#pragma once

#include "ui/kit/figure_view.h"

namespace rootlens {

class FigurePlot;

/// A view of a figure that has plots in it. A QCustomPlot widget fills the view and does the drawing.
class PlottedView : public FigureView {
    Q_OBJECT

public:
    PlottedView(Appearance& shared, Composer composer);

    /// Draws panels over the figure, without laying out or redrawing the figure itself.
    void setOverlay(std::vector<Panel> panels);
    /// The marker of the handle that is nearest to a position in the view, and the mapping of its panel.
    std::optional<std::pair<Marker, Mapping>> handleAt(QPointF position);
    std::optional<Label> movableLabelAt(QPointF position);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void figureComposed(const Figure& fresh) override;
    void scheduleRepaint() override;

private:
    FigurePlot* widget;
    bool isRepaintQueued = false;

    /// Lays the figure out, once however many changes there have been, and repaints the part that differs.
    void repaintChanges();
};

} // namespace rootlens
