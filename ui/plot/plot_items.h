#pragma once

#include "ui/render/renderer.h"

#include <qcustomplot.h>

// The parts of a figure as QCustomPlot plottables and items. Like the exports, they paint through Surface.
namespace rootlens {

/// The renderer and the style that all the parts of one plot share.
struct PlotStyle {
    Renderer& renderer;
    RenderStyle look{};
    std::optional<QRectF> exposed{}; ///< While only a part of the figure is being painted, that part.
};

/// A stroke, as a curve whose coordinates are the figure's points.
class StrokeCurve : public QCPCurve {
public:
    StrokeCurve(QCPAxisRect& rect, const PlotStyle& shared);
    void setStroke(const Stroke& stroke);

protected:
    [[nodiscard]] QRect clipRect() const override;
    void drawCurveLine(QCPPainter* painter, const QVector<QPointF>& lines) const override;

private:
    const PlotStyle& style;
};

/// A raster, as a colour map whose coordinates are the figure's points.
class RasterMap : public QCPColorMap {
public:
    RasterMap(QCPAxisRect& rect, const PlotStyle& shared);
    void setRaster(const Raster& raster);

protected:
    void draw(QCPPainter* painter) override;
    [[nodiscard]] QRect clipRect() const override;

private:
    const PlotStyle& style;
};

/// An item that is drawn in the figure's points. By default it cannot be selected with the mouse.
class SurfaceItem : public QCPAbstractItem {
public:
    SurfaceItem(QCustomPlot* plot, const PlotStyle& shared);
    double selectTest(const QPointF& position, bool onlySelectable,
                      QVariant* details = nullptr) const override;
    [[nodiscard]] QRect clipRect() const override;

    std::function<void(Surface&)> paint;

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {} // Left to the Surface.
    void draw(QCPPainter* painter) override;
    /// The distance from `at` to the item, in the figure's points, or nothing if `at` misses the item.
    [[nodiscard]] virtual std::optional<double> distanceTo(Point /*at*/) const { return std::nullopt; }

private:
    const PlotStyle& style;
};

/// A marker, which is selectable if it is a handle.
class MarkerItem : public SurfaceItem {
    Q_OBJECT

public:
    MarkerItem(QCustomPlot* plot, const PlotStyle& shared);

    Marker marker{};
    Mapping map; ///< The mapping of the marker's panel.

protected:
    [[nodiscard]] std::optional<double> distanceTo(Point at) const override;
};

/// A typeset label, which is selectable if the user may move it.
class LabelItem : public SurfaceItem {
    Q_OBJECT

public:
    LabelItem(QCustomPlot* plot, const PlotStyle& shared);

    Label label;

protected:
    [[nodiscard]] std::optional<double> distanceTo(Point at) const override;
};

} // namespace rootlens
