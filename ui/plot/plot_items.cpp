#include "ui/plot/plot_items.h"

#include "core/presentation/drawing/paths.h"
#include "ui/plot/damage.h"
#include "ui/render/raster_image.h"

namespace rootlens {
namespace {

/// Figures are already clipped. QCustomPlot shifts every clip rect up by a pixel, so this has an extra row.
QRect wholeViewport(const QCustomPlot& plot) {
    return plot.viewport().adjusted(0, 0, 0, 1);
}

} // namespace

StrokeCurve::StrokeCurve(QCPAxisRect& rect, const PlotStyle& shared)
    : QCPCurve(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft)), style(shared) {}

void StrokeCurve::setStroke(const Stroke& stroke) {
    QVector<QCPCurveData> points;
    points.reserve(std::ssize(stroke.points));
    for (const Point point : stroke.points)
        points.push_back({static_cast<double>(points.size()), point.x, point.y});
    data()->set(points, true);
    QPen line = penOf(stroke, style.look.theme, Medium::Pixels);
    line.setWidthF(stroke.width * style.look.zoom);
    setPen(line);
}

QRect StrokeCurve::clipRect() const {
    return wholeViewport(*mParentPlot);
}

void StrokeCurve::drawCurveLine(QCPPainter* painter, const QVector<QPointF>& lines) const {
    style.renderer.surfaceOn(*painter, style.look).polyline(lines, mPen);
}

RasterMap::RasterMap(QCPAxisRect& rect, const PlotStyle& shared)
    : QCPColorMap(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft)), style(shared) {
    setSelectable(QCP::stNone);
    setInterpolate(false);
    setAntialiased(false);
}

void RasterMap::setRaster(const Raster& raster) {
    QImage picture = imageOf(raster, style.look.theme, style.look.zoom * mParentPlot->devicePixelRatioF());
    // A colour map is placed by the centres of its outer cells, so it needs two each way.
    picture = picture.scaled(picture.size().expandedTo({2, 2}));
    // Each index of the palette is one level of the gradient.
    QCPColorGradient levels;
    levels.setLevelCount(picture.colorCount());
    const double last = picture.colorCount() - 1;
    for (int index = 0; index < picture.colorCount(); ++index)
        levels.setColorStopAt(index / last, picture.color(index));
    setGradient(levels);
    setDataRange({-0.01, last - 0.01});
    const Box& box = raster.box;
    const QSizeF half(box.width() / picture.width() / 2, box.height() / picture.height() / 2);
    QCPColorMapData& cells = *data();
    cells.setSize(picture.width(), picture.height());
    cells.setRange({box.left + half.width(), box.right - half.width()},
                   {box.top + half.height(), box.bottom - half.height()});
    for (int y = 0; y < picture.height(); ++y)
        for (int x = 0; const uchar index :
                        std::span(picture.constScanLine(y), static_cast<std::size_t>(picture.width())))
            cells.setCell(x++, y, index);
}

void RasterMap::draw(QCPPainter* painter) {
    // In vector mode, QCustomPlot first enlarges the map into a buffer of nine times the viewport's area.
    const QCPPainter::PainterModes modes = painter->modes();
    painter->setMode(QCPPainter::pmVectorized, false);
    QCPColorMap::draw(painter);
    painter->setModes(modes);
}

QRect RasterMap::clipRect() const {
    return mParentPlot->viewport();
}

SurfaceItem::SurfaceItem(QCustomPlot* plot, const PlotStyle& shared) : QCPAbstractItem(plot), style(shared) {
    setSelectable(false);
}

double SurfaceItem::selectTest(const QPointF& position, bool /*onlySelectable*/,
                               QVariant* /*details*/) const {
    const QPointF at = position / style.look.zoom;
    return visible() ? distanceTo({at.x(), at.y()}).value_or(-1) : -1;
}

QRect SurfaceItem::clipRect() const {
    return wholeViewport(*mParentPlot);
}

void SurfaceItem::draw(QCPPainter* painter) {
    if (!paint)
        return;
    painter->scale(style.look.zoom, style.look.zoom);
    PainterSurface surface = style.renderer.surfaceOn(*painter, style.look);
    paint(surface);
}

MarkerItem::MarkerItem(QCustomPlot* plot, const PlotStyle& shared) : SurfaceItem(plot, shared) {
    paint = [this](Surface& surface) { surface.mark(marker); };
}

std::optional<double> MarkerItem::distanceTo(Point at) const {
    return lengthOf(at, marker.at);
}

LabelItem::LabelItem(QCustomPlot* plot, const PlotStyle& shared) : SurfaceItem(plot, shared) {
    paint = [this, &shared](Surface& surface) {
        if (!shared.exposed || shared.exposed->intersects(inkBoundsOf(label)))
            surface.write(label);
    };
}

std::optional<double> LabelItem::distanceTo(Point at) const {
    return label.box.holds(at) ? std::optional(0.0) : std::nullopt;
}

} // namespace rootlens
